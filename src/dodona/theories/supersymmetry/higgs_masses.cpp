// The Higgs bosons of the MSSM with their radiative corrections: M. Carena, J. R. Espinosa, M. Quiros and C. E. M.
// Wagner, Phys. Lett. B355 (1995) 209, with the couplings of that paper; M. Carena, M. Quiros and C. E. M. Wagner,
// Nucl. Phys. B461 (1996) 407.
#include "dodona/theories/supersymmetry/spectrum.hpp"

namespace dodona {
namespace {

constexpr double vev = 174.1;
constexpr double loop = 1 / (16 * pi * pi);
constexpr double hypercharge2 = 4 * pi * 0.0101;
constexpr double isospin2 = 4 * pi * 0.0337;
constexpr double bottom_at_top = 3;

/// The squared masses of the even bosons, in the basis of the down- and the up-type doublet, and that of H+.
struct HiggsMatrix {
  Eigen::Matrix2d even;
  double charged;
};

/// The potential of two doublets. Arrays hold the down-type one first.
struct Quartics {
  std::array<double, 2> diagonal{};  ///< lambda_1 and lambda_2
  std::array<double, 2> skew{};      ///< lambda_6 and lambda_7
  double lambda34 = 0;               ///< the sum of both
  double lambda4 = 0;
  double lambda5 = 0;

  [[nodiscard]] HiggsMatrix masses2(const Eigen::Vector2d& v, double odd2) const {
    const double odd = odd2 / square(vev);
    const auto own = [&](int i) {
      return (odd + 2 * lambda5) * square(v[1 - i]) + 2 * diagonal[i] * square(v[i]) + 4 * skew[i] * v[0] * v[1];
    };
    const double mixed = (2 * lambda34 - odd) * v[0] * v[1] + 2 * skew[0] * square(v[0]) + 2 * skew[1] * square(v[1]);
    return {Eigen::Matrix2d{{own(0), mixed}, {mixed, own(1)}}, odd2 + (lambda5 - lambda4) * square(vev)};
  }

  double operator()(const Eigen::Vector2cd& h) const {
    const Complex product = h[0] * h[1];
    double sum = lambda34 * std::norm(product) + lambda5 * (product * product).real();
    for (const int i : {0, 1})
      sum += std::norm(h[i]) * (0.5 * diagonal[i] * std::norm(h[i]) + 2 * skew[i] * product.real());
    return sum;
  }

