#include "pictures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace dodona {
namespace {

struct PlotPoint {
  double low;
  double high;
  double value;
  double error;
};

/// Maps values from `low` to `high` to the pixels from `start` to `end`.
struct PlotAxis {
  double low;
  double high;
  bool is_logarithmic;
  double start;
  double end;

  double operator()(double value) const {
    const double x = std::clamp(value, low, high);
    return std::lerp(start, end, is_logarithmic ? std::log(x / low) / std::log(high / low) : (x - low) / (high - low));
  }

  [[nodiscard]] std::vector<double> ones_twos_and_fives() const {
    std::vector<double> values;
    const double decade = std::pow(10, std::floor(std::log10(low)));
    for (const double factor : {1, 2, 5, 10, 20, 50, 100, 200, 500}) {
      if (factor * decade >= low && factor * decade <= high) values.push_back(factor * decade);
    }
    return values;
  }

  [[nodiscard]] std::vector<double> ticks() const {
    const bool by_decades = is_logarithmic && high > 100 * low;
    if (is_logarithmic && !by_decades && high > 6 * low) return ones_twos_and_fives();
    const double from = by_decades ? std::log10(low) : low;
    const double to = by_decades ? std::log10(high) : high;
    const double unit = std::pow(10, std::floor(std::log10((to - from) / 6)));
    const double units = (to - from) / 6 / unit;
    const double step = by_decades ? std::ceil((to - from) / 7)
                                   : unit * (units <= 1   ? 1
                                             : units <= 2 ? 2
                                             : units <= 5 ? 5
                                                          : 10);
    std::vector<double> values;
    for (auto n = std::lround(std::ceil(from / step - 1e-9)); static_cast<double>(n) <= to / step + 1e-9; ++n)
      values.push_back(by_decades ? std::pow(10, static_cast<double>(n) * step) : static_cast<double>(n) * step);
    return values;
  }
};

/// Joins neighbours until the points can be told apart.
std::vector<PlotPoint> plot_points(const Distribution& distribution, double sum_of_weights) {
  constexpr int most_points = 50;
  int first = distribution.size();
  int last = 0;
  for (int bin = 0; bin < distribution.size(); ++bin) {
    if (distribution.bins[bin + 1].entries == 0) continue;
    first = std::min(first, bin);
    last = bin + 1;
  }
  std::vector<PlotPoint> points;
  const int joined = (last - first + most_points - 1) / most_points;
  for (int bin = first; bin < last; bin += joined) {
    const int end = std::min(bin + joined, distribution.size());
    BinMoments sum;
    for (int part = bin; part < end; ++part) sum += distribution.bins[part + 1];
    const double scale = 1 / (sum_of_weights * (distribution.edge(end) - distribution.edge(bin)));
    points.push_back({distribution.edge(bin), distribution.edge(end), scale * sum.weights,
                      std::abs(scale) * std::sqrt(sum.squared_weights)});
  }
  return points;
}

PlotAxis value_axis(const std::vector<PlotPoint>& points, bool prefers_logarithm) {
  double lowest = 0;
  double smallest = HUGE_VAL;
  double highest = 0;
  for (const PlotPoint& point : points) {
    lowest = std::min(lowest, point.value < 0 ? point.value - point.error : 0);
    smallest = point.value > 0 ? std::min(smallest, point.value) : smallest;
    highest = std::max(highest, point.value + point.error);
  }
  if (prefers_logarithm && lowest == 0 && smallest < highest / 30) return {0.3 * smallest, 2 * highest, true, 250, 10};
  return {lowest, 1.08 * highest, false, 250, 10};
}

std::string svg_line(std::string_view style, double x1, double y1, double x2, double y2, std::string_view title = "") {
  return fmt::format(R"(<line class="{}" x1="{:.1f}" y1="{:.1f}" x2="{:.1f}" y2="{:.1f}">{}</line>)", style, x1, y1, x2,
                     y2, title.empty() ? "" : fmt::format("<title>{}</title>", html_escaped(title)));
}

std::string svg_text(double x, double y, std::string_view anchor, std::string_view text) {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}">{}</text>)", x, y, anchor, html_escaped(text));
}

