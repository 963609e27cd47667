// The approximate solution of minimal supergravity: M. Drees and S. P. Martin, hep-ph/9504324. The further D-terms are
// those of C. Kolda and S. P. Martin, Phys. Rev. D53 (1996) 3871.
#include "dodona/core/error.hpp"
#include "dodona/theories/supersymmetry/spectrum.hpp"

namespace dodona {
namespace {

/// What a scalar gets from the electroweak gauginos, in units of m_1/2^2, and its charges X, Y and S.
struct Multiplet {
  double from_gauginos;
  std::array<double, 3> charges;
};
constexpr Multiplet quark_doublet{0.47, {-1.0 / 3, 1.0 / 6, -1.0 / 3}};
constexpr Multiplet up_singlet{0.07, {-1.0 / 3, -2.0 / 3, -1.0 / 3}};
constexpr Multiplet down_singlet{0.02, {1, 1.0 / 3, -2.0 / 3}};
constexpr Multiplet lepton_doublet{0.52, {1, -0.5, -2.0 / 3}};
constexpr Multiplet lepton_singlet{0.15, {-1.0 / 3, 1, -1.0 / 3}};
constexpr Multiplet down_higgs{0.52, {-2.0 / 3, -0.5, 1}};
constexpr Multiplet up_higgs{0.52, {2.0 / 3, 0.5, 2.0 / 3}};

class Sugra {
 public:
  Sugra(const SusyConfig& config, const Model& model)
      : config_(config),
        model_(model),
        scalar2_(square(config.soft.left_squarks)),
        gaugino_(config.soft.gauginos[0]),
        trilinear_(config.soft.trilinear[1]) {}

  /// Without gluinos and Yukawa couplings.
  [[nodiscard]] double mass2(const Multiplet& scalar) const {
    const auto [x, y, s] = config_.has_d_terms ? config_.d_terms : std::array<double, 3>{};
    // The trace of Y m^2 runs with alpha_1, down to 0.43 of its unified value.
    const double trace = (0.43 - 1) * (y + (4 * x - s) / 33);
    return scalar2_ + scalar.from_gauginos * square(gaugino_) + scalar.charges[0] * x +
           scalar.charges[1] * (y + trace) + scalar.charges[2] * s;
  }

  /// Adds the gluino's part, with alpha_s at the resulting mass.
  [[nodiscard]] double with_gluino(double others) const {
    double sum = others + 4 * square(gaugino_);
    for (int step = 0; step < 20; ++step)
      sum = others +
            8.0 / 9 * (square(model_.couplings.alpha_s(std::max(sum, 1e4)) / config_.alpha_gut) - 1) * square(gaugino_);
    return sum;
  }

  /// What the Yukawa coupling of a quark takes from the Higgs doublet; `mass` is its mass over sin or cos(beta).
  [[nodiscard]] double quark_loss(double mass) const {
    return square(mass / 150) * (0.9 * scalar2_ + 2.1 * square(gaugino_) +
                                 (1 - std::pow(mass / 190, 3)) * trilinear_ * (0.24 * trilinear_ - gaugino_));
  }
  [[nodiscard]] double tau_loss(double cos_beta) const {
    return 1e-4 / 3 * (scalar2_ + 0.15 * square(gaugino_) + square(trilinear_) / 3) / square(cos_beta);
  }
  [[nodiscard]] double top_trilinear(double mass) const {
    return trilinear_ * (1 - square(mass / 190)) - gaugino_ * (3.47 - 1.9 * square(mass / 190));
  }

 private:
  const SusyConfig& config_;
  const Model& model_;
  double scalar2_;
  double gaugino_;
  double trilinear_;
};

}  // namespace

SoftTerms solve_sugra(const SusyConfig& config, Model& model) {
  const Sugra sugra(config, model);
  SoftTerms soft = config.soft;
  const double beta = std::atan(soft.tan_beta);
  const double z2 = square(model.particles.mass(pdg::z_boson));
  const auto weak = [&](int fermion, int side) {
    const double right = Couplings::charge(fermion) * model.couplings.sin2_theta_w();
    return z2 * std::cos(2 * beta) * (side == 0 ? 0.5 * Couplings::axial(fermion) - right : right);
  };
  const auto root = [](double mass2) { return std::copysign(std::sqrt(std::abs(mass2)), mass2); };
  for (int quark = pdg::down; quark <= pdg::charm; ++quark) {
    for (const int side : {0, 1}) {
      const Multiplet& squark = side == 0 ? quark_doublet : quark % 2 == 0 ? up_singlet : down_singlet;
      set_sparticle_mass2(susy::sfermion(quark, side), sugra.with_gluino(sugra.mass2(squark) + weak(quark, side)),
                          model);
    }
  }
  for (const int side : {0, 1}) {
    set_sparticle_mass2(susy::sfermion(pdg::electron, side),
                        sugra.mass2(side == 0 ? lepton_doublet : lepton_singlet) + weak(pdg::electron, side), model);
    soft.sleptons[side] = model.particles.mass(susy::sfermion(pdg::electron, side));
  }

  const double top_mass = mixing_mass(pdg::top, model) / std::sin(beta);
  const double top = sugra.quark_loss(top_mass);
  const double bottom = sugra.quark_loss(mixing_mass(pdg::bottom, model) / std::cos(beta));
  const double tau = sugra.tau_loss(std::cos(beta));
  soft.left_third_squarks = root(sugra.with_gluino(sugra.mass2(quark_doublet) - (top + bottom) / 3));
  soft.left_stau = root(sugra.mass2(lepton_doublet) - tau);
  soft.right_third = {root(sugra.with_gluino(sugra.mass2(down_singlet) - 2 * bottom / 3)),
                      root(sugra.with_gluino(sugra.mass2(up_singlet) - 2 * top / 3)),
                      root(sugra.mass2(lepton_singlet) - 2 * tau)};
  soft.trilinear = {config.soft.trilinear[1], sugra.top_trilinear(top_mass), config.soft.trilinear[1]};

  const double down = sugra.mass2(down_higgs) - bottom - tau;
  const double up = sugra.mass2(up_higgs) - top;
  const double mu2 = (down - up * square(soft.tan_beta)) / (square(soft.tan_beta) - 1) - z2 / 2;
  if (!(mu2 > 0 && down + up + 2 * mu2 > 0 && std::isfinite(mu2)))
    throw Error("these mSUGRA parameters do not break the electroweak symmetry");
  soft.mu = std::copysign(std::sqrt(mu2), soft.mu);
  soft.odd_higgs = std::sqrt(down + up + 2 * mu2);
  return soft;
}

}  // namespace dodona