  /// The third derivative, once along `single` and twice along `pair`. These differences are exact for a quartic.
  [[nodiscard]] double trilinear(const Eigen::Vector2cd& v, const Eigen::Vector2cd& single,
                                 const Eigen::Vector2cd& pair) const {
    const auto curvature = [&](const Eigen::Vector2cd& at) {
      return (*this)(at + pair) + (*this)(at - pair) - 2 * (*this)(at);
    };
    return (curvature(v + single) - curvature(v - single)) / (4 * std::numbers::sqrt2);
  }
};

/// The squared Yukawa couplings and g_3^2 at the top mass.
struct TopScale {
  TopScale(double beta, double pole_mass)
      : strong2(4 * pi * 0.12 / (1 + 23 / (12 * pi) * 0.12 * std::log(square(pole_mass / 91.18)))),
        vevs{vev * std::cos(beta), vev * std::sin(beta)},
        yukawa2{square(bottom_at_top / vevs[0]), square(pole_mass / (1 + strong2 / (3 * pi * pi)) / vevs[1])} {}
  double strong2;
  Eigen::Vector2d vevs;
  std::array<double, 2> yukawa2;
};

/// The quartic couplings up to two loops, run down by `t` = ln(M^2 / m_t^2). mu and the two A are in units of M.
Quartics run_quartics(const TopScale& at, double t, double mu, std::array<double, 2> a) {
  const std::array<double, 2>& y = at.yukawa2;
  const double strong = at.strong2;
  const auto two_loops = [&](int i, double own, double other) {
    return 0.5 * loop * square(y[i]) * (1 + loop * (own * y[i] + other * y[1 - i] - 16 * strong) * t);
  };
  const auto logarithms = [&](double threshold, double rate) {
    return t + threshold / 2 + loop * (rate - 8 * strong) * (threshold + t) * t;
  };
  std::array<double, 2> diagonal{};
  std::array<double, 2> skew{};
  double shared = 0;
  double lambda5 = 0;
  for (const int i : {0, 1}) {
    diagonal[i] =
        (hypercharge2 + isospin2) / 4 * (1 - 6 * loop * y[i] * t) - two_loops(1 - i, 9, -5) * std::pow(mu, 4) +
        6 * loop * square(y[i]) * logarithms(2 * square(a[i]) * (1 - square(a[i]) / 12), 1.5 * y[i] + 0.5 * y[1 - i]);
    skew[i] = two_loops(1 - i, 7.5, -3.5) * mu * mu * mu * a[1 - i] +
              two_loops(i, 4.5, -0.5) * mu * a[i] * (square(a[i]) - 6);
    shared += two_loops(i, 6, -2) * mu * mu * (3 - square(a[i]));
    lambda5 -= two_loops(i, 6, -2) * square(mu * a[i]);
  }
  const double gauge = 1 - 3 * loop * (y[0] + y[1]) * t;
  const double both = (3 * square(a[0] + a[1]) - 6 * mu * mu - square(mu * mu - a[0] * a[1])) / 6;
  const double lambda4 = -isospin2 / 2 * gauge - 6 * loop * y[0] * y[1] * logarithms(both, y[0] + y[1]) + shared;
  const double lambda34 = -(hypercharge2 + isospin2) / 4 * gauge + 2 * shared;
  return {diagonal, skew, lambda34, lambda4, lambda5};
}

/// What the one-loop potential of sbottoms (0) or stops (1) adds at their scale, for a fixed mass of A0.
Eigen::Matrix2d squark_threshold(const TopScale& at, int i, double t, const SoftTerms& soft,
                                 const ParticleTable& particles) {
  const double yukawa = std::sqrt(at.yukawa2[i] * std::exp(-loop * (8 * at.strong2 - (0.5 + i) * at.yukawa2[1]) * t));
  const std::array soft2{soft.left_third_squarks * std::abs(soft.left_third_squarks),
                         soft.right_third[i] * std::abs(soft.right_third[i])};
  const double scale2 = std::max(soft2[0], soft2[1]) + at.yukawa2[i] * square(at.vevs[i]);
  // `phase` turns one doublet against the other.
  const auto potential = [&](const Eigen::Vector2d& v, double phase) {
    const auto entry = [&](int side) {
      return soft2[side] + square(yukawa * v[i]) +
             d_term(susy::third_generation[i], side, v[1] / v[0], particles) * v.squaredNorm() / square(vev);
    };
    const double gap =
        std::hypot(entry(0) - entry(1),
                   2 * yukawa * std::abs(soft.trilinear[i] * v[i] - soft.mu * v[1 - i] * std::polar(1.0, phase)));
    double sum = 0;
    for (const double mass2 : {0.5 * (entry(0) + entry(1) - gap), 0.5 * (entry(0) + entry(1) + gap)})
      sum += 1.5 * loop * mass2 * (mass2 * (std::log(std::abs(mass2) / scale2) - 1.5));
    return sum;
  };
  const double step = 0.02 * at.vevs.minCoeff();
  const auto shifted = [&](double down, double up) { return potential(at.vevs + step * Eigen::Vector2d(down, up), 0); };
  const auto own = [&](int j, double above, double below) {
    return (above - 2 * shifted(0, 0) + below) / (2 * step * step) - (above - below) / (4 * step * at.vevs[j]);
  };
  const double mixed = (shifted(1, 1) - shifted(1, -1) - shifted(-1, 1) + shifted(-1, -1)) / (8 * step * step);
  constexpr double turn = 0.05;
  const Eigen::Vector2d odd_axis(1 / at.vevs[0], -1 / at.vevs[1]);
  const double odd = (potential(at.vevs, turn) - shifted(0, 0)) / (2 * (1 - std::cos(turn)));
  return Eigen::Matrix2d{{own(0, shifted(1, 0), shifted(-1, 0)), mixed},
                         {mixed, own(1, shifted(0, 1), shifted(0, -1))}} -
         odd * odd_axis * odd_axis.transpose();
}

/// The shift of the b mass from loops of gluinos and higgsinos (M. Carena et al., Nucl. Phys. B577 (2000) 88).
double bottom_shift(const TopScale& at, const SoftTerms& soft, const ParticleTable& particles) {
  const auto triangle = [&](int quark, double fermion) {
    // Equal masses are moved apart.
    const std::array x{square(particles.mass(susy::sfermion(quark, 0))),
                       1.0001 * square(particles.mass(susy::sfermion(quark, 1))), 1.0003 * square(fermion) + 1e-6};
    double sum = 0;
    for (int i = 0; i < 3; ++i) sum += x[i] * std::log(x[i]) / ((x[i] - x[(i + 1) % 3]) * (x[i] - x[(i + 2) % 3]));
    return sum;
  };
  const double mu = soft.mu * soft.tan_beta;
  return loop *
         (8.0 / 3 * at.strong2 * soft.gauginos[2] * (mu - soft.trilinear[0]) * triangle(pdg::bottom, soft.gauginos[2]) +
          at.yukawa2[1] * mu * (soft.trilinear[1] - soft.mu / soft.tan_beta) * triangle(pdg::top, soft.mu));
}

}  // namespace

void set_higgs_masses(const SusyConfig& config, Spectrum& spectrum, Model& model) {
  spectrum.alpha = -config.higgs_angle;
  model.higgs = mssm_higgs_couplings(spectrum.alpha, spectrum.beta, model.couplings.sin2_theta_w());
  if (config.higgs == HiggsMasses::by_hand) return;
  const SoftTerms& soft = spectrum.soft;
  const double top2 = square(model.particles.mass(pdg::top));
  const TopScale at(spectrum.beta, std::sqrt(top2));
  const double left2 = square(soft.left_third_squarks);
  const double right2 = soft.right_third[1] * std::abs(soft.right_third[1]);
  const double mean = std::sqrt(0.5 * (left2 + right2) + top2);
  const Quartics quartics = run_quartics(at, std::log(mean * mean / top2), soft.mu / mean,
                                         {soft.trilinear[0] / mean, soft.trilinear[1] / mean});
  HiggsMatrix masses2 = quartics.masses2(at.vevs, square(soft.odd_higgs));
  if (config.higgs == HiggsMasses::effective_potential) {
    const double t = std::log(std::max(left2, right2) / top2 + 1);
    masses2 = run_quartics(at, t, 0, {}).masses2(at.vevs, square(soft.odd_higgs));
    for (const int i : {0, 1}) masses2.even += squark_threshold(at, i, t, soft, model.particles);
  }
  const Eigen::Matrix2d& even = masses2.even;
  const double gap = std::hypot(even(0, 0) - even(1, 1), 2 * even(0, 1));
  spectrum.alpha = 0.5 * std::atan2(2 * even(0, 1), even(0, 0) - even(1, 1));
  set_sparticle_mass2(pdg::higgs, 0.5 * (even.trace() - gap), model);
  set_sparticle_mass2(pdg::heavy_higgs, 0.5 * (even.trace() + gap), model);
  set_sparticle_mass2(pdg::odd_higgs, square(soft.odd_higgs), model);
  set_sparticle_mass2(pdg::charged_higgs, masses2.charged, model);

  TwoHiggsConfig& sector = model.higgs =
      mssm_higgs_couplings(spectrum.alpha, spectrum.beta, model.couplings.sin2_theta_w());
  const Eigen::Vector2cd heavy(std::cos(spectrum.alpha), std::sin(spectrum.alpha));
  const double unit = -std::numbers::sqrt2 * vev / square(model.particles.mass(pdg::z_boson));
  sector.heavy_to_lights = unit * quartics.trilinear(at.vevs, heavy, {-heavy[1], heavy[0]});
  sector.heavy_to_odds = unit * quartics.trilinear(at.vevs, heavy, Complex(0, 1 / vev) * at.vevs.reverse());
  const double shift = config.higgs == HiggsMasses::effective_potential ? bottom_shift(at, soft, model.particles) : 0;
  for (int i = 0; i < 3; ++i) {
    NeutralHiggsConfig& boson = sector.neutral[i];
    boson.down_by_loops = shift / (1 + shift) * ((i == 2 ? -boson.up : boson.up) - boson.down);
  }
}

}  // namespace dodona
