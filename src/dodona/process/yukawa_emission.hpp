#pragma once

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// f V -> f' S: a massless fermion absorbs a photon or gluon and emits a scalar. Returns the mean |M|^2 for a unit
/// Yukawa coupling of one chirality. The incoming charge is the sum of the two that go out.
inline double yukawa_emission(const Kinematics& k, double fermion_charge, double scalar_charge, int fermion_leg = 0) {
  const double mass = k.mass[fermion_leg];
  const double half = 0.5 * std::sqrt(k.s);
  const Vec4 incoming{0, 0, half, half};
  const Vec4 boson = reversed(incoming);
  const Vec4 outgoing = on_shell({std::sqrt(k.pt2), 0, (1 - 2 * fermion_leg) * half * k.beta * k.cos_theta, 0}, mass);
  const Vec4 scalar = incoming + boson - outgoing;
  const Ket start = u_spinors(incoming)[0];
  double sum = 0;
  for (const Vec4& e : polarizations(boson)) {
    const Ket line = (fermion_charge + scalar_charge) * propagate(slash(e, start), incoming + boson) +
                     fermion_charge * slash(e, propagate(start, outgoing - boson, mass)) +
                     -scalar_charge * dot(e, scalar) / dot(boson, scalar) * start;
    for (const Ket& end : u_spinors(outgoing, mass)) sum += std::norm(bar(end) * line);
  }
  return sum / 4;
}

}  // namespace dodona
