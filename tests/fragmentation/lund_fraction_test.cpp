#include "dodona/fragmentation/lund_fraction.hpp"

#include <boost/math/quadrature/tanh_sinh.hpp>

#include "support.hpp"

namespace dodona {
namespace {

struct LundParameters {
  double a;
  double c;
};
constexpr std::array<LundParameters, 6> lund_parameters{{{0.3, 1}, {0.8, 1.5}, {0.3, 0.5}, {0, 1}, {2, -1}, {5, 3}}};

// The means of z and of 1 / z weigh either tail, and 100,000 draws hold them to a few parts in 1000.
TEST(LundFraction, HasTheMomentsOfItsFormulaOnAndBetweenAllRungs) {
  Rng rng(1);
  boost::math::quadrature::tanh_sinh<double> integrator;
  for (const LundParameters& p : lund_parameters) {
    const LundFraction fraction(p.a, p.c);
    for (const double b : {0.01, 0x1p-6, 0.038, 0.155, 0.5, 0.62, 2.49, 7.99, 9.0}) {
      const auto moment = [&](int power) {
        return integrator.integrate(
            [&](double z) { return z < 1e-6 ? 0 : std::pow(1 - z, p.a) * std::exp(-b / z) * std::pow(z, power - p.c); },
            0.0, 1.0);
      };
      constexpr int count = 100'000;
      std::array<double, 2> sums{};
      for (int i = 0; i < count; ++i) {
        const double z = fraction(b, rng);
        sums = {sums[0] + 1 / z, sums[1] + z};
      }
      for (const int power : {-1, 1}) {
        const double mean = moment(power) / moment(0);
        const double error = std::sqrt((moment(2 * power) / moment(0) - mean * mean) / count);
        EXPECT_NEAR(sums[power < 0 ? 0 : 1] / count, mean, 4.5 * error) << p.a << " " << b << " " << p.c;
      }
    }
  }
}

TEST(LundFraction, NeedsFewTrials) {
  const LundFraction fraction(0.3, 1);
  Rng rng(2);
  constexpr int count = 20'000;
  for (int i = 0; i < count; ++i) fraction(0.02 * std::pow(1.0002, i), rng);
  EXPECT_LT(static_cast<double>(rng.draws()) / (2 * count), 1.25);
}

}  // namespace
}  // namespace dodona
