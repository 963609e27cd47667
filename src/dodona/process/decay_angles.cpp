#include "dodona/process/decay_angles.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/process/line_shapes.hpp"

namespace dodona {
namespace {

/// How often the fermion from a W or Z is left-handed.
double left_share(const Particle& boson, int fermion, const GammaZ::Source& source, const Model& model) {
  if (boson.id != pdg::z_boson) return 1;
  if (source.parts == Interference::z) {
    const double left = square(model.couplings.z_coupling(fermion, Chirality::left));
    return left / (left + square(model.couplings.z_coupling(fermion, Chirality::right)));
  }
  const auto [vector, axial, asymmetry] = gamma_z_at(model, source, model.resonances.at(boson.mass)).to(fermion);
  return 0.5 + 0.5 * asymmetry / (vector + axial);
}

/// The current of a fermion along `direction` and its antifermion, with unit norm: a circular polarization.
ComplexVec4 decay_current(const Particle& boson, const Vec4& direction, bool is_left) {
  const Lorentz turn = Lorentz::z_to(direction);
  const auto moved = [&](const Vec4& axis) {
    return boost_from_rest(turn * (std::sqrt(0.5) * axis), boson.p, boson.mass);
  };
  return {moved({1, 0, 0, 0}), moved({0, is_left ? 1.0 : -1.0, 0, 0})};
}

}  // namespace

void set_decay_direction(Record& record, int parent, const Vec4& direction) {
  const Particle& resonance = record[parent];
  Particle& first = record[resonance.daughters.first];
  Particle& second = record[resonance.daughters.first + 1];
  const Vec4 p = decay_momentum(resonance.mass, first.mass, second.mass) * direction;
  first.p = boost_from_rest(on_shell(p, first.mass), resonance.p, resonance.mass);
  second.p = boost_from_rest(on_shell(reversed(p), second.mass), resonance.p, resonance.mass);
}

namespace {

void set_fermion_direction(Record& record, int boson, const Vec4& direction) {
  set_decay_direction(record, boson, record[record[boson].daughters.first].id > 0 ? direction : reversed(direction));
}

}  // namespace

void correlate_decays(Record& record, std::array<int, 4> legs, const PolarizedSquare& polarized,
                      const GammaZ::Source& z_source, const Model& model, Rng& rng) {
  Legs particles{.mass = {record[legs[2]].mass, record[legs[3]].mass}, .chirality = z_source.chirality};
  for (int i = 0; i < 4; ++i)
    std::tie(particles.id[i], particles.p[i]) = std::pair(record[legs[i]].id, record[legs[i]].p);
  std::array<SmallVector<ComplexVec4, 3>, 2> states;
  std::array<double, 2> left_shares{-1, -1};  // negative for a leg whose decay is not correlated
  for (const int i : {0, 1}) {
    const Particle& leg = record[legs[2 + i]];
    if (!pdg::is_weak_boson(leg.id)) {
      states[i] = {ComplexVec4()};
      continue;
    }
    for (const Vec4& state : polarizations(leg.p, leg.mass)) states[i].push_back(state);
    if (!leg.daughters.empty()) left_shares[i] = left_share(leg, record[leg.daughters.first].id, z_source, model);
  }
  if (left_shares[0] < 0 && left_shares[1] < 0) return;
  const auto sum_over_states = [&] {
    double sum = 0;
    for (const ComplexVec4& a : states[0]) {
      for (const ComplexVec4& b : states[1]) sum += polarized(particles, {a, b});
    }
    return sum;
  };
  const double highest = sum_over_states();  // by the Cauchy-Schwarz inequality
  std::array<Vec4, 2> directions;
  do {
    for (const int i : {0, 1}) {
      if (left_shares[i] < 0) continue;
      directions[i] = random_direction(rng);
      states[i] = {decay_current(record[legs[2 + i]], directions[i], rng.accept(left_shares[i]))};
    }
  } while (rng.uniform() * highest > sum_over_states());
  for (const int i : {0, 1}) {
    if (left_shares[i] >= 0) set_fermion_direction(record, legs[2 + i], directions[i]);
  }
}

}  // namespace dodona
