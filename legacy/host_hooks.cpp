#include "host_hooks.hpp"

#include "blocks.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/pdg.hpp"
#include "event_information.hpp"

namespace dodona::legacy {
namespace {

bool passes_cut(const HardScattering& hard) {
  write_kinematics(hard);
  int is_cut = 0;
  pykcut_(&is_cut);
  return is_cut == 0;
}

double weight_of(const HardScattering& hard) {
  write_kinematics(hard);
  double weight = 1;
  pyevwt_(&weight);
  return vint(99) = weight;
}

/// /HEPEVT/ gets all but the two incoming partons (manual 9.7).
bool is_vetoed(const HardScattering& hard, const Record& showered) {
  write_kinematics(hard);
  if (showered.size() - 2 > most_lines) throw LegacyError(Fault::overflow, "/HEPEVT/ has no room for the showers");
  hepevt_.nhep = showered.size() - 2;
  for (int i = 0; i < hepevt_.nhep; ++i) {
    const Particle& particle = showered[i + 2];
    hepevt_.isthep[i] = particle.is_final() ? 1 : 2;
    hepevt_.idhep[i] = particle.id;
    hepevt_.jmohep[i][0] = std::max(0, particle.mothers.first - 1);
    hepevt_.jmohep[i][1] = hepevt_.jdahep[i][0] = hepevt_.jdahep[i][1] = 0;
    std::ranges::copy(std::array{particle.p.x, particle.p.y, particle.p.z, particle.p.e, particle.mass},
                      hepevt_.phep[i]);
    std::ranges::fill(hepevt_.vhep[i], 0);
  }
  int veto = 0;
  upveto_(&veto);
  return veto != 0;
}

/// The mother of a tau. In the decay of a hadron it is the W of the tau and its neutrino, which has no line.
Particle mother_of(const DecayRequest& request) {
  const Particle& tau = request.record[request.index];
  if (request.mother < 0) return {};
  const Particle& mother = request.record[request.mother];
  for (int sister = mother.daughters.first; pdg::is_hadron(mother.id) && sister < mother.daughters.last; ++sister) {
    if (request.record[sister].id == -pdg::sign(tau.id) * (pdg::tau + 1))
      return {.id = -pdg::sign(tau.id) * pdg::w_boson, .p = tau.p + request.record[sister].p};
  }
  return mother;
}

/// The tau and its mother stand after the lines of the host while it is called (manual 14.2).
std::vector<Particle> decay_tau(const DecayRequest& request) {
  const Particle& tau = request.record[request.index];
  const Particle mother = mother_of(request);
  const Lorentz to_mother = mother.p.mass() > tau.mass ? Lorentz::to_rest(mother.p, mother.p.mass()) : Lorentz();
  const Lorentz frame = Lorentz::z_to(to_mother * tau.p).inverse() * to_mother;
  constexpr int room_for_products = 20;
  const int count = line_count();
  const int last = free_line(count + 2 + room_for_products).number;
  Line{count + 1}.set(ks::gone + ks::last, mother.id, 0, frame * mother.p, mother.mass);
  const int mother_line = mother.mass > 0 ? count + 1 : 0;
  const int tau_line = pyjets_.n = count + 2;
  Line{tau_line}.set(ks::last, tau.id, mother_line, frame * tau.p, tau.mass);
  int product_count = 0;
  pytaud_(&tau_line, &mother_line, &mother.id, &product_count);
  pyjets_.n = count;
  if (product_count > last - tau_line) throw LegacyError(Fault::overflow, "PYTAUD has made more than 20 products");
  std::vector<Particle> products;
  for (Line line{tau_line + 1}; line.number <= tau_line + product_count; ++line.number)
    products.push_back({.id = line.id(), .p = frame.inverse() * line.momentum(), .mass = line.mass()});
  return products;
}

}  // namespace

Hooks host_hooks(const Config& config) {
  Hooks hooks;
  if (config.decays.external == ExternalDecays::all) throw Error("MSTJ(28) must be 0, 1 or 2");
  if (config.decays.external != ExternalDecays::off) hooks.decay = decay_tau;
  if (config.process.cut_hook) hooks.cut = passes_cut;
  if (config.process.weight_hook != WeightHook::off) hooks.weight = weight_of;
  if (config.process.veto_hook) hooks.veto = is_vetoed;
  return hooks;
}

}  // namespace dodona::legacy
