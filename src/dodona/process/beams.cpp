#include "dodona/process/beams.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/core/error.hpp"
#include "dodona/pdf/hadron_sets.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

constexpr double highest_energy = 1e6;
constexpr std::string_view radiating = "gamma/";

bool radiates(const std::string& name) {
  return lower_case(name).starts_with(radiating) && name.size() > radiating.size();
}

int beam_id(std::string_view key, const std::string& name, const ParticleTable& particles) {
  if (name.empty()) throw Error(fmt::format("{0} is not set; add a line such as '{0} = p'", key));
  std::string plain = lower_case(name);
  if (const std::size_t tilde = plain.find('~'); tilde != std::string::npos) plain.replace(tilde, 1, "bar");
  std::erase(plain, '_');
  std::vector<std::string> available{"p", "pbar", "n", "nbar"};
  if (std::ranges::count(available, plain) > 0) return particles.id_of(plain);
  for (const Species& species : particles.all()) {
    const bool is_lepton = species.id >= pdg::electron && species.id <= pdg::tau + 1;
    if (!has_distribution(species.id) && species.id != pdg::photon && !is_lepton) continue;
    for (const int id : {species.id, particles.conjugate(species.id)}) {
      std::string known = lower_case(available.emplace_back(particles.name(id)));
      std::erase(known, '_');
      if (known == plain || (known == plain + '0' && pdg::is_hadron(id) && id != pdg::pi_zero)) return id;
    }
  }
  throw Error(
      fmt::format("{}: '{}' is not available as a beam; the nearest is {}; all: leptons, gamma, gamma/lepton, "
                  "nucleons, hyperons, pions and kaons",
                  key, name, nearest(name, available)));
}

Beam make_beam(int side, const Config& config, const ParticleTable& particles) {
  const std::string key = side == 0 ? "beams.a" : "beams.b";
  const std::string& name = side == 0 ? config.beams.a : config.beams.b;
  Beam beam;
  beam.radiates = radiates(name);
  beam.id = beam_code(config.origin_of(key), name, particles);
  beam.mass = particles.mass(beam.id);
  beam.heaviest_quark = std::min(config.pdf.heaviest_quark, pdg::bottom);
  beam.w_mass = particles.mass(pdg::w_boson);
  beam.sin2_theta_w = config.couplings.sin2_theta_w;
  beam.state.virtuality = config.beams.virtualities[side];
  if (beam.state.virtuality > 0 && beam.id != pdg::photon)
    throw Error(fmt::format("{}: needs {} = gamma", config.origin_of(key + "_virtuality"), key));
  if (beam.radiates) {
    if (!pdg::is_charged_lepton(beam.id) || beam.mass <= 0)
      throw Error(config.origin_of(key) + ": only a charged lepton with a mass radiates, as in gamma/e- or gamma/mu+");
  } else if (pdg::is_hadron(beam.id)) {
    beam.hadron = std::make_shared<HadronDistribution>(hadron_distribution(beam.id, config));
  } else if (pdg::is_charged_lepton(beam.id) && config.beams.resolved_leptons) {
    if (beam.mass <= 0) throw Error(fmt::format("{}: a resolved lepton needs a mass", key));
    beam.lepton.emplace(beam.mass, config.couplings.alpha_em_zero, config.pdf);
    if (!config.beams.lepton_partons) return beam;
    const LeptonDistribution lepton(beam.mass, config.couplings.alpha_em_zero, config.pdf);
    beam.photon = std::make_shared<PhotonDistribution>(config);
    beam.photon_partons =
        std::make_shared<HadronDistribution>(partons_in_lepton(lepton, beam.photon->tabulated(PhotonClass::resolved)));
  }
  return beam;
}

}  // namespace

int beam_code(std::string_view key, const std::string& name, const ParticleTable& particles) {
  return beam_id(key, name.substr(radiates(name) ? radiating.size() : 0), particles);
}

bool Beam::holds(int parton) const {
  const bool is_strong = parton == pdg::gluon || pdg::unsigned_id(parton) <= heaviest_quark;
  if (is_hadronic()) return is_strong;
  if (photon && (is_strong || parton == -id)) return true;
  return parton == id || (lepton && (parton == pdg::photon || parton == -pdg::sign(id) * pdg::w_boson));
}

