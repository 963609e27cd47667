#include "dodona/process/onium.hpp"

#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"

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

/// The share of the decay rate that comes from the two polarizations across z. For the polarization vectors e and
/// d = k x e of the bosons, the amplitude is the cyclic sum of e1 (e2.e3 - d2.d3) + d1 (e2.d3 + d2.e3).
double transverse_share(const AnnihilationPartons& bosons) {
  double across = 0;
  double all = 0;
  for (unsigned state = 0; state < 8; ++state) {
    std::array<Vec4, 3> e;
    std::array<Vec4, 3> d;
    for (std::size_t i = 0; i < 3; ++i) {
      e[i] = Lorentz::z_to(bosons[i].p) * ((state >> i) % 2 == 0 ? Vec4{1, 0, 0, 0} : Vec4{0, 1, 0, 0});
      d[i] = cross3(direction(bosons[i].p), e[i]);
    }
    Vec4 amplitude;
    for (std::size_t i = 0; i < 3; ++i) {
      const std::size_t j = (i + 1) % 3;
      const std::size_t k = (i + 2) % 3;
      amplitude += (dot3(e[j], e[k]) - dot3(d[j], d[k])) * e[i] + (dot3(e[j], d[k]) + dot3(d[j], e[k])) * d[i];
    }
    across += amplitude.pt2();
    all += amplitude.p2();
  }
  return across / all;
}

}  // namespace

Onium::Onium(const Config& config, const Model& model, double mass) : config_(config.annihilation), mass_(mass) {
  if (mass < 1.1 * config_.mass_cut)
    throw Error(config.origin_of("beams.cm_energy") + ": an onium must be well above ee_continuum.mass_cut");
  const double alpha_s = AlphaS(AlphaSOrder::first, config_.lambda, 5, 0, model.particles)(mass * mass);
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
  while (config_.oriented) {
    turn_at_random(partons, rng);
    if (rng.accept(transverse_share(partons))) break;
  }
  if (has_photon || 1 - std::ranges::max(x) > cut) return partons;
  const Vec4 hardest = config_.oriented ? partons[std::ranges::max_element(x) - x.begin()].p : partons[0].p;
  const Vec4 p = on_shell(0.5 * mass_ * direction(hardest), 0);
  return {{.id = pdg::gluon, .p = p}, {.id = pdg::gluon, .p = reversed(p)}};
}

}  // namespace dodona
