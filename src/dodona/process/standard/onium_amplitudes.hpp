#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "dodona/model/amplitude/complex_vec4.hpp"
#include "dodona/settings/process_config.hpp"

namespace dodona {

/// A heavy quark pair by its spin, orbit and colour. The octet P wave is summed over J.
enum class FockState : std::uint8_t {
  singlet_3s1,
  octet_3s1,
  octet_1s0,
  octet_3pj,
  singlet_3p0,
  singlet_3p1,
  singlet_3p2
};

/// g g -> onium g, q g -> q onium and q qbar -> g onium; t is that between the incoming and the outgoing parton.
enum class OniumChannel : std::uint8_t { gluons, quark_gluon, quarks };

constexpr bool is_octet(FockState state) { return state >= FockState::octet_3s1 && state <= FockState::octet_3pj; }

/// A helicity or an element of the density matrix along an axis: of J for a singlet, and of S for an octet.
struct OniumSpin {
  OniumFrame frame;
  OniumState state;
  std::array<double, 2> x{1, 1};  ///< of the two incoming partons, in the order of the matrix element
  bool is_mirrored = false;       ///< the first of them comes from beam b
};

/// (s^2 / pi) d(sigma) / dt over alpha_s^3 and the NRQCD matrix element, for an onium of unit mass. It comes from the
/// projected amplitudes of A. Petrelli et al., Nucl. Phys. B514 (1998) 245. For a P wave the element is that of J = 0.
double projected_onium(FockState state, OniumChannel channel, double s, double t, std::optional<OniumSpin> spin = {});

/// The same without polarization, in closed form.
double unpolarized_onium(FockState state, OniumChannel channel, double s, double t);

}  // namespace dodona
