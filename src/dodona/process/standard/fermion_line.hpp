#pragma once

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"
#include "dodona/model/decay_rules.hpp"

namespace dodona {

/// A massless fermion line of one chirality, between two legs of a process.
class FermionLine {
 public:
  /// From leg a to the leg `other`, which is b or a product.
  FermionLine(const Legs& legs, int other) {
    const int helicity = legs.chirality == Chirality::right ? 1 : 0;
    const bool starts_at_a = legs.id[0] > 0;
    const int start = starts_at_a ? 0 : other;
    // Without a mass, u and v of one chirality differ only by a phase.
    ket_ = u_spinors(on_shell(legs.p[start], 0))[helicity];
    bra_ = bar(u_spinors(on_shell(legs.p[starts_at_a ? other : 0], 0))[helicity]);
    inflow_ = start < 2 ? legs.p[start] : -1 * legs.p[start];
  }

  [[nodiscard]] ComplexVec4 current() const { return dodona::current(bra_, ket_); }

  /// It emits a boson with the polarization `first` and the outgoing momentum k, and then one with `second`.
  [[nodiscard]] Complex emitting(const ComplexVec4& first, const Vec4& k, const ComplexVec4& second) const {
    return bra_ * slash(second, propagate(slash(first, ket_), inflow_ - k));
  }

 private:
  Ket ket_;
  Bra bra_;
  Vec4 inflow_;
};

}  // namespace dodona
