#pragma once

#include <array>
#include <cstdint>

/// How fermions pair into colour singlets, where they can in several ways (manual 9.10).
namespace dodona {

struct FourFermionAmplitudes {
  /// The pairing that the interference term favours.
  enum class Interference : std::uint8_t { neither, direct, crossed };

  double total = 1;    ///< the squared amplitude
  double direct = 1;   ///< that of the pairs 1 + 2 and 3 + 4 alone
  double crossed = 0;  ///< that of 1 + 4 and 3 + 2 alone
  Interference favoured = Interference::neither;
};

struct SixFermionOdds {
  /// For the antifermions that the first two fermions take: 12, 13, 21, 23, 31 and 32.
  std::array<double, 6> pairings{1};
  /// The chance that they are b, bbar and the products of W+ and W- from a top pair.
  double top = 0;
};

}  // namespace dodona
