#include "dodona/underlying/colour_reconnection.hpp"

#include <algorithm>
#include <utility>
#include <numeric>

#include "dodona/core/pdg.hpp"

namespace dodona {
namespace {

constexpr int rapidity_bins = 100;
constexpr double bin_width = 0.2;

/// The estimate of <p^2> for the hadrons of a piece: its momentum over the logarithm of its mass.
double mean_hadron_p2(const Vec4& total, bool of_hadrons) {
  return (of_hadrons ? 1.5 * total.pt2() : total.p2()) / square(std::max(1.0, 0.5 * std::log(std::max(total.mass2(), 1.0))));
}

/// The axis of a collision of leptons: that of its hardest parton.
Vec4 event_axis(const Record& record) {
  const auto& hardest = *std::ranges::max_element(record, {}, [](const Particle& p) { return p.is_final() && p.is_coloured() ? p.p.p2() : 0; });
  return (1 / hardest.p.p()) * Vec4{hardest.p.x, hardest.p.y, hardest.p.z, 0};
}

}  // namespace

void StringPieces::find(const Record& record) {
  by_tag.assign(record.colour_end() - Record::first_colour, -1);
  pieces.clear();
  for (int index = 0; index < record.size(); ++index) {
    if (record[index].is_final() && record[index].anticolour != 0) by_tag[record[index].anticolour - Record::first_colour] = index;
  }
  for (int index = 0; index < record.size(); ++index) {
    if (!record[index].is_final() || record[index].colour == 0) continue;
    if (const int partner = by_tag[record[index].colour - Record::first_colour]; partner >= 0) pieces.push_back({index, partner});
  }
}

void swap_colours(const ColourConfig& config, Record& record, StringPieces& strings, Rng& rng) {
  strings.find(record);
  const auto count = static_cast<int>(strings.pieces.size());
  const auto length = [&](int a, int b) { return dot(record[a].p, record[b].p); };
  for (bool has_swapped = count > 1; std::exchange(has_swapped, false);) {
    for (auto tries = static_cast<int>(config.strength * count); tries > 0; --tries) {
      auto& [a, b] = strings.pieces[rng.below(count)];
      auto& [c, d] = strings.pieces[rng.below(count)];
      if (a == d || c == b || length(a, d) * length(c, b) >= length(a, b) * length(c, d)) continue;
      std::swap(record[b].anticolour, record[d].anticolour);
      std::swap(b, d);
      has_swapped = true;
    }
  }
}

void ColourAnnealing::count_overlaps(const Record& record, bool of_hadrons) {
  const Vec4 axis = of_hadrons ? Vec4{0, 0, 1, 0} : event_axis(record);
  const auto bin_of = [&](const Vec4& p) {
    const double along = dot3(p, axis);
    const double rapidity = 0.5 * std::log(std::max(p.e + along, 1e-10) / std::max(p.e - along, 1e-10));
    return std::clamp(static_cast<int>(rapidity / bin_width + 0.5 * rapidity_bins), 0, rapidity_bins - 1);
  };
  spans_.clear();
  overlaps_.assign(rapidity_bins + 1, 0);
  for (const auto [a, b] : strings_.pieces) {
    const auto [first, last] = std::minmax({bin_of(record[a].p), bin_of(record[b].p)});
    spans_.push_back({first, last + 1});
    for (int bin = first; bin <= last; ++bin) ++overlaps_[bin + 1];
  }
  std::partial_sum(overlaps_.begin(), overlaps_.end(), overlaps_.begin());
}

double ColourAnnealing::keep_chance(const ColourConfig& config, std::size_t piece, int interactions) const {
  double exposure = interactions;
  if (config.model >= ColourModel::by_overlap) {
    const auto [first, end] = spans_[piece];
    exposure = bin_width * (overlaps_[end] - overlaps_[first] - (end - first));
  }
  return std::pow(std::max(0.0, 1 - config.strength), exposure);
}

void ColourAnnealing::loosen(const ColourConfig& config, int interactions, bool of_hadrons, Record& record, Rng& rng) {
  strings_.find(record);
  if (config.model >= ColourModel::by_overlap && !strings_.pieces.empty()) count_overlaps(record, of_hadrons);
  ends_of_.assign(record.size(), {-1, -1});
  for (std::vector<End>& ends : ends_) ends.clear();
  // A gluon shares its momentum between two pieces.
  const auto share = [&](int index) { return (record[index].id == pdg::gluon ? 0.5 : 1) * record[index].p; };
  for (std::size_t piece = 0; piece < strings_.pieces.size(); ++piece) {
    const auto [a, b] = strings_.pieces[piece];
    const double suppression = 1 + square(config.fast_suppression) * mean_hadron_p2(share(a) + share(b), of_hadrons);
    if (!rng.accept((1 - keep_chance(config, piece, interactions)) / suppression)) continue;
    for (int kind = 0; const int parton : {a, b}) {
      ends_of_[parton][kind] = static_cast<int>(ends_[kind].size());
      ends_[kind++].push_back({parton, config.model >= ColourModel::by_overlap ? share(parton) : record[parton].p});
    }
  }
}

/// Follows the pieces that stay, from each loose anticolour.
void ColourAnnealing::find_chains(const Record& record) {
  for (int index = 0; index < std::ssize(ends_[1]); ++index) {
    int parton = ends_[1][index].parton;
    while (parton >= 0 && ends_of_[parton][0] < 0)
      parton = record[parton].colour == 0 ? -1 : strings_.by_tag[record[parton].colour - Record::first_colour];
    if (parton < 0) continue;
    ends_[1][index].far_end = ends_of_[parton][0];
    ends_[0][ends_of_[parton][0]].far_end = index;
  }
}

void ColourAnnealing::find_nearest(int kind, End& end, bool allows_loops) const {
  end.nearest = -1;
  end.distance = HUGE_VAL;
  for (int index = 0; const End& other : ends_[1 - kind]) {
    const double distance = dot(end.p, other.p);
    if (distance < end.distance && other.is_free && other.parton != end.parton && (allows_loops || index != end.far_end)) {
      end.nearest = index;
      end.distance = distance;
    }
    ++index;
  }
}

std::array<int, 2> ColourAnnealing::loneliest(bool allows_loops, bool triplets_first) {
  std::array best{-1, -1};
  std::pair highest{false, -HUGE_VAL};
  for (const int kind : {0, 1}) {
    for (int index = 0; index < std::ssize(ends_[kind]); ++index) {
      End& end = ends_[kind][index];
      if (!end.is_free) continue;
      if (end.nearest < 0 || !ends_[1 - kind][end.nearest].is_free || (!allows_loops && end.nearest == end.far_end)) find_nearest(kind, end, allows_loops);
      const int other = ends_of_[end.parton][1 - kind];
      const std::pair rank{triplets_first && (other < 0 || !ends_[1 - kind][other].is_free), end.distance};
      if (end.nearest < 0 || rank <= highest) continue;
      highest = rank;
      best = {kind, index};
    }
  }
  return best;
}

void ColourAnnealing::connect(int colour_end, int anticolour_end, Record& record) {
  End& a = ends_[0][colour_end];
  End& b = ends_[1][anticolour_end];
  a.is_free = b.is_free = false;
  record[b.parton].anticolour = record[a.parton].colour;
  if (a.far_end >= 0) ends_[1][a.far_end].far_end = b.far_end;
  if (b.far_end >= 0) ends_[0][b.far_end].far_end = a.far_end;
}

/// It goes on the piece that it lengthens least.
void ColourAnnealing::insert_lone_gluon(int gluon, Record& record) {
  record[gluon].anticolour = record[gluon].colour;
  strings_.find(record);
  const Vec4 p = record[gluon].p;
  const auto [a, b] = *std::ranges::min_element(strings_.pieces, {}, [&](const StringPieces::Piece& piece) {
    const Vec4& first = record[piece.colour_end].p;
    const Vec4& second = record[piece.anticolour_end].p;
    return piece.colour_end == gluon ? HUGE_VAL : dot(first, p) * dot(p, second) / std::max(dot(first, second), 1e-12);
  });
  record[b].anticolour = record[gluon].colour;
  record[gluon].anticolour = record[a].colour;
}

void ColourAnnealing::operator()(const ColourConfig& config, int interactions, bool of_hadrons, Record& record, Rng& rng) {
  if (config.model < ColourModel::annealing || (!of_hadrons && static_cast<int>(config.model) % 2 == 0)) return;
  loosen(config, interactions, of_hadrons, record, rng);
  find_chains(record);
  const bool allows_loops = config.model == ColourModel::with_loops || config.model == ColourModel::with_loops_all;
  for (std::size_t left = ends_[0].size(); left > 0; --left) {
    std::array chosen = loneliest(allows_loops, config.model >= ColourModel::from_triplets);
    if (chosen[0] < 0) chosen = loneliest(true, false);
    const auto [kind, index] = chosen;
    if (kind < 0) {
      insert_lone_gluon(std::ranges::find_if(ends_[0], &End::is_free)->parton, record);
      return;
    }
    const int partner = ends_[kind][index].nearest;
    connect(kind == 0 ? index : partner, kind == 0 ? partner : index, record);
  }
}

}  // namespace dodona
