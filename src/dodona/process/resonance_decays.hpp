#pragma once

#include <array>
#include <optional>

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/model/gamma_z.hpp"
#include "dodona/model/model.hpp"
#include "dodona/process/listed_decays.hpp"

namespace dodona {

/// Decays the resonances in the record of a hard process, down to particles that are none (manual 7.6).
class ResonanceDecays {
 public:
  /// What the process or decay that made some particles says about their decays.
  struct Origin {
    GammaZ::Source z_source{};
    /// Correlates the angles, if it is set. `legs` are the entries of a, b, 3 and 4.
    const PolarizedSquare* polarized = nullptr;
    std::array<int, 4> legs{};
    /// The angle of a single resonance at rest, where the cuts have chosen it.
    std::optional<double> cos_theta{};
    /// For a resonance whose parent was one of a pair.
    ChannelGroup group = ChannelGroup::alone;
    /// Where a process has chosen the channel of its single resonance, and correlates the decays of those products with
    /// the first two `legs`.
    const ResonanceChannel* channel = nullptr;
    const PolarizedSquare* of_products = nullptr;
    /// The mass windows of the card act on the products of a first decay alone.
    bool is_first_decay = true;
  };

  ResonanceDecays(const Config& config, const Model& model);

  /// Whether there is a way to decay this resonance.
  [[nodiscard]] bool knows(int id) const {
    return listed_.decays(id) ? listed_.has_open_channel(id) : model_.resonances.decays(id);
  }

  /// Decays the final resonances among particles that were made together.
  Failure operator()(Record& record, IndexRange siblings, const Origin& origin, Rng& rng) const;

  /// Decays one, even if it hadronizes first.
  Failure decay_alone(Record& record, int index, Rng& rng) const;

  /// Fills in the masses that are 0: a Breit-Wigner shape for a resonance, times the rate of the parent's decay.
  /// The parent is 0 for a scattering.
  Failure choose_masses(int parent, double parent_mass, std::array<int, 2> products, std::array<double, 2>& masses,
                        Rng& rng, bool has_windows = true) const;

 private:
  /// The rates of a resonance's channels at its mass.
  using Rates = SmallVector<OpenShare, 96>;

  [[nodiscard]] Rates rates(const Particle& parent, const GammaZ::Source& source) const;
  Failure draw_masses(int parent, double parent_mass, std::array<int, 2> products, const std::array<Window, 2>& ranges,
                      bool is_ordered, std::array<double, 2>& masses, Rng& rng) const;
  /// Null if none is open.
  [[nodiscard]] const ResonanceChannel* choose_channel(int id, const Rates& rates, ChannelGroup group, Rng& rng) const;
  Failure decay(Record& record, int index, const ResonanceChannel& channel, const Origin& origin, Rng& rng) const;

  Failure decay_together(Record& record, std::span<const int> parents, const Origin& origin, Rng& rng) const;
  [[nodiscard]] Origin origin_of_products(const Record& record, int parent, ChannelGroup group,
                                          const Origin& origin) const;

  const Model& model_;
  ListedDecays listed_;
  Window first_window_;
  Window second_window_;
  Window open_window_;
  bool correlations_;
};

}  // namespace dodona
