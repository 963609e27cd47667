#pragma once

#include <optional>
#include <vector>

#include "dodona/fragmentation/advanced_popcorn.hpp"
#include "dodona/fragmentation/lund_fraction.hpp"
#include "dodona/fragmentation/string_end.hpp"

namespace dodona {

/// A break, with the hadron that it closes.
struct StringBreak {
  FlavourStep step;
  double mass = 0;
  Vec4 pt{};
  double mt2 = 0;
  double z = 0;  ///< 0 until the momenta are chosen
};

/// Gives the next break at an end of a string: first its flavour, then its momenta, which may reject the flavour.
class BreakSampler {
 public:
  /// Breaks that were accepted together with an earlier one. The next stands last.
  using Pending = std::vector<StringBreak>;

  BreakSampler(const Config& config, const FlavourSelector& flavours, const ParticleTable& particles);

  StringBreak choose_flavour(const StringEnd& end, Pending& pending, Rng& rng) const {
    if (pending.empty()) return {flavours_.step(end.flavour, rng, end.gamma == 0)};
    const StringBreak next = pending.back();
    pending.pop_back();
    return next;
  }

  /// False if the break is rejected; an original diquark has then chosen its end anew.
  bool choose_momenta(StringEnd& end, StringBreak& next, Pending& pending, Rng& rng) const;

 private:
  enum class Verdict : std::uint8_t { accepted, too_early, too_heavy };

  void draw_momenta(const StringEnd& end, StringBreak& next, Rng& rng) const;
  [[nodiscard]] double room_for_fluctuation(double gamma) const;
  Verdict draw_system(StringEnd end, StringBreak& first, Pending& pending, Rng& rng) const;
  bool choose_system(StringEnd& end, StringBreak& next, Pending& pending, Rng& rng) const;

  StringConfig config_;
  std::vector<LundFraction> light_fractions_;  ///< by whether the old and the new flavour are diquarks
  bool suppresses_early_diquarks_;
  std::optional<AdvancedPopcorn> advanced_;
  std::array<double, 6> su6_shares_{};
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
