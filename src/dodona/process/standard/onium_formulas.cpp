// The unpolarized cross sections of R. Gastmans, W. Troost and T. T. Wu, Nucl. Phys. B291 (1987) 731, and of P. Cho and
// A. K. Leibovich, Phys. Rev. D53 (1996) 6203. A test holds each to the projected amplitudes.
#include "dodona/core/units.hpp"
#include "dodona/process/standard/onium_amplitudes.hpp"

namespace dodona {
namespace {

/// In the symmetric functions p = s t + t u + u s and q = s t u.
double from_gluons(FockState state, double p, double q) {
  const double poles2 = square(q - p);
  const double p2 = p * p;
  const double soft = p2 * p2 * square(1 - p);
  switch (state) {
    case FockState::singlet_3s1: return 20.0 / 81 * (p2 - q) / poles2;
    case FockState::octet_3s1: return (19 - 27 * p) * (p2 - q) / (18 * poles2);
    case FockState::octet_1s0: return 1.25 * (p2 - q) * (square(1 - p) + 2 * q) / (q * poles2);
    case FockState::octet_3pj:
      return 5 *
             (7 * soft + q * (p2 * (13 * p2 - 10 * p * p2 - p - 7) +
                              q * (p * (22 - 34 * p + 40 * p2 + 3 * p * p2) + q * (7 * p - 39 * p2 - 15 + 21 * q)))) /
             (q * square(poles2));
    case FockState::singlet_3p0:
      return 8.0 / 9 *
             (9 * soft +
              q * (-6 * p * p2 * (2 - 5 * p + p2) + q * (-p2 * (1 + 2 * p - p2) + q * (2 * p * (1 - p) + 6 * q)))) /
             (q * square(poles2));
    case FockState::singlet_3p1:
      return 8.0 / 3 * p2 * (p2 * (1 - 4 * p) + 2 * q * (p2 + 5 * p - 1) - 15 * q * q) / square(poles2);
    case FockState::singlet_3p2: break;
  }
  return 8.0 / 9 *
         (12 * soft +
          q * (-3 * p * p2 * (8 - p + 4 * p2) + q * (-2 * p2 * (7 - 43 * p - p2) + q * (p * (16 - 61 * p) + 12 * q)))) /
         (q * square(poles2));
}

double from_quark_and_gluon(FockState state, double s, double t, double u) {
  const double squares = s * s + u * u;
  const double pole2 = square(t - 1);
  switch (state) {
    case FockState::singlet_3s1: return 0;
    case FockState::octet_3s1: return -(4 * squares - s * u) * (squares + 2 * t) / (27 * s * u * pole2);
    case FockState::octet_1s0: return -5.0 / 18 * squares / (t * pole2);
    case FockState::octet_3pj:
      return -10.0 / 9 * ((7 + t) * squares + 4 * t * (2 - square(1 - u) - square(1 - s))) / (t * pole2 * (1 - t));
    case FockState::singlet_3p0: return -16.0 / 81 * square(t - 3) * squares / (t * square(pole2));
    case FockState::singlet_3p1: return -32.0 / 27 * (4 * s * u + t * squares) / square(pole2);
    case FockState::singlet_3p2: break;
  }
  return -32.0 / 81 * ((6 + t * t) * pole2 - 2 * s * u * (t * t + 6 * (1 - t))) / (t * square(pole2));
}

}  // namespace

double unpolarized_onium(FockState state, OniumChannel channel, double s, double t) {
  const double u = 1 - s - t;
  if (channel == OniumChannel::gluons) return pi * from_gluons(state, s * t + t * u + u * s, s * t * u);
  return pi * (channel == OniumChannel::quark_gluon ? from_quark_and_gluon(state, s, t, u)
                                                    : -8.0 / 3 * from_quark_and_gluon(state, t, s, u));
}

}  // namespace dodona
