#include "dodona/process/annihilation/three_jets.hpp"

#include "dodona/core/data_file.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/process/annihilation/partons.hpp"

namespace dodona {
namespace {

/// x1^2 + x2^2.
double vector_numerator(const ThreeJetPoint& point) { return square(1 - point.quark) + square(1 - point.antiquark); }

/// The integral of (x1^2 + x2^2) / ((1 - x1) (1 - x2)) over all 1 - x > y.
double vector_integral(double y) {
  const double ratio = y / (1 - y);
  double dilogarithm = 0;
  double power = ratio;
  for (int n = 1; power > 1e-12; ++n, power *= ratio) dilogarithm += power / (n * n);
  return (3 - 6 * y) * std::log(y / (1 - 2 * y)) + 2 * square(std::log(ratio)) + 2.5 - 6 * y - 4.5 * y * y +
         4 * dilogarithm - pi * pi / 3;
}

/// The same of x3^2 / ((1 - x1) (1 - x2)).
double scalar_integral(double y) { return (1 - 2 * y) * std::log(1 / y - 2) + 0.5 * (9 * y * y - 1); }

}  // namespace

double three_jet_rate(double y, GluonModel gluon) {
  if (y >= 1.0 / 3) return 0;
  return gluon == GluonModel::scalar ? scalar_integral(y) / 3 : 0.5 * ColourFactors(gluon).quark * vector_integral(y);
}

ThreeJetPoint sample_three_jets(double y, GluonModel gluon, double axial_share, Rng& rng) {
  for (;;) {
    const ThreeJetPoint point{random_logarithmic(y, 1 - 2 * y, rng), random_logarithmic(y, 1 - 2 * y, rng)};
    const double x3 = point.quark + point.antiquark;
    if (1 - x3 < y) continue;
    const double scalar = x3 * x3 - 2 * axial_share * (1 + x3) * point.quark * point.antiquark;
    if (rng.accept(gluon == GluonModel::scalar ? scalar : 0.5 * vector_numerator(point))) return point;
  }
}

double massive_gluon_weight(const ThreeJetPoint& point, double mu) {
  const auto [y1, y2] = point;
  return 1 - (4 * mu * (y1 + y2) + 2 * mu * (y1 / y2 + y2 / y1) + 4 * mu * mu * square(y1 + y2) / (y1 * y2)) /
                 vector_numerator(point);
}

ThreeJetCorrection::ThreeJetCorrection(ThreeJetScheme scheme) {
  for (DataReader reader(data_file("three_jets.txt")); reader.next_line();) {
    if (!reader.skip(scheme == ThreeJetScheme::ert ? "ert" : "gks")) continue;
    Node& node = nodes_.emplace_back();
    node.y = reader.number<double>();
    while (reader.has_word()) node.coefficients.push_back(reader.number<double>());

    constexpr int steps = 60;
    double total = 0;
    for (int i = 0; i < steps; ++i) {
      const double first = node.y * std::pow(1 / node.y - 2, (i + 0.5) / steps);
      const double range = std::log((1 - node.y - first) / node.y);
      for (int j = 0; j < steps; ++j) {
        const ThreeJetPoint point{first, node.y * std::exp(range * (j + 0.5) / steps)};
        const double value = node.at(point, node.y);
        total += range * vector_numerator(point);
        node.mean += range * vector_numerator(point) * value;
        node.highest = std::max(node.highest, value);
      }
    }
    node.mean /= total;
  }
}

/// The polynomial that data/three_jets.txt describes.
double ThreeJetCorrection::Node::at(const ThreeJetPoint& point, double cut) const {
  const auto t = [&, range = std::log(1 / cut - 2)](double pair) { return std::log(pair / cut) / range; };
  const double u = t(point.quark) + t(point.antiquark) - 1;
  const double v2 = square(t(point.quark) - t(point.antiquark));
  const double w = 1 - t(1 - point.quark - point.antiquark);
  constexpr int degree = 5;
  auto coefficient = coefficients.begin();
  double sum = 0;
  double u_power = 1;
  for (int i = 0; i <= degree; ++i, u_power *= u) {
    double v_power = u_power;
    for (int j = 0; i + 2 * j <= degree; ++j, v_power *= v2) {
      double term = v_power;
      for (int k = 0; k <= std::min(2, degree - i - 2 * j); ++k, term *= w) sum += *coefficient++ * term;
    }
  }
  return sum;
}

template <class Value>
double ThreeJetCorrection::interpolate(double y, const Value& value_of) const {
  const auto above = std::ranges::lower_bound(nodes_.begin() + 1, nodes_.end() - 1, y, {}, &Node::y);
  const Node& below = *(above - 1);
  return std::lerp(value_of(below), value_of(*above), std::min(1.0, (y - below.y) / (above->y - below.y)));
}

double ThreeJetCorrection::operator()(const ThreeJetPoint& point, double y) const {
  return interpolate(y, [&](const Node& node) { return node.at(point, y); });
}
double ThreeJetCorrection::mean(double y) const { return interpolate(y, std::mem_fn(&Node::mean)); }
double ThreeJetCorrection::highest(double y) const { return interpolate(y, std::mem_fn(&Node::highest)); }

}  // namespace dodona
