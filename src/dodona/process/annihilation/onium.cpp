#include "dodona/process/annihilation/onium.hpp"

#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/process/annihilation/continuum_jets.hpp"
#include "dodona/process/annihilation/orientation.hpp"

namespace dodona {
namespace {

/// Energy fractions from the Ore-Powell matrix element, which is at most 2.
std::array<double, 3> ore_powell_fractions(Rng& rng) {
  for (;;) {
    const double a = rng.uniform();
    const double b = rng.uniform();
    const double c = 2 - a - b;
    if (c < 1 && rng.accept(0.5 * (square((1 - a) / (b * c)) + square((1 - b) / (a * c)) + square((1 - c) / (a * b)))))
      return {a, b, c};
  }
}

}  // namespace

Onium::Onium(const Config& config, const Model& model, double mass)
    : config_(config.annihilation), polarizations_(config.beams.polarizations), mass_(mass) {
  check_polarization(config);
  if (mass < 1.1 * config_.mass_cut)
    throw Error(config.origin_of("beams.cm_energy") + ": an onium must be well above ee_continuum.mass_cut");
  const double alpha_s = annihilation_coupling(config, model.particles)(mass * mass);
  const double ratio =
      36.0 / 5 * square(Couplings::charge(config_.onium_flavour)) * config.couplings.alpha_em_zero / alpha_s;
  photon_share_ = ratio / (1 + ratio);
}

AnnihilationPartons Onium::operator()(Rng& rng) const {
  const double cut = jet_resolution(config_, mass_ * mass_);
  std::array<double, 3> x{};
  bool has_photon = false;
  do {
    has_photon = rng.accept(photon_share_);
    x = ore_powell_fractions(rng);
  } while (has_photon && (1 - x[0]) * mass_ * mass_ < square(config_.mass_cut));

  AnnihilationPartons partons{{.id = has_photon ? pdg::photon : pdg::gluon}, {.id = pdg::gluon}, {.id = pdg::gluon}};
  set_three_jet_momenta(partons, mass_, x);
  if (config_.oriented)
    Orientation(config_, polarizations_, {0, 0, 0, mass_}).turn(partons, onium_currents(partons), rng);
  if (has_photon || 1 - std::ranges::max(x) > cut) return partons;
  const Vec4 hardest = config_.oriented ? partons[std::ranges::max_element(x) - x.begin()].p : partons[0].p;
  const Vec4 p = on_shell(0.5 * mass_ * direction(hardest), 0);
  return {{.id = pdg::gluon, .p = p}, {.id = pdg::gluon, .p = reversed(p)}};
}

}  // namespace dodona