Densities Beam::at(double x, double q2, double virtuality) const {
  if (hadron) return hadron->at(x, q2);
  if (has_partons(photon_class)) return photon->at(photon_class, x, q2, virtuality);
  Densities densities = photon_partons ? photon_partons->at(x, q2) : Densities{};
  densities.of(id) = lepton ? static_cast<float>(lepton->xf(1 - x, q2)) : 1;
  if (lepton && photon) densities.of(id) += densities.of(-id) = static_cast<float>(lepton->sea(x, q2));
  if (lepton) {
    densities.of(pdg::photon) = static_cast<float>(lepton->photon(x, q2));
    densities.of(pdg::w_boson) = static_cast<float>(lepton->w_boson(x, q2 / square(w_mass)) / sin2_theta_w);
  }
  return densities;
}

Beams::Beams(const Config& config, const ParticleTable& particles)
    : beams_{make_beam(0, config, particles), make_beam(1, config, particles)} {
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

Beams Beams::of_photons(std::array<PhotonClass, 2> classes, const std::shared_ptr<const PhotonDistribution>& partons,
                        double energy) const {
  Beams other = *this;
  other.energy_ = energy;
  other.rapidity_ = 0;
  for (const int side : {0, 1}) {
    if (classes[side] == PhotonClass::none) continue;
    Beam& beam = other.beams_[side] = {
        .id = pdg::photon, .photon_class = classes[side], .heaviest_quark = beams_[side].heaviest_quark};
    if (!has_partons(classes[side])) continue;
    beam.photon = partons;
    beam.photon_partons = std::make_shared<HadronDistribution>(partons->tabulated(classes[side]));
  }
  return other;
}

Particle Beams::particle(int side) const {
  const Beam& beam = beams_[side];
  const double momentum = sqrt_kallen(s(), beams_[0].mass2(), beams_[1].mass2()) / (2 * energy_);
  return {.id = beam.id,
          .p = {0, 0, z_sign(side) * momentum, (s() + beam.mass2() - beams_[1 - side].mass2()) / (2 * energy_)},
          .mass = beam.mass - std::sqrt(beam.state.virtuality)};
}

void Beams::set_momenta(const BeamConfig& config, const std::string& energy_origin) {
  auto& [a, b] = beams_;
  const bool has_momenta = config.a_momentum > 0 || config.b_momentum > 0;
  if (has_momenta == (config.cm_energy > 0)) {
    throw Error(fmt::format("{}: set either this, or beams.a_momentum and beams.b_momentum{}", energy_origin,
                            has_momenta ? ", but not both" : ""));
  }
  if (!has_momenta && config.cm_energy <= a.mass + b.mass) throw Error(energy_origin + ": is below the beams' masses");
  if (!has_momenta) {
    energy_ = config.cm_energy;
    rapidity_ = 0;
    for (const int side : {0, 1}) beams_[side].lab_momentum = particle(side).p;
    return;
  }
  for (const int side : {0, 1}) {
    const double momentum = side == 0 ? config.a_momentum : config.b_momentum;
    const double energy2 = square(momentum) + beams_[side].mass2();
    if (energy2 < 0) throw Error(fmt::format("beams.{}_momentum: must exceed the Q of that photon", "ab"[side]));
    beams_[side].lab_momentum = {0, 0, 0 + z_sign(side) * momentum, std::sqrt(energy2)};
  }

  // Light-cone sums, in which nothing cancels.
  const double a_plus = a.lab_momentum.e + a.lab_momentum.z;
  const double b_minus = b.lab_momentum.e - b.lab_momentum.z;
  const double plus = a_plus + b.mass2() / b_minus;
  const double minus = b_minus + a.mass2() / a_plus;
  if (!(plus > 0 && minus > 0) || plus * minus <= square(a.mass + b.mass))
    throw Error("beams.a_momentum and beams.b_momentum leave no energy for a collision");
  energy_ = std::sqrt(plus * minus);
  rapidity_ = 0.5 * std::log(plus / minus);
}

}  // namespace dodona
