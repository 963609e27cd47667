#include "dodona/underlying/remnant_momenta.hpp"

#include <algorithm>

#include "dodona/underlying/remnant_shapes.hpp"

namespace dodona {
namespace {

using Parton = BeamPartons::Parton;

/// Sets the weight of each parton to 2^-n, for n steps along colour lines from `start`, and to 0 for that one.
void weigh_by_steps(const BeamPartons& beam, int start, bool only_neighbours, std::vector<double>& weights) {
  weights.assign(beam.partons.size() + 1, 0);
  const auto at = [&](int index) -> double& {
    return index == BeamPartons::junction ? weights.back() : weights[index];
  };
  at(start) = 1;
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    // A junction and a quark that has gone into a diquark are no step.
    const auto spread = [&](int from, int to) {
      const double weight = at(from) * (to == BeamPartons::junction || beam.partons[to].id == 0 ? 1 : 0.5);
      has_grown = has_grown || weight > at(to);
      at(to) = std::max(at(to), weight);
    };
    for (const auto [inner, outer] : beam.lines) {
      spread(inner, outer);
      spread(outer, inner);
    }
    for (int index = 0; index < std::ssize(beam.partons); ++index) {
      if (beam.partons[index].partner >= 0) spread(index, beam.partons[index].partner);
    }
  }
  weights.pop_back();
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (beam.partons[i].id == 0 || weights[i] == 1 || (only_neighbours && weights[i] < 0.5)) weights[i] = 0;
  }
}

double mt2_of(const Parton& parton) { return square(parton.mass) + parton.p.pt2(); }

}  // namespace

double RemnantMomenta::width(const PartonSystems& systems, int index) const {
  if (index >= systems.size()) return soft_width_;
  if (config_.kt_shape < PrimordialKt::running_gaussian) return index == 0 ? config_.gaussian_kt : soft_width_;
  const double scale = std::sqrt(systems[index].hardness2);
  return std::max(2.1 * scale / (7 + scale), soft_width_);
}

/// Gives each parton of a beam its kT, and lets the others balance it.
void RemnantMomenta::kick(const PartonSystems& systems, CorrelatedBeams& beams, int side, Rng& rng) const {
  std::vector<Parton>& partons = beams.sides[side].partons;
  const auto count =
      static_cast<double>(std::ranges::count_if(partons, [](const Parton& parton) { return parton.id != 0; }));
  for (Parton& parton : partons) parton.p = {};
  Vec4 shared;
  for (int index = 0; index < std::ssize(partons); ++index) {
    if (partons[index].id == 0) continue;
    const Vec4 kt = primordial_kt(config_, width(systems, index), rng);
    partons[index].p += kt;
    if (config_.kt_recoil == KtRecoil::uniform) {
      partons[index].p += (1 / (count - 1)) * kt;
      shared += (1 / (count - 1)) * kt;
      continue;
    }
    weigh_by_steps(beams.sides[side], index, config_.kt_recoil == KtRecoil::neighbours, beams.weights);
    double total = 0;
    for (const double weight : beams.weights) total += weight;
    for (std::size_t i = 0; i < partons.size(); ++i) partons[i].p -= (beams.weights[i] / total) * kt;
  }
  for (Parton& parton : partons) parton.p -= shared;
}

bool RemnantMomenta::operator()(PartonSystems& systems, double energy, CorrelatedBeams& beams, Rng& rng) const {
  for (const int side : {0, 1}) kick(systems, beams, side, rng);

  // Each system keeps its mass and its rapidity.
  LightCone available{energy, energy};
  for (int index = 0; index < systems.size(); ++index) {
    const Parton& a = beams.sides[0].partons[index];
    const Parton& b = beams.sides[1].partons[index];
    const double mass2 = a.x * b.x * square(energy);
    const double stretch = energy * std::sqrt(1 + (a.p + b.p).pt2() / mass2);
    const auto kicked = kicked_pair({stretch * a.x, stretch * b.x}, mass2, {a.p, b.p});
    if (!kicked) return false;
    systems[index].kicked = *kicked;
    available = {available[0] - stretch * a.x, available[1] - stretch * b.x};
  }

  std::array<double, 2> x_sums{};
  std::array<double, 2> mt2{};
  for (const int side : {0, 1}) {
    for (const Parton& parton : std::span(beams.sides[side].partons).subspan(systems.size())) {
      if (parton.id == 0) continue;
      x_sums[side] += parton.x;
      mt2[side] += mt2_of(parton) / parton.x;
    }
    mt2[side] *= x_sums[side];
  }
  const auto shares = share_light_cone(available, mt2);
  if (!shares) return false;
  for (const int side : {0, 1}) {
    for (Parton& parton : std::span(beams.sides[side].partons).subspan(systems.size()))
      parton.p = with_pt(along_beam(side, (*shares)[side] * parton.x / x_sums[side], mt2_of(parton)), parton.p);
  }
  return true;
}

}  // namespace dodona
