#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace dodona {

/// Why one attempt of a stage gave no result. These are expected, so they are values, not exceptions.
enum class [[nodiscard]] Failure : std::uint8_t {
  none,
  hard_process_closed,
  resonance_decay_closed,
  initial_shower_kinematics,
  remnant_kinematics,
  not_a_colour_singlet,
  below_hadron_threshold,
  string_did_not_close,
  decay_closed,
  momentum_unbalanced,
  charge_unbalanced,
  vetoed,
};

inline constexpr std::size_t failure_kinds = static_cast<std::size_t>(Failure::vetoed) + 1;

constexpr bool failed(Failure failure) { return failure != Failure::none; }

constexpr std::string_view describe(Failure failure) {
  switch (failure) {
    case Failure::none: return "no failure";
    case Failure::hard_process_closed: return "no phase space for the products of the hard process";
    case Failure::resonance_decay_closed: return "no open decay channel at the mass of a resonance";
    case Failure::initial_shower_kinematics: return "no phase space for the initial-state shower";
    case Failure::remnant_kinematics: return "too little energy left for the beam remnants";
    case Failure::not_a_colour_singlet: return "partons that form no colour singlet";
    case Failure::below_hadron_threshold: return "a colour singlet too light to make hadrons";
    case Failure::string_did_not_close: return "a string whose last two hadrons could not be made";
    case Failure::decay_closed: return "no open decay channel at the mass of a particle";
    case Failure::momentum_unbalanced: return "four-momentum not conserved";
    case Failure::charge_unbalanced: return "charge not conserved";
    case Failure::vetoed: return "a veto by the hook of the program";
  }
  return "unknown failure";
}

/// A count for each cause.
class FailureCounts {
 public:
  std::int64_t& operator[](Failure cause) { return counts_[static_cast<std::size_t>(cause)]; }
  std::int64_t operator[](Failure cause) const { return counts_[static_cast<std::size_t>(cause)]; }

  FailureCounts& operator+=(const FailureCounts& other) {
    for (std::size_t i = 0; i < failure_kinds; ++i) counts_[i] += other.counts_[i];
    return *this;
  }
  [[nodiscard]] std::int64_t total() const {
    std::int64_t sum = 0;
    for (const std::int64_t count : counts_) sum += count;
    return sum;
  }
  friend bool operator==(const FailureCounts&, const FailureCounts&) = default;

 private:
  std::array<std::int64_t, failure_kinds> counts_{};
};

/// Visits the description and the count of each cause that came up.
template <class Visit>
void for_each_cause(const FailureCounts& counts, const Visit& visit) {
  for (std::size_t kind = 0; kind < failure_kinds; ++kind) {
    const auto cause = static_cast<Failure>(kind);
    if (counts[cause] > 0) visit(describe(cause), counts[cause]);
  }
}

}  // namespace dodona
