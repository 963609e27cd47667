#include "dodona/fragmentation/bose_einstein.hpp"

#include <algorithm>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/momentum_shifts.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

using Mover = BoseEinstein::Mover;

constexpr std::array mesons{211, -211, 111, 321, -321, 130, 310, pdg::eta, pdg::eta_prime};
constexpr int neutral_kaon = 311;
constexpr int table_size = 200;

double relative_q2(const Mover& a, const Mover& b) { return std::max(1e-12, -(a.p - b.p).mass2()); }
double pair_mass(const Mover& a, const Mover& b) { return (a.p + b.p).mass(); }

/// What one of two particles of equal mass gains and the other loses, so that their Q becomes `new_q`. It lies along
/// their relative momentum, in the frame of the event or in their own.
Vec4 pair_shift(const Mover& a, const Mover& b, double new_q, bool in_pair_frame) {
  const Vec4 sum = a.p + b.p;
  const Vec4 difference = a.p - b.p;
  const double energy2 = sum.p2() + square(new_q) + 4 * a.mass * b.mass;
  const auto product = [&](const Vec4& u, const Vec4& v) { return dot3(u, v) - dot3(sum, u) * dot3(sum, v) / energy2; };
  const double q2 = product(difference, difference);
  if (q2 <= 0) return {};
  if (in_pair_frame) {
    const Vec4 axis = boost_to_rest(difference, sum, sum.mass());
    const double overlap = product(difference, axis);
    const double discriminant = square(overlap) - product(axis, axis) * (q2 - square(new_q));
    if (discriminant > 0) return 0.5 * (square(new_q) - q2) / (overlap + std::sqrt(discriminant)) * axis;
  }
  return 0.5 * (new_q / std::sqrt(q2) - 1) * difference;
}

/// The nearest ancestor with this status; -1 if there is none.
int ancestor(const Record& record, int index, Status status) {
  while (record[index].status != status && !record[index].mothers.empty()) index = record[index].mothers.first;
  return record[index].status == status ? index : -1;
}

/// The factor on the compensations that makes the energies add up to `total`, by Newton's method.
template <class Movers>
double compensation_factor(const Movers& movers, double total) {
  double factor = 0;
  for (int step = 0; step < 20; ++step) {
    double sum = 0;
    double slope = 0;
    for (const Mover& mover : movers) {
      const Vec4 p = on_shell(mover.p + factor * mover.compensation, mover.mass);
      sum += p.e;
      slope += dot3(p, mover.compensation) / p.e;
    }
    if (slope == 0 || std::abs(sum - total) < 1e-12 * total) break;
    factor += (total - sum) / slope;
  }
  return factor;
}

template <class Visit>
void for_each_identical_pair(const std::vector<Mover>& movers, const Visit& visit) {
  for (std::size_t i = 0; i < movers.size(); ++i) {
    for (std::size_t j = 0; j < i && movers[i].species >= 0; ++j) {
      if (movers[j].species == movers[i].species) visit(i, j);
    }
  }
}

/// The least product of three masses along a chain through four particles.
double shortest_chain(std::array<const Mover*, 4> four) {
  std::array<std::array<double, 4>, 4> masses{};
  for (std::size_t a = 0; a < 4; ++a) {
    for (std::size_t b = 0; b < a; ++b) masses[a][b] = masses[b][a] = pair_mass(*four[a], *four[b]);
  }
  std::array<std::size_t, 4> order{0, 1, 2, 3};
  double shortest = HUGE_VAL;
  do
    shortest = std::min(shortest, masses[order[0]][order[1]] * masses[order[1]][order[2]] * masses[order[2]][order[3]]);
  while (std::ranges::next_permutation(order).found);
  return shortest;
}

}  // namespace

