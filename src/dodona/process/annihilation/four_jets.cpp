#include "dodona/process/annihilation/four_jets.hpp"

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"
#include "dodona/process/adaptive_sampler.hpp"

// Parity makes the two chiralities of the first quark line equal, so only the left-handed one is summed.
namespace dodona {
namespace {

using Momenta = FourJets::Momenta;
constexpr double highest_y = 1.0 / 6;
constexpr int second_flavours = 5;

double pair_y(const Vec4& a, const Vec4& b) { return 2 * dot(a, b); }

double smallest_y(const Momenta& p) {
  double smallest = 1;
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) smallest = std::min(smallest, pair_y(p[i], p[j]));
  }
  return smallest;
}

/// The two ends of a quark line.
struct Line {
  Bra bra;
  Vec4 quark;
  Ket ket;
  Vec4 antiquark;

  /// Its current, as it emits one gluon.
  [[nodiscard]] ComplexVec4 emitting(const ComplexVec4& e, const Vec4& k) const {
    return current(propagate(slash(bra, e), quark + k), ket) +
           current(bra, propagate(slash(e, ket), -1 * (antiquark + k)));
  }

  /// The colour-ordered current with two gluons, of which a is next to the quark.
  [[nodiscard]] ComplexVec4 emitting(const Vec4& a, const Vec4& ka, const Vec4& b, const Vec4& kb) const {
    const ComplexVec4 merged = (-1 / pair_y(ka, kb)) * three_vectors(a, ka, b, kb);
    const Bra after_a = propagate(slash(bra, a), quark + ka);
    const Ket before_b = propagate(slash(b, ket), -1 * (antiquark + kb));
    return current(propagate(slash(after_a, b) + slash(bra, merged), quark + ka + kb), ket) +
           current(after_a, before_b) +
           current(bra, propagate(slash(a, before_b) + slash(merged, ket), -1 * (antiquark + ka + kb)));
  }

  /// Its current, as it makes another quark pair.
  [[nodiscard]] ComplexVec4 making(const Line& pair) const {
    const Vec4 k = pair.quark + pair.antiquark;
    return emitting((1 / k.mass2()) * current(pair.bra, pair.ket), k);
  }
};

Line line(const Vec4& quark, const Vec4& antiquark, int helicity = 0) {
  return {bar(u_spinors(quark)[helicity]), quark, v_spinors(antiquark)[1 - helicity], antiquark};
}

/// The interference of the two colour orders is shared between them as their squares are.
double two_gluons(const Momenta& p, const ColourFactors& colours) {
  const Line quarks = line(p[0], p[3]);
  double ordered = 0;
  double swapped = 0;
  double interference = 0;
  for (const Vec4& a : polarizations(p[1])) {
    for (const Vec4& b : polarizations(p[2])) {
      const ComplexVec4 ab = quarks.emitting(a, p[1], b, p[2]);
      const ComplexVec4 ba = quarks.emitting(b, p[2], a, p[1]);
      ordered += polarization_sum(ab, ab);
      swapped += polarization_sum(ba, ba);
      interference += 2 * polarization_sum(ab, ba);
    }
  }
  return colours.quark * ordered *
         (colours.quark + (colours.quark - 0.5 * colours.gluon) * interference / (ordered + swapped));
}

/// The outer pair couples to the boson. Identical quarks interfere with the graphs that pair them the other way.
double four_quarks(const Momenta& p, const ColourFactors& colours) {
  const Line first = line(p[0], p[3]);
  const ComplexVec4 same = first.making(line(p[2], p[1]));
  const ComplexVec4 opposite = first.making(line(p[2], p[1], 1));
  const std::array crossed{line(p[0], p[1]), line(p[2], p[3])};
  const ComplexVec4 exchanged = crossed[0].making(crossed[1]) + crossed[1].making(crossed[0]);
  return colours.quark *
         (second_flavours * colours.pair * (polarization_sum(same, same) + polarization_sum(opposite, opposite)) -
          (colours.quark - 0.5 * colours.gluon) * polarization_sum(same, exchanged));
}

}  // namespace

FourJets::FourJets(double lowest_y, GluonModel gluon) : lowest_y_(lowest_y), colours_(gluon) {
  constexpr int points = 1 << 17;
  constexpr double envelope_margin = 1.2;
  for (int i = 1; i <= points && lowest_y < highest_y; ++i) {
    Momenta p;
    const double jacobian = map(lattice_point(i, 5, {}), p);
    if (jacobian == 0) continue;
    const int bin = std::min(static_cast<int>(bin_position(smallest_y(p))), bins - 1);
    for (const int kind : {0, 1}) {
      const double weight = jacobian * squared(static_cast<Kind>(kind), p);
      rates_[kind][bin] += weight / points;
      envelopes_[kind][bin] = std::max(envelopes_[kind][bin], envelope_margin * weight);
    }
  }
  for (const int kind : {0, 1}) {
    for (int bin = bins - 1; bin >= 0; --bin) {
      rates_[kind][bin] += rates_[kind][bin + 1];
      envelopes_[kind][bin] = std::max(envelopes_[kind][bin], envelopes_[kind][bin + 1]);
    }
  }
}

