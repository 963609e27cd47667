#pragma once

#include "dodona/model/new_physics.hpp"
#include "dodona/process/family.hpp"

/// Subprocesses that follow from the vertices of a resonance.
namespace dodona {

/// Whether `resonances.tail_widths` limits the mass of a resonance.
enum class Wings : std::uint8_t { cut, kept };

/// a b -> resonance -> its open channels, for those of its vertices that a beam can offer and that `is_entrance` takes.
Subprocess s_channel(const ProcessContext& context, int id, Wings wings,
                     const std::function<bool(int a, int b)>& is_entrance = {});

/// Lists that for all vertices.
ListedProcess listed_s_channel(int code, const char* name, int id, Wings wings = Wings::kept);

/// The weight of f fbar -> vector -> 3 4 for a fermion of one chirality. The coupling in `out` holds that of the
/// fermion and the propagator, and may be a sum over several vectors.
double vector_exchange(const Kinematics& k, Chirality chirality, const SpinWidths& out);

inline DecayPoint point_of(const Kinematics& k) { return {std::sqrt(k.s), {k.mass[0], k.mass[1]}}; }
inline MassScale scale_of(const Kinematics& k) { return {std::sqrt(k.s), k.alpha_s, k.alpha_em}; }
inline Complex part_of(const Chiral& coupling, Chirality chirality) {
  return chirality == Chirality::left ? coupling.left : coupling.right;
}

/// The open share and the line shape of the products 3 and 4.
double line_factors(const Model& model, std::array<int, 2> products, const Kinematics& k);

/// 1 / (s - M^2 + i sqrt(s) Gamma(s)).
Complex running_propagator(const Model& model, int id, const MassScale& scale);

}  // namespace dodona
