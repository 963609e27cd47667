#include "dodona/fragmentation/boson_reconnection.hpp"

#include <algorithm>
#include <optional>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/fragmentation/string_sheet.hpp"

namespace dodona {
namespace {

struct Piece {
  std::array<Vec4, 2> ends;  ///< the momenta at its colour and its anticolour end
  int holder;                ///< the parton with its anticolour
  bool is_original;          ///< it lies between the radiation of the quark and that of the antiquark
};

/// The strings of one boson, in the rest frame of the pair. Lengths are in fm.
struct Strings {
  Vec4 origin;
  std::vector<Piece> pieces;
};
using Pair = std::array<Strings, 2>;
using Choice = std::optional<std::array<const Piece*, 2>>;

bool descends_from(const Record& record, int index, int ancestor) {
  while (index > ancestor) index = record[index].mothers.first;
  return index == ancestor;
}

std::vector<Piece> pieces_of(const Record& record, int boson, const Lorentz& frame) {
  const Particle& first_product = record[record[boson].daughters.first];
  std::vector<Piece> pieces;
  for (int a = boson; a < record.size(); ++a) {
    if (!record[a].is_final() || record[a].colour == 0 || !descends_from(record, a, boson)) continue;
    for (int b = boson; b < record.size(); ++b) {
      if (!record[b].is_final() || record[b].anticolour != record[a].colour) continue;
      pieces.push_back({{frame * record[a].p, frame * record[b].p},
                        b,
                        record[a].colour == first_product.colour + first_product.anticolour});
    }
  }
  return pieces;
}

/// The exponential of the change in string length.
double length_ratio(const Piece& a, const Piece& b) {
  return dot(a.ends[0], b.ends[1]) * dot(b.ends[0], a.ends[1]) /
         (dot(a.ends[0], a.ends[1]) * dot(b.ends[0], b.ends[1]));
}

/// The two pieces with the lowest score below `limit`.
template <class Score>
Choice lowest(const Pair& pair, double limit, const Score& score) {
  Choice choice;
  for (const Piece& a : pair[0].pieces) {
    for (const Piece& b : pair[1].pieces) {
      const double value = score(a, b);
      if (!(value < limit)) continue;
      limit = value;
      choice = {&a, &b};
    }
  }
  return choice;
}

/// When the cores of two pieces cross, if neither has broken by then.
double crossing_time(const Pair& pair, const Piece& a, const Piece& b, double lifetime, Rng& rng) {
  const auto velocity = [](const Vec4& p) { return (1 / p.e) * p; };
  const std::array bases{velocity(a.ends[1]), velocity(b.ends[1])};
  const std::array spans{velocity(a.ends[0]) - bases[0], velocity(b.ends[0]) - bases[1]};
  // A point of a piece is origin + (t - t0) base + along span, with 0 < along < t - t0.
  const Vec4 gap = pair[1].origin - pair[1].origin.e * bases[1] - pair[0].origin + pair[0].origin.e * bases[0];
  const Vec4 closing = bases[0] - bases[1];
  const double volume = dot3(closing, cross3(spans[0], spans[1]));
  const double time = dot3(gap, cross3(spans[0], spans[1])) / volume;
  const std::array along{dot3(closing, cross3(gap, spans[1])) / volume, -dot3(closing, cross3(spans[0], gap)) / volume};
  double proper_times2 = 0;
  for (const int i : {0, 1}) {
    const double age = time - pair[i].origin.e;
    if (!(along[i] > 0) || along[i] >= age) return HUGE_VAL;
    proper_times2 += (age * bases[i] + along[i] * spans[i]).mass2();
  }
  return rng.accept(std::exp(-proper_times2 / square(lifetime))) ? time : HUGE_VAL;
}

/// The strongest colour field among the pieces at a point, and its piece.
std::pair<double, const Piece*> strongest_field(const Strings& strings, const Vec4& point,
                                                const ReconnectionConfig& config) {
  const Vec4 x = point - strings.origin;
  if (x.e <= 0 || x.mass2() <= 0) return {0, nullptr};
  // The field falls with t^2 - z^2 in the rest frame of the piece, both through its radius and through its age.
  double youngest = HUGE_VAL;
  const Piece* strongest = nullptr;
  for (const Piece& piece : strings.pieces) {
    const auto [plus, minus] = lightlike_pair(piece.ends[0], piece.ends[1]);
    const double age2 = 2 * dot(x, plus) * dot(x, minus) / dot(plus, minus);
    if (!(age2 < youngest)) continue;
    youngest = age2;
    strongest = &piece;
  }
  return {std::exp(-0.5 * (youngest - x.mass2()) / square(config.string_radius) -
                   youngest / square(config.string_lifetime)),
          strongest};
}

/// Scenario I. The overlap is sampled with Gaussians that are wider than the strings by the factors f_r and f_t, and
/// is given in units of the volume of a Gaussian with the radius and the lifetime of a string.
Choice by_overlap(const Pair& pair, const ReconnectionConfig& config, Rng& rng) {
  constexpr int points = 100;
  constexpr double f_r = 2.5;
  constexpr double f_t = 2;
  constexpr double unit_of_strength = 4.4;  // the convention for k_I, measured on PYTHIA 6.4.28 (docs/physics.md)
  const double start = std::max(pair[0].origin.e, pair[1].origin.e);
  Choice choice;
  double sum = 0;
  for (int i = 0; i < points; ++i) {
    const Vec4 unit{random_gaussian(rng), random_gaussian(rng), random_gaussian(rng), std::abs(random_gaussian(rng))};
    Vec4 point = f_r * config.string_radius * unit;
    point.e = start + f_t * config.string_lifetime * unit.e / std::numbers::sqrt2;
    const auto [a_field, a] = strongest_field(pair[0], point, config);
    const auto [b_field, b] = strongest_field(pair[1], point, config);
    const double weight = a_field * b_field * std::exp(0.5 * (unit.p2() + square(unit.e)));
    sum += weight;
    if (weight > 0 && rng.uniform() * sum < weight) choice = {a, b};
  }
  return rng.accept(-std::expm1(-config.overlap_strength * unit_of_strength * f_r * f_r * f_r * f_t * sum / points))
             ? choice
             : std::nullopt;
}

Choice choose(const Pair& pair, const ReconnectionConfig& config, Rng& rng) {
  if (config.model == ReconnectionModel::overlap) return by_overlap(pair, config, rng);
  if (config.model == ReconnectionModel::shortest) return lowest(pair, 1, length_ratio);
  if (config.model >= ReconnectionModel::intermediate) {
    return lowest(pair, 1, [](const Piece& a, const Piece& b) { return a.is_original && b.is_original ? 0 : 1; });
  }
  return lowest(pair, HUGE_VAL, [&](const Piece& a, const Piece& b) {
    if (config.model == ReconnectionModel::shortening_crossing && length_ratio(a, b) >= 1) return HUGE_VAL;
    return crossing_time(pair, a, b, config.string_lifetime, rng);
  });
}

}  // namespace

bool BosonReconnection::applies_to(const Record& hard, Rng& rng) const {
  constexpr int with_four_products = 8;
  if (config_.model == ReconnectionModel::none || hard.size() != with_four_products) return false;
  if (hard[0].daughters.size() != 2 || !pdg::is_weak_boson(hard[2].id) || !pdg::is_weak_boson(hard[3].id) ||
      hard[2].daughters.size() != 2)
    return false;
  if (!std::all_of(hard.begin() + 4, hard.end(), [](const Particle& product) { return product.is_coloured(); }))
    return false;
  return config_.model < ReconnectionModel::shortest || rng.accept(config_.share);
}

bool BosonReconnection::operator()(Record& record, int first, Rng& rng) const {
  SmallVector<int, 2> bosons;
  for (int index = first; index < record.size(); ++index) {
    if (record[index].status == Status::resonance) bosons.push_back(index);
  }
  const Vec4 total = record[bosons[0]].p + record[bosons[1]].p;
  const Lorentz frame = Lorentz::to_rest(total, total.mass());
  Pair pair;
  for (const int i : {0, 1}) {
    const Particle& boson = record[bosons[i]];
    pair[i] = {model_.resonances.mean_flight(boson.id, boson.mass) * rng.exponential() * (frame * boson.p),
               pieces_of(record, bosons[i], frame)};
  }
  const Choice choice = choose(pair, config_, rng);
  if (choice) std::swap(record[(*choice)[0]->holder].anticolour, record[(*choice)[1]->holder].anticolour);
  return choice.has_value();
}

}  // namespace dodona