double FourJets::bin_position(double y) const {
  return bins * std::log(std::max(1.0, y / lowest_y_)) / std::log(highest_y / lowest_y_);
}

double FourJets::rate(Kind kind, double y) const {
  if (y >= highest_y) return 0;
  const double position = bin_position(y);
  const auto bin = static_cast<int>(position);
  const auto& rates = rates_[static_cast<int>(kind)];
  return std::lerp(rates[bin], rates[bin + 1], position - bin);
}

/// The masses of the middle pair, and of that pair with either quark, are logarithmic. So is the mass of one middle
/// parton with its outer neighbour, on a side that is chosen at random.
double FourJets::map(const UnitPoint& point, Momenta& p) const {
  const auto logarithmic = [](double uniform, double low, double high, double& jacobian) {
    const double value = low * std::pow(high / low, uniform);
    jacobian *= high > low ? value * std::log(high / low) : 0;
    return value;
  };
  double jacobian = 1.0 / 32;  // phase space and couplings, over the Born term
  const double middle = logarithmic(point[0], lowest_y_, 1 - 5 * lowest_y_, jacobian);
  // 2 p . k of the quark and of the antiquark with the pair.
  const double first = logarithmic(point[1], 2 * lowest_y_, 1 - 3 * lowest_y_ - middle, jacobian);
  const double last = logarithmic(point[2], 2 * lowest_y_, 1 - lowest_y_ - middle - first, jacobian);
  const double cosine = 1 - 2 * middle * (1 - middle - first - last) / (first * last);
  if (jacobian == 0 || cosine <= -1) return 0;
  const double mass = std::sqrt(middle);
  p[0] = 0.5 * first / mass * Vec4{0, 0, 1, 1};
  p[3] = 0.5 * last / mass * Vec4{std::sqrt(1 - cosine * cosine), 0, cosine, 1};

  const bool at_quark = point[4] < 0.5;
  const double share = std::pow(lowest_y_ / (at_quark ? first : last), point[3]);
  const double sine = 2 * std::sqrt(share * (1 - share));
  const double azimuth = 4 * pi * point[4];
  const Vec4 near =
      0.5 * mass *
      (Lorentz::z_to(p[at_quark ? 0 : 3]) * Vec4{sine * std::cos(azimuth), sine * std::sin(azimuth), 1 - 2 * share, 1});
  p[1] = at_quark ? near : reversed(near);
  p[2] = reversed(p[1]);
  if (smallest_y(p) < lowest_y_) return 0;
  return 2 * jacobian /
         (first / (pair_y(p[0], p[1]) * std::log(first / lowest_y_)) +
          last / (pair_y(p[3], p[2]) * std::log(last / lowest_y_)));
}

double FourJets::squared(Kind kind, const Momenta& p) const {
  return kind == Kind::gluons ? two_gluons(p, colours_) : four_quarks(p, colours_);
}

Momenta FourJets::sample(Kind kind, double y, Rng& rng) const {
  const double envelope = envelopes_[static_cast<int>(kind)][static_cast<int>(bin_position(y))];
  for (Momenta p;;) {
    const double jacobian = map({rng.uniform(), rng.uniform(), rng.uniform(), rng.uniform(), rng.uniform()}, p);
    if (jacobian > 0 && smallest_y(p) > y && rng.accept(jacobian * squared(kind, p) / envelope)) return p;
  }
}

bool set_four_jet_momenta(AnnihilationPartons& partons, double energy, const Momenta& massless) {
  const Vec4 pair = massless[1] + massless[2];
  const Vec4 total = massless[0] + pair + massless[3];
  const double mass = energy * pair.e;
  AnnihilationPartons three{partons[0], {.mass = mass}, partons[3]};
  if (mass <= partons[1].mass + partons[2].mass ||
      !set_three_jet_momenta(three, energy,
                             {2 * dot(total, massless[0]), 2 * dot(total, pair), 2 * dot(total, massless[3])})) {
    return false;
  }
  const Vec4 z = direction(boost_to_rest(three[0].p, three[1].p, mass));
  const Vec4 y = direction(cross3(z, boost_to_rest(three[2].p, three[1].p, mass)));
  const Vec4 unit = direction(massless[1]);
  const Vec4 p =
      decay_momentum(mass, partons[1].mass, partons[2].mass) * (unit.x * cross3(y, z) + unit.y * y + unit.z * z);
  partons[0].p = three[0].p;
  partons[1].p = boost_from_rest(on_shell(p, partons[1].mass), three[1].p, mass);
  partons[2].p = boost_from_rest(on_shell(reversed(p), partons[2].mass), three[1].p, mass);
  partons[3].p = three[2].p;
  return true;
}

}  // namespace dodona
