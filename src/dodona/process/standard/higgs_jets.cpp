// A Higgs boson with a jet, through quark loops (manual 8.5.1; R. K. Ellis, I. Hinchliffe, M. Soldate and J. J. van der
// Bij, Nucl. Phys. B297 (1988) 221).
#include "dodona/core/error.hpp"
#include "dodona/model/higgs_decays.hpp"
#include "dodona/model/higgs_loops.hpp"
#include "dodona/model/loop_functions.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"

namespace dodona {
namespace {

using pdg::g;

/// The amplitudes of g g -> g h for one quark, whose mass is the unit of the invariants.
class GluonLoop {
 public:
  explicit GluonLoop(const std::array<double, 3>& invariants) : v_(invariants), higgs_(v_[0] + v_[1] + v_[2]) {
    for (int i = 0; i < 3; ++i) {
      const double s = v_[(i + 1) % 3];
      const double u = v_[(i + 2) % 3];
      const double c = v_[i] / (s * u);
      w1_[i] = bubble(v_[i]) - bubble(higgs_);
      w2_[i] = triangle(v_[i]);
      w3_[i] = box_part(c, higgs_) - box_part(c, s) - box_part(c, u);
    }
  }

  /// A2 with each invariant first, and A4. For a heavy quark they are -s^2 / (3 m^4) and -1 / 3.
  [[nodiscard]] std::array<Complex, 4> amplitudes() const {
    std::array<Complex, 4> result{};
    for (int i = 0; i < 3; ++i) {
      result[i] = b2(i, (i + 1) % 3) + b2(i, (i + 2) % 3);
      result[3] += (-2.0 / 3 + (1 / higgs_ - 0.25) * (w2_[i] - w2_higgs_ + w3_[i])) / higgs_;
    }
    return result;
  }

 private:
  [[nodiscard]] Complex b2(int i, int j) const {
    const auto [s, t, u] = std::tuple(v_[i], v_[j], v_[3 - i - j]);
    return (s * (u - s) / (s + u) + 2 * u * t * (u + 2 * s) / square(s + u) * w1_[j] +
            (1 - 0.25 * s) * (0.5 * (w2_[i] + w2_higgs_) - w2_[j] + w3_[j]) +
            s * s * (2 / square(s + u) - 0.5 / (s + u)) * (w2_[j] - w2_higgs_) +
            0.5 * u * t / s * (w2_higgs_ - 2.0 * w2_[j]) + 0.125 * (s - 12 - 4 * u * t / s) * w3_[i]) /
           square(higgs_);
  }

  std::array<double, 3> v_;
  double higgs_;
  Complex w2_higgs_ = triangle(higgs_);
  std::array<Complex, 3> w1_;
  std::array<Complex, 3> w2_;
  std::array<Complex, 3> w3_;
};

/// The loops, normalized so that one heavy quark gives the width into gluons for a unit loop factor.
class Loops {
 public:
  Loops(const ProcessContext& context, int id)
      : model_(context.model),
        higgs_(neutral_higgs(model_.higgs, id)),
        widths_(model_, id),
        is_exact_(context.config.process.loop_flavours == 0) {
    if (is_exact_ && higgs_.is_odd())
      throw Error(context.config.origin_of("process.loop_flavours") +
                  ": the exact loops are those of an even Higgs boson, not of A0");
  }

  /// Gamma(h -> g g) / m^3 times (m^8 + s^4 + t^4 + u^4), or what takes its place.
  [[nodiscard]] double gluons(const Kinematics& k) const {
    const double mass4 = square(square(k.mass[1]));
    if (!is_exact_) return width(k) * (square(mass4) + square(k.s * k.s) + square(k.t * k.t) + square(k.u * k.u));
    std::array<Complex, 4> sums{};
    for (int quark = pdg::down; quark <= 2 * model_.couplings.generations(); ++quark) {
      const double mass2 = square(model_.particles.mass(quark));
      if (mass2 < 1e-5 * square(k.mass[1])) continue;  // its share is below 1e-3
      const std::array<Complex, 4> amplitudes = GluonLoop({k.s / mass2, k.t / mass2, k.u / mass2}).amplitudes();
      for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += higgs_.factor(quark) * amplitudes[i];
    }
    return unit(k) * square(mass4) *
           (std::norm(sums[0]) + std::norm(sums[1]) + std::norm(sums[2]) + std::norm(sums[3]));
  }

  /// Gamma(h -> g g) / m^3, with one gluon at this squared mass.
  [[nodiscard]] double virtual_gluon(const Kinematics& k, double gluon2) const {
    return is_exact_ ? unit(k) * std::norm(HiggsLoops(model_, higgs_.id).gluons(square(k.mass[1]), gluon2)) : width(k);
  }

  [[nodiscard]] double flux(const Kinematics& k) const {
    return per_angle(k) * k.alpha_s * line_factor(model_, higgs_.id, k.mass[1]).alone();
  }

 private:
  [[nodiscard]] double unit(const Kinematics& k) const {
    return widths_.unit({1, k.alpha_s, k.alpha_em}) * square(k.alpha_s / pi);
  }
  [[nodiscard]] double width(const Kinematics& k) const {
    return widths_.gluons(model_.resonances.at(k.mass[1])) / std::pow(k.mass[1], 3);
  }

  const Model& model_;
  NeutralHiggs higgs_;
  HiggsWidths widths_;
  bool is_exact_;
};

Subprocess with_jet(int higgs, FlavourPairs incoming, Subprocess::TermsFunction terms) {
  return {{std::move(incoming)}, std::move(terms), {.massive = {0, higgs}}, Radiation::jets};
}

Subprocess jet_from_quarks(const ProcessContext& context, int higgs) {
  return with_jet(higgs, annihilating(Fermions::quarks),
                  [higgs, loops = Loops(context, higgs)](const Kinematics& k, const FlavourPair&) {
                    return Terms{{2.0 / 3 * loops.flux(k) * loops.virtual_gluon(k, k.s) * (k.t * k.t + k.u * k.u) / k.s,
                                  {g, higgs},
                                  flows::pair_to_gluon}};
                  });
}

Subprocess from_quark_and_gluon(const ProcessContext& context, int higgs) {
  return with_jet(higgs, with_boson(Fermions::quarks, g),
                  [higgs, loops = Loops(context, higgs)](const Kinematics& k, const FlavourPair& pair) {
                    return Terms{{loops.flux(k) / 12 * loops.virtual_gluon(k, k.t) * (k.s * k.s + k.u * k.u) / -k.t,
                                  {pair.first, higgs},
                                  flows::absorbed_gluon}};
                  });
}

Subprocess jet_from_gluons(const ProcessContext& context, int higgs) {
  return with_jet(higgs, {{g, g}}, [higgs, loops = Loops(context, higgs)](const Kinematics& k, const FlavourPair&) {
    Terms terms;
    add_both_ways(terms, 3.0 / 16 * loops.flux(k) * loops.gluons(k) / (k.s * k.t * k.u), {g, higgs},
                  flows::gluons_to_gluon);
    return terms;
  });
}

}  // namespace

void list_higgs_jets_of(ProcessList& list, int id) {
  list.insert(list.end(), {listed_higgs(id, {111, 183, 188}, "q qbar -> g {}", jet_from_quarks),
                           listed_higgs(id, {112, 184, 189}, "q g -> q {}", from_quark_and_gluon),
                           listed_higgs(id, {113, 185, 190}, "g g -> g {}", jet_from_gluons)});
}

}  // namespace dodona
