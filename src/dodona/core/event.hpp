#pragma once

#include <array>
#include <cstdint>

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"

namespace dodona {

/// The hard scattering of an event. Arrays hold side a, then side b; all is zero for `source = gun`.
struct HardScattering {
  int code = 0;  ///< subprocess number, as in the PYTHIA 6.4 manual
  std::array<int, 2> id{};
  std::array<double, 2> x{};
  std::array<double, 2> xf{};  ///< x f(x, scale^2)
  double scale = 0;            ///< of the parton distributions, in GeV
  double alpha_s = 0;
  double alpha_em = 0;
  double m_hat = 0;
  double pt_hat = 0;

  friend bool operator==(const HardScattering&, const HardScattering&) = default;
};

struct Event {
  std::int64_t number = 0;
  /// 1, but for the rare event whose cross section exceeded the envelope of the sampler.
  double weight = 1;
  /// The full history. In a collision the first two entries are the beams a and b.
  Record particles;
  /// The two incoming partons, what they make and its resonance decays, before any shower.
  Record hard_process;
  HardScattering hard;
  /// Parton-parton interactions, the hard one included.
  int interactions = 0;
  /// Failed attempts that were made again from the same hard process.
  FailureCounts retried;
  /// Hard processes that were given up on the way to this event.
  FailureCounts discarded;

  friend bool operator==(const Event&, const Event&) = default;
};

}  // namespace dodona