/// Solves I(Q') + lambda J(Q') = I(Q), for the phase space I and its part J under the shape of the enhancement.
BoseEinstein::ShiftedQ::ShiftedQ(const BoseEinsteinConfig& config, double mass, double width) : width_(width) {
  constexpr int steps = 20 * table_size;
  const auto q_at = [&](double step) { return width * step / (steps - step); };
  std::vector<double> plain{0};
  std::vector<double> enhanced{0};
  for (int step = 0; step < steps - 1; ++step) {
    const double q = q_at(step + 0.5);
    const double volume = q * q / std::hypot(q, 2 * mass) * (q_at(step + 1) - q_at(step));
    const double shape = std::exp(config.shape == CorrelationShape::gaussian ? -square(q / width) : -q / width);
    plain.push_back(plain.back() + volume);
    enhanced.push_back(enhanced.back() + volume * (1 + config.strength * shape));
  }
  shifts_.push_back(1 - 1 / std::cbrt(1 + config.strength));
  for (int node = steps / table_size; node < steps; node += steps / table_size) {
    const auto above = std::ranges::lower_bound(enhanced, plain[node]);
    const double step =
        static_cast<double>(above - enhanced.begin()) - (*above - plain[node]) / (*above - *(above - 1));
    shifts_.push_back(1 - q_at(step) / q_at(node));
  }
  shifts_.push_back(0);
}

double BoseEinstein::ShiftedQ::operator()(double q) const {
  const double position = table_size * q / (q + width_);
  const int node = std::min(static_cast<int>(position), table_size - 1);
  return q * (1 - std::lerp(shifts_[node], shifts_[node + 1], position - node));
}

BoseEinstein::BoseEinstein(const BoseEinsteinConfig& config, const Model& model) : config_(config), model_(model) {
  if (!is_on()) return;
  same_source_ = shifts_for(config.q_width);
  if (config.source_width > 0) other_source_ = shifts_for(1 / (1 / config.q_width + 1 / config.source_width));
}

BoseEinstein::Shifts BoseEinstein::shifts_for(double width) const {
  Shifts shifts{width};
  for (int species = 0; species < config_.species; ++species) {
    shifts.narrow[species] = {config_, model_.particles.mass(mesons[species]), width};
    shifts.wide[species] = {config_, model_.particles.mass(mesons[species]), 3 * width};
  }
  return shifts;
}

bool BoseEinstein::is_prompt(int id) const {
  return model_.particles[id].width > config_.narrow_width || pdg::unsigned_id(id) == neutral_kaon;
}

/// A string that runs between two bosons leaves no way to tell them apart.
std::array<int, 2> BoseEinstein::find_sources(const Record& record, std::vector<Mover>& movers) const {
  std::array sources{-1, -1};
  bool is_reconnected = false;
  for (Mover& mover : movers) {
    mover.source = ancestor(record, mover.index, Status::fragmented);
    if (config_.source_width <= 0) {
      const int string = mover.source;
      mover.source = ancestor(record, mover.index, Status::resonance);
      const int other_end = string < 0 ? mover.index : record[record[string].daughters.first].mothers.last - 1;
      is_reconnected = is_reconnected || ancestor(record, other_end, Status::resonance) != mover.source;
    }
    if (mover.source >= 0 && mover.source != sources[0] && sources[1] < 0)
      sources[sources[0] < 0 ? 0 : 1] = mover.source;
  }
  if (sources[1] >= 0 && !is_reconnected) return sources;
  for (Mover& mover : movers) mover.source = -1;
  return {-1, -1};
}

/// In 1 / GeV, in the rest frame of the pair.
double BoseEinstein::boson_distance(const Record& record, std::array<int, 2> bosons, Rng& rng) const {
  const Vec4 total = record[bosons[0]].p + record[bosons[1]].p;
  double distance = 0;
  for (const int index : bosons) {
    const Particle& boson = record[index];
    distance += model_.resonances.mean_flight(boson.id, boson.mass) * rng.exponential() *
                boost_to_rest(boson.p, total, total.mass()).p();
  }
  return distance / fm_gev + (config_.source_width < 0 ? -1 / config_.source_width : 0);
}

void BoseEinstein::attract(std::vector<Mover>& movers, std::size_t i, std::size_t j, const Shifts& shifts) const {
  Mover& a = movers[i];
  Mover& b = movers[j];
  const double q = std::sqrt(relative_q2(a, b));
  const Vec4 shift = pair_shift(a, b, shifts.narrow[a.species](q), config_.in_pair_frame);
  a.attraction += shift;
  b.attraction -= shift;
  if (config_.compensation < Compensation::global) {
    repel_neighbours(movers, i, j, a.p.e + b.p.e - on_shell(a.p + shift, a.mass).e - on_shell(b.p - shift, b.mass).e);
  } else if (config_.compensation != Compensation::global) {
    const double dip = config_.compensation == Compensation::dip ? -std::expm1(-0.25 * square(q / shifts.width)) : 1;
    const Vec4 wide = dip * pair_shift(a, b, shifts.wide[a.species](q), config_.in_pair_frame);
    a.compensation += wide;
    b.compensation -= wide;
  }
}

