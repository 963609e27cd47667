#include "dodona/pdf/fitted_set.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "dodona/core/data_file.hpp"
#include "dodona/core/error.hpp"

namespace dodona {
namespace {

using Series = std::vector<std::vector<double>>;  // by order in t, then in u
using Segment = HadronDistribution::Segment;
constexpr int x_nodes = HadronDistribution::x_nodes;
constexpr int cteq5l = 7;

DataReader open_fit(const PdfConfig& config) {
  if (config.library == PdfLibrary::lhapdf && config.proton_set == cteq5l) {
    throw Error("MSTP(52) = 2 asks for an LHAPDF set, but MSTP(51) names none; 10042 (CTEQ6L1) is available");
  }
  DataReader reader(data_file(config.proton_set == cteq5l ? "cteq5l.txt" : "cteq6l1.txt"));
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

Segment empty_segment(double q2_min, double q2_max) {
  constexpr double t_spacing = 0.08;
  const double t_range = HadronDistribution::t_of(q2_max) - HadronDistribution::t_of(q2_min);
  const int rows = std::max(4, static_cast<int>(t_range / t_spacing) + 2);
  return {q2_min, q2_max, rows, std::vector<Densities>(static_cast<std::size_t>(rows) * x_nodes)};
}

void fill(Segment& segment, int flavour, const Series& series, double threshold) {
  const double t_min = HadronDistribution::t_of(segment.q2_min);
  const double t_step = (HadronDistribution::t_of(segment.q2_max) - t_min) / (segment.rows - 1);
  const double t_threshold = HadronDistribution::t_of(threshold);
  const bool heavy = flavour == pdg::charm || flavour == pdg::bottom;
  std::vector<double> in_t(series.size());
  for (int column = 0; column < x_nodes; ++column) {
    std::ranges::transform(series, in_t.begin(), [&](const auto& in_u) { return chebyshev(in_u, column, x_nodes); });
    for (int row = 0; row < segment.rows; ++row) {
      const double factor = heavy ? t_min + row * t_step - t_threshold : 1;
      const auto xf = static_cast<float>(factor * std::exp(chebyshev(in_t, row, segment.rows)));
      Densities& node = segment.nodes[row * x_nodes + column];
      node.values[Densities::slot(flavour)] = xf;
      if (flavour >= pdg::strange && flavour <= pdg::bottom) node.values[Densities::slot(-flavour)] = xf;
    }
  }
}

}  // namespace

double proton_set_lambda(const PdfConfig& config) { return open_fit(config).number<double>(); }

int lhapdf_number(const PdfConfig& config) { return config.proton_set == cteq5l ? 19070 : config.proton_set; }

HadronDistribution proton_set(const PdfConfig& config) {
  DataReader reader = open_fit(config);
  reader.number<double>();
  reader.skip("x");
  const auto x_min = reader.number<double>();
  const auto x_max = reader.number<double>();

  std::vector<Segment> segments;
  std::vector<std::map<int, Series>> fits;
  int flavour = 0;
  while (reader.next_line()) {
    if (reader.skip("segment")) {
      const auto q2_min = reader.number<double>();
      segments.push_back(empty_segment(q2_min, reader.number<double>()));
      fits.emplace_back();
    } else if (reader.skip("flavour")) {
      flavour = reader.number<int>();
    } else {
      std::vector<double>& row = fits.back()[flavour].emplace_back();
      while (reader.has_word()) row.push_back(1e-4 * reader.number<int>());
    }
  }

  std::map<int, double> thresholds;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    for (const auto& [id, series] : fits[i]) {
      fill(segments[i], id, series, thresholds.try_emplace(id, segments[i].q2_min).first->second);
    }
  }
  return {std::move(segments), x_min, x_max};
}

}  // namespace dodona