std::string_view track_style(const Particle& particle, double charge) {
  if (particle.id == pdg::photon) return "photon";
  if (pdg::is_charged_lepton(particle.id)) return "lepton";
  if (charge != 0) return "charged";
  return pdg::is_hadron(particle.id) || particle.is_coloured() ? "neutral" : "unseen";
}

}  // namespace

std::string html_escaped(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    const bool is_special = std::string_view("<>&\"'").find(letter) != std::string_view::npos;
    result += is_special ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, letter);
  }
  return result;
}

std::string plot_svg(const Distribution& distribution, double sum_of_weights) {
  const std::vector<PlotPoint> points = plot_points(distribution, sum_of_weights);
  if (points.empty() || sum_of_weights == 0) return "";
  const PlotAxis x{points.front().low, points.back().high, distribution.is_logarithmic, 66, 400};
  const PlotAxis y = value_axis(points, distribution.is_logarithmic);
  if (!(y.high > y.low)) return "";
  std::string text = fmt::format(R"(<svg viewBox="0 0 420 295" role="img" aria-label="{}">)", distribution.title);
  for (const double tick : x.ticks())
    text += svg_line("grid", x(tick), y.start, x(tick), y.end) +
            svg_text(x(tick), y.start + 16, "middle", fmt::format("{:g}", tick));
  for (const double tick : y.ticks())
    text += svg_line("grid", x.start, y(tick), x.end, y(tick)) +
            svg_text(x.start - 6, y(tick) + 4, "end", fmt::format("{:g}", tick));
  text += svg_line("axis", x.start, y.start, x.end, y.start) + svg_line("axis", x.start, y.start, x.start, y.end);
  text += svg_text(x.end, y.start + 36, "end", distribution.variable);
  for (const auto& [low, high, value, error] : points) {
    if (error == 0) continue;
    const double middle = 0.5 * (x(low) + x(high));
    text += svg_line("bin", x(low), y(value), x(high), y(value),
                     fmt::format("{:.4g} to {:.4g}: {:.4g} +- {:.2g}", low, high, value, error));
    text += svg_line("error", middle, y(value - error), middle, y(value + error)) + '\n';
  }
  return text + "</svg>";
}

std::string event_svg(const Record& record, const Generator& generator) {
  constexpr double radius = 190;
  constexpr double softest = 0.3;  // GeV
  const auto finals = final_momenta(record, [](const Particle&) { return true; });
  std::string text = R"(<svg viewBox="0 0 840 420" role="img" aria-label="One event">)";
  for (const bool is_from_side : {true, false}) {
    const double centre = is_from_side ? 210 : 630;
    const auto across = [&](const Vec4& p) { return is_from_side ? p.z : p.x; };
    const auto reach = [&](const Vec4& p) { return std::log1p(std::hypot(across(p), p.y) / softest); };
    double longest = 0;
    for (const Vec4& p : finals) longest = std::max(longest, reach(p));
    text += fmt::format(R"(<circle class="grid" cx="{}" cy="200" r="{}"/>)", centre, radius);
    text += svg_text(centre, 412, "middle",
                     is_from_side ? "From the side: z to the right, y up" : "Along the beam: x to the right, y up");
    for (const Particle& particle : record) {
      const Vec4& p = particle.p;
      if (!particle.is_final() || reach(p) == 0) continue;
      const double scale = radius * reach(p) / longest / std::hypot(across(p), p.y);
      text += svg_line(track_style(particle, generator.particle_charge(particle.id)), centre, 200,
                       centre + scale * across(p), 200 - scale * p.y,
                       fmt::format("{}, {:.4g} GeV", generator.particle_name(particle.id), p.e)) +
              '\n';
    }
  }
  return text + "</svg>";
}

}  // namespace dodona