/// The closest two particles of other species take up the energy that the pair i, j has lost.
void BoseEinstein::repel_neighbours(std::vector<Mover>& movers, std::size_t i, std::size_t j,
                                    double lost_energy) const {
  const Mover& a = movers[i];
  const Mover& b = movers[j];
  std::array<Mover*, 2> closest{};
  const bool is_local = config_.pairs == CorrelatedPairs::local_compensation && a.source == b.source;
  const auto may_take = [&](const Mover& mover) {
    return mover.species != a.species && (!is_local || mover.source == a.source);
  };
  double best = 0;
  for (auto k = movers.begin(); k != movers.end(); ++k) {
    for (auto l = movers.begin(); l != k && may_take(*k); ++l) {
      if (!may_take(*l) || (l->species >= 0 && l->species == k->species)) continue;
      const double distance = config_.compensation == Compensation::by_mass ? (a.p + b.p + k->p + l->p).mass2()
                                                                            : shortest_chain({&a, &b, &*k, &*l});
      if (k->isolation * l->isolation <= best * distance) continue;
      best = k->isolation * l->isolation / distance;
      closest = {&*k, &*l};
    }
  }
  if (closest[0] == nullptr) return;
  std::array pair{*closest[0], *closest[1]};
  pair[0].compensation = pair[0].p - pair[1].p;
  pair[1].compensation = pair[1].p - pair[0].p;
  const double factor = compensation_factor(pair, pair[0].p.e + pair[1].p.e + lost_energy);
  for (const int n : {0, 1}) closest[n]->compensation += factor * pair[n].compensation;
}

void BoseEinstein::attract_all(const Record& record, std::vector<Mover>& movers, Rng& rng) const {
  const std::array sources = find_sources(record, movers);
  const bool has_sources = sources[1] >= 0;
  const bool by_distance = has_sources && config_.adds_boson_distance && config_.source_width <= 0;
  const Shifts distant =
      by_distance ? shifts_for(1 / (1 / config_.q_width + boson_distance(record, sources, rng))) : Shifts{};
  const Shifts& mixed = by_distance ? distant : config_.source_width > 0 ? other_source_ : same_source_;
  for_each_identical_pair(movers, [&](std::size_t i, std::size_t j) {
    const bool is_mixed = movers[i].source != movers[j].source;
    if (has_sources && config_.pairs == (is_mixed ? CorrelatedPairs::same_source : CorrelatedPairs::different_sources))
      return;
    attract(movers, i, j, is_mixed ? mixed : same_source_);
  });
}

void BoseEinstein::operator()(Record& record, Rng& rng) const {
  std::vector<Mover> movers;
  Vec4 total;
  for (int index = 0; index < record.size(); ++index) {
    const Particle& particle = record[index];
    const bool from_hadron = !particle.mothers.empty() && record[particle.mothers.first].status == Status::decayed;
    if (!particle.is_final() || !(pdg::is_hadron(particle.id) || from_hadron)) continue;
    const auto species = static_cast<int>(std::ranges::find(mesons, particle.id) - mesons.begin());
    movers.push_back({index, species < config_.species ? species : -1, particle.mass, particle.p});
    total += particle.p;
  }
  if (movers.size() < 3) return;
  const double mass = total.mass();
  for (Mover& mover : movers) mover.p = on_shell(boost_to_rest(mover.p, total, mass), mover.mass);
  if (config_.compensation < Compensation::global && config_.spare_close_pairs) {
    for_each_identical_pair(movers, [&](std::size_t i, std::size_t j) {
      const double isolation = -std::expm1(-relative_q2(movers[i], movers[j]) / square(config_.q_width));
      for (const std::size_t n : {i, j}) movers[n].isolation = std::min(movers[n].isolation, isolation);
    });
  }
  attract_all(record, movers, rng);

  for (Mover& mover : movers) mover.p += mover.attraction;
  const double factor = compensation_factor(movers, mass);
  for (Mover& mover : movers) mover.p += factor * mover.compensation;
  if (!scale_to_energy(movers, mass)) return;
  for (const Mover& mover : movers) record[record.add_copy(mover.index)].p = boost_from_rest(mover.p, total, mass);
}

}  // namespace dodona
