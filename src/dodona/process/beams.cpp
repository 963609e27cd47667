#include "dodona/process/beams.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/pdf/hadron_sets.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

constexpr double highest_energy = 1e6;

int beam_id(std::string_view key, const std::string& name, const ParticleTable& particles) {
  if (name.empty()) throw Error(fmt::format("{0} is not set; add a line such as '{0} = p'", key));
  std::string plain = lower_case(name);
  if (const std::size_t tilde = plain.find('~'); tilde != std::string::npos) plain.replace(tilde, 1, "bar");
  std::erase(plain, '_');
  std::vector<std::string> available{"p", "pbar", "n", "nbar"};
  if (std::ranges::count(available, plain) > 0) return particles.id_of(plain);
  for (const Species& species : particles.all()) {
    if (!has_distribution(species.id) && species.id != pdg::photon &&
        !(species.id >= pdg::electron && species.id <= pdg::tau + 1))
      continue;
    for (const int id : {species.id, particles.conjugate(species.id)}) {
      std::string known = lower_case(available.emplace_back(particles.name(id)));
      std::erase(known, '_');
      if (known == plain || (known == plain + '0' && pdg::is_hadron(id) && id != pdg::pi_zero)) return id;
    }
  }
  throw Error(
      fmt::format("{}: '{}' is not available as a beam; the nearest is {}; all: leptons, gamma, nucleons, hyperons, "
                  "pions and kaons",
                  key, name, nearest(name, available)));
}

Beam make_beam(const std::string& key, const std::string& name, const Config& config, const ParticleTable& particles) {
  Beam beam;
  beam.id = beam_id(config.origin_of(key), name, particles);
  beam.mass = particles.mass(beam.id);
  beam.heaviest_quark = std::min(config.pdf.heaviest_quark, pdg::bottom);
  beam.w_mass = particles.mass(pdg::w_boson);
  beam.sin2_theta_w = config.couplings.sin2_theta_w;
  if (pdg::is_hadron(beam.id)) {
    beam.hadron = std::make_shared<HadronDistribution>(hadron_distribution(beam.id, config));
  } else if (pdg::is_charged_lepton(beam.id) && config.beams.resolved_leptons) {
    if (beam.mass <= 0) throw Error(fmt::format("{}: a resolved lepton needs a mass", key));
    beam.lepton.emplace(beam.mass, config.couplings.alpha_em_zero, config.pdf);
  } else if (beam.id == pdg::photon && config.beams.photons != PhotonStructure::direct) {
    throw Error(config.origin_of(key) +
                ": a resolved photon is not available in this version; set beams.photons = direct");
  }
  return beam;
}

}  // namespace

bool Beam::holds(int parton) const {
  if (hadron) return parton == pdg::gluon || pdg::unsigned_id(parton) <= heaviest_quark;
  return parton == id || (lepton && (parton == pdg::photon || parton == -pdg::sign(id) * pdg::w_boson));
}

Densities Beam::at(double x, double q2) const {
  if (hadron) return hadron->at(x, q2);
  Densities densities;
  densities.of(id) = lepton ? static_cast<float>(lepton->xf(1 - x, q2)) : 1;
  if (lepton) {
    densities.of(pdg::photon) = static_cast<float>(lepton->photon(x, q2));
    densities.of(pdg::w_boson) = static_cast<float>(lepton->w_boson(x, q2 / square(w_mass)) / sin2_theta_w);
  }
  return densities;
}

Beams::Beams(const Config& config, const ParticleTable& particles)
    : beams_{make_beam("beams.a", config.beams.a, config, particles),
             make_beam("beams.b", config.beams.b, config, particles)} {
  set_momenta(config.beams, config.origin_of("beams.cm_energy"));
  const std::string origin = config.origin_of(config.beams.cm_energy > 0 ? "beams.cm_energy" : "beams.a_momentum");
  if (energy_ < config.beams.lowest_cm_energy) {
    throw Error(
        fmt::format("{}: the collision energy, {:.4g} GeV, is below beams.lowest_cm_energy = {}; raise the one or "
                    "lower the other",
                    origin, energy_, config.beams.lowest_cm_energy));
  }
  if (energy_ > highest_energy)
    throw Error(fmt::format("{}: the collision energy exceeds {} GeV", origin, highest_energy));
}

void Beams::set_momenta(const BeamConfig& config, const std::string& energy_origin) {
  auto& [a, b] = beams_;
  const bool has_momenta = config.a_momentum > 0 || config.b_momentum > 0;
  if (has_momenta == (config.cm_energy > 0)) {
    throw Error(fmt::format("{}: set either this, or beams.a_momentum and beams.b_momentum{}", energy_origin,
                            has_momenta ? ", but not both" : ""));
  }
  if (!has_momenta && config.cm_energy <= a.mass + b.mass) throw Error(energy_origin + ": is below the beams' masses");
  const double shared = has_momenta ? 0 : decay_momentum(config.cm_energy, a.mass, b.mass);
  a.lab_momentum = on_shell({0, 0, shared + config.a_momentum, 0}, a.mass);
  b.lab_momentum = on_shell({0, 0, 0 - shared - config.b_momentum, 0}, b.mass);

  // Light-cone sums, in which nothing cancels.
  const double a_plus = a.lab_momentum.e + a.lab_momentum.z;
  const double b_minus = b.lab_momentum.e - b.lab_momentum.z;
  const double plus = a_plus + square(b.mass) / b_minus;
  const double minus = b_minus + square(a.mass) / a_plus;
  energy_ = has_momenta ? std::sqrt(plus * minus) : config.cm_energy;
  rapidity_ = has_momenta ? 0.5 * std::log(plus / minus) : 0;
}

}  // namespace dodona
