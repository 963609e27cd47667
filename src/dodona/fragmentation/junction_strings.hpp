#pragma once

#include <optional>
#include <span>
#include <vector>

#include "dodona/fragmentation/string_fragmentation.hpp"

namespace dodona {

/// Reduces strings with junctions to ordinary ones: two legs of each junction fragment, and what is left of them is
/// a diquark at the end of the third (manual 12.2.5).
class JunctionStrings {
 public:
  JunctionStrings(const Config& config, const StringFragmentation& strings)
      : config_(config.junctions),
        constituent_mass_(config.strings.constituent_mass),
        lightest_string_(config.strings.cluster_mass),
        vector_diquark_share_(vector_diquark_share(config.flavour)),
        strings_(strings) {}

  /// Leaves the record without junctions.
  Failure operator()(Record& record, StringFragmentation::Workspace& workspace, Rng& rng) const;

  /// The partons from a junction outwards. A leg that ends on another junction goes on with the partons beyond it.
  struct Leg {
    int tag = 0;
    std::span<const int> partons{};
    int far_junction = -1;
    std::size_t before_far_junction = 0;
  };
  using Legs = std::array<Leg, 3>;

 private:
  struct Remainder;

  [[nodiscard]] Vec4 pull(const Record& record, const Leg& leg, const Vec4& velocity) const;
  [[nodiscard]] Vec4 velocity_of(const Record& record, const Legs& legs) const;
  bool annihilate(Record& record, const Legs& legs, std::vector<int>& store) const;
  std::optional<Remainder> fragment_two_legs(const Record& record, const Legs& legs, const Vec4& velocity,
                                             double used_share, StringFragmentation::Workspace& workspace,
                                             Rng& rng) const;
  Failure reduce(Record& record, Legs legs, StringFragmentation::Workspace& workspace, Rng& rng) const;

  JunctionConfig config_;
  ConstituentMasses constituent_mass_;
  double lightest_string_;
  double vector_diquark_share_;
  const StringFragmentation& strings_;
};

}  // namespace dodona
