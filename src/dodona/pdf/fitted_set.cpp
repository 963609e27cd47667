#include "dodona/pdf/fitted_set.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "dodona/core/data_file.hpp"

namespace dodona {
namespace {

struct Fit {
  std::vector<std::vector<double>> series;  ///< by order in t, then in u
  double threshold = 0;                     ///< Q^2, for a flavour that grows from zero
  bool is_signed = false;
};

using Segment = HadronDistribution::Segment;
constexpr int x_nodes = HadronDistribution::x_nodes;

DataReader open_fit(const std::string& name) {
  DataReader reader(data_file("pdf/" + name + ".txt"));
  reader.next_line();
  reader.skip("lambda4");
  return reader;
}

/// A Chebyshev series at the given node of a uniform grid over [-1, 1], by Clenshaw's recurrence.
double chebyshev(const std::vector<double>& coefficients, int node, int nodes) {
  const double y = 2.0 * node / (nodes - 1) - 1;
  double b1 = 0;
  double b2 = 0;
  for (std::size_t k = coefficients.size() - 1; k > 0; --k) b2 = std::exchange(b1, 2 * y * b1 - b2 + coefficients[k]);
  return y * b1 - b2 + coefficients[0];
}

void fill(Segment& segment, int flavour, const Fit& fit) {
  const auto& [series, threshold, is_signed] = fit;
  const double t_threshold = threshold > 0 ? HadronDistribution::t_of(threshold) : 0;
  std::vector<double> factors(segment.rows, 1);
  for (int row = 0; threshold > 0 && row < segment.rows; ++row) factors[row] = segment.t_at(row) - t_threshold;
  std::vector<double> in_t(series.size());
  for (int column = 0; column < x_nodes; ++column) {
    std::ranges::transform(series, in_t.begin(), [&](const auto& in_u) { return chebyshev(in_u, column, x_nodes); });
    for (int row = 0; row < segment.rows; ++row) {
      const double value = chebyshev(in_t, row, segment.rows);
      const auto xf = static_cast<float>(is_signed ? 0.01 * std::sinh(value) : factors[row] * std::exp(value));
      Densities& node = segment.node(row, column);
      node.of(flavour) = xf;
      if (flavour >= pdg::strange && flavour <= pdg::bottom) node.of(-flavour) = xf;
    }
  }
}

}  // namespace

bool is_fitted_set(const std::string& name) { return has_data_file("pdf/" + name + ".txt"); }

double fitted_set_lambda(const std::string& name) { return open_fit(name).number<double>(); }

HadronDistribution fitted_set(const std::string& name) {
  DataReader reader = open_fit(name);
  reader.number<double>();
  reader.skip("x");
  const auto x_min = reader.number<double>();
  const auto x_max = reader.number<double>();

  std::vector<Segment> segments;
  std::vector<std::map<int, Fit>> fits;
  std::map<int, double> thresholds;
  int flavour = 0;
  while (reader.next_line()) {
    if (reader.skip("segment")) {
      const auto q2_min = reader.number<double>();
      segments.emplace_back(q2_min, reader.number<double>());
      fits.emplace_back();
    } else if (reader.skip("flavour")) {
      flavour = reader.number<int>();
      const double first_q2 = thresholds.try_emplace(flavour, segments.back().q2_min).first->second;
      fits.back()[flavour] = {{}, reader.skip("grows") ? first_q2 : 0, reader.skip("signed")};
    } else {
      std::vector<double>& row = fits.back()[flavour].series.emplace_back();
      while (reader.has_word()) row.push_back(1e-4 * reader.number<int>());
    }
  }

  for (std::size_t i = 0; i < segments.size(); ++i) {
    for (const auto& [id, fit] : fits[i]) fill(segments[i], id, fit);
  }
  return {std::move(segments), x_min, x_max};
}

}  // namespace dodona
