#include "dodona/underlying/colour_reconnection.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <utility>

namespace dodona {
namespace {

constexpr int rapidity_bins = 100;
constexpr double bin_width = 0.2;
/// What one bin counts for in the exponent, and the share of <p^2> that suppresses it. Both are measured, and the tunes
/// rely on them (docs/physics.md).
constexpr double bin_exposure = 0.3;
constexpr double bin_p2_share = 0.1;

/// The estimate of <p^2> for the hadrons of a piece: that of its ends together, over the logarithm of its mass.
double mean_hadron_p2(const Vec4& total, bool of_hadrons) {
  return (of_hadrons ? 1.5 * total.pt2() : total.p2()) / std::log(std::max(total.mass2(), std::numbers::e));
}

/// The axis of a collision of leptons: that of its hardest parton.
Vec4 event_axis(const Record& record) {
  const auto& hardest = *std::ranges::max_element(
      record, {}, [](const Particle& p) { return p.is_final() && p.is_coloured() ? p.p.p2() : 0; });
  return (1 / hardest.p.p()) * Vec4{hardest.p.x, hardest.p.y, hardest.p.z, 0};
}

}  // namespace

void StringPieces::find(const Record& record) {
  by_tag.assign(record.colour_end() - Record::first_colour, -1);
  pieces.clear();
  for (int index = 0; index < record.size(); ++index) {
    if (record[index].is_final() && record[index].anticolour != 0)
      by_tag[record[index].anticolour - Record::first_colour] = index;
  }
  for (int index = 0; index < record.size(); ++index) {
    if (!record[index].is_final() || record[index].colour == 0) continue;
    if (const int partner = by_tag[record[index].colour - Record::first_colour]; partner >= 0)
      pieces.push_back({index, partner});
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

/// `speed2` is <p^2> in the unit of the suppression.
double ColourAnnealing::loose_chance(const ColourConfig& config, std::size_t piece, int interactions,
                                     double speed2) const {
  const double strength = std::min(1.0, config.strength);
  if (config.model < ColourModel::by_overlap) return 1 - std::pow(1 - strength / (1 + speed2), interactions);
  const auto [first, end] = spans_[piece];
  return 1 - std::pow(1 - strength / (1 + bin_p2_share * speed2),
                      bin_exposure * (overlaps_[end] - overlaps_[first] - (end - first)));
}

void ColourAnnealing::loosen(const ColourConfig& config, int interactions, bool of_hadrons, Record& record, Rng& rng) {
  strings_.find(record);
  if (config.model >= ColourModel::by_overlap && !strings_.pieces.empty()) count_overlaps(record, of_hadrons);
  ends_of_.assign(record.size(), {-1, -1});
  for (std::vector<End>& ends : ends_) ends.clear();
  for (std::vector<FreeEnd>& ends : free_) ends.clear();
  for (std::size_t piece = 0; piece < strings_.pieces.size(); ++piece) {
    const auto [a, b] = strings_.pieces[piece];
    const double speed2 = square(config.fast_suppression) * mean_hadron_p2(record[a].p + record[b].p, of_hadrons);
    if (!rng.accept(loose_chance(config, piece, interactions, speed2))) continue;
    for (int kind = 0; const int parton : {a, b}) {
      ends_of_[parton][kind] = static_cast<int>(ends_[kind].size());
      const Particle& particle = record[parton];
      free_[kind].push_back({particle.p, ends_of_[parton][kind]});
      const bool is_remnant = particle.mothers == IndexRange{0, 2};
      ends_[kind++].push_back({parton, particle.p, !is_remnant ? 0 : particle.p.z > 0 ? 1 : -1});
    }
  }
  for (const auto [a, b] : strings_.pieces) {
    if (ends_of_[a][0] < 0) set_neighbours(a, b);
  }
}

/// Two partons of one remnant do not connect, since that would mimic diffraction.
void ColourAnnealing::find_nearest(int kind, End& end, bool allows_loops, bool is_last_resort) const {
  const Vec4 p = end.p;
  int nearest = -1;
  double shortest = HUGE_VAL;
  for (const auto& [other_p, index] : free_[1 - kind]) {
    const double distance = dot(p, other_p);
    if (distance >= shortest) continue;
    const End& other = ends_[1 - kind][index];
    if (other.parton != end.parton &&
        (is_last_resort || (end.remnant * other.remnant <= 0 && (allows_loops || other.parton != end.neighbour)))) {
      nearest = index;
      shortest = distance;
    }
  }
  end.nearest = nearest;
  end.distance = shortest;
}

void ColourAnnealing::list_choosers(bool only_triplets) {
  choosers_.clear();
  for (const int kind : {0, 1}) {
    for (const FreeEnd& end : free_[kind]) {
      const int other = ends_of_[ends_[kind][end.index].parton][1 - kind];
      if (!only_triplets || other < 0 || !ends_[1 - kind][other].is_free) choosers_.push_back({kind, end.index});
    }
  }
}

std::array<int, 2> ColourAnnealing::loneliest(bool allows_loops, bool is_last_resort) {
  std::array best{-1, -1};
  double highest = -HUGE_VAL;
  for (const auto [kind, index] : choosers_) {
    End& end = ends_[kind][index];
    if (end.nearest < 0 || !ends_[1 - kind][end.nearest].is_free ||
        (!allows_loops && ends_[1 - kind][end.nearest].parton == end.neighbour))
      find_nearest(kind, end, allows_loops, is_last_resort);
    if (end.distance <= highest || end.nearest < 0) continue;
    highest = end.distance;
    best = {kind, index};
  }
  return best;
}

void ColourAnnealing::set_neighbours(int colour_end, int anticolour_end) {
  if (const int loose = ends_of_[colour_end][1]; loose >= 0) ends_[1][loose].neighbour = anticolour_end;
  if (const int loose = ends_of_[anticolour_end][0]; loose >= 0) ends_[0][loose].neighbour = colour_end;
}

void ColourAnnealing::connect(std::array<int, 2> indices, bool only_triplets, Record& record) {
  for (const int kind : {0, 1}) {
    End& end = ends_[kind][indices[kind]];
    end.is_free = false;
    *std::ranges::find(free_[kind], indices[kind], &FreeEnd::index) = free_[kind].back();
    free_[kind].pop_back();
    std::erase_if(choosers_, [&](std::array<int, 2> one) { return one[1] == indices[kind] && one[0] == kind; });
    if (const int other = ends_of_[end.parton][1 - kind]; only_triplets && other >= 0 && ends_[1 - kind][other].is_free)
      choosers_.push_back({1 - kind, other});
  }
  const int a = ends_[0][indices[0]].parton;
  const int b = ends_[1][indices[1]].parton;
  record[b].anticolour = record[a].colour;
  set_neighbours(a, b);
}

/// Each in turn goes on the piece where its own two pieces are shortest.
void ColourAnnealing::insert_free_gluons(Record& record) {
  for (const End& end : ends_[0]) {
    if (end.is_free) record[end.parton].anticolour = 0;
  }
  strings_.find(record);
  std::vector<StringPieces::Piece>& pieces = strings_.pieces;
  for (const End& gluon : ends_[0]) {
    if (!gluon.is_free) continue;
    std::size_t best = 0;
    double shortest = HUGE_VAL;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const double length =
          dot(record[pieces[i].colour_end].p, gluon.p) * dot(gluon.p, record[pieces[i].anticolour_end].p);
      if (length >= shortest) continue;
      shortest = length;
      best = i;
    }
    const int beyond = std::exchange(pieces[best].anticolour_end, gluon.parton);
    record[gluon.parton].anticolour = std::exchange(record[beyond].anticolour, record[gluon.parton].colour);
    pieces.push_back({gluon.parton, beyond});
  }
}

void ColourAnnealing::operator()(const ColourConfig& config, int interactions, bool of_hadrons, Record& record,
                                 Rng& rng) {
  if (config.model < ColourModel::annealing || (!of_hadrons && static_cast<int>(config.model) % 2 == 0)) return;
  loosen(config, interactions, of_hadrons, record, rng);
  const bool allows_loops = config.model == ColourModel::with_loops || config.model == ColourModel::with_loops_all;
  const bool only_triplets = config.model >= ColourModel::from_triplets;
  list_choosers(only_triplets);
  while (!free_[0].empty()) {
    std::array chosen = loneliest(allows_loops, false);
    if (chosen[0] < 0) {
      // Without any string to insert them into, gluons must start one.
      list_choosers(only_triplets && free_[0].size() < strings_.pieces.size());
      chosen = loneliest(true, true);
      list_choosers(only_triplets);
    }
    const auto [kind, index] = chosen;
    if (kind < 0) {
      insert_free_gluons(record);
      return;
    }
    const int partner = ends_[kind][index].nearest;
    connect(kind == 0 ? std::array{index, partner} : std::array{partner, index}, only_triplets, record);
  }
}

}  // namespace dodona
