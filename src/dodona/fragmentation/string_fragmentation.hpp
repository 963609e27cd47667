#pragma once

#include <array>
#include <optional>
#include <vector>

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/fragmentation/break_sampler.hpp"

namespace dodona {

/// What each step asks about the flavour at an end.
struct EndTraits {
  double mass = 0;
  bool is_diquark = false;
  /// A heavy quark is closed into its hadron first, then a new diquark, then an original diquark.
  std::array<int, 2> urgency{};  ///< if it is new, and if it is original
};

/// Lund fragmentation of one string, open or closed, with any number of gluons (manual 12.2).
class StringFragmentation {
 public:
  struct Hadron {
    int id;
    double mass;
    Vec4 p;
  };

  struct Workspace {
    std::vector<Vec4> partons;
    StringSheet sheet;
    std::array<std::vector<Hadron>, 2> hadrons;  ///< from either end
    std::array<BreakSampler::Pending, 2> pending;
    std::vector<int> leg_partons;  ///< of junctions
    std::vector<Particle> leg_hadrons;
  };

  StringFragmentation(const Config& config, const Flavours& flavours, const ParticleTable& particles);

  /// Appends the hadrons of the partons, which stand in colour order. On failure the record is unchanged.
  Failure operator()(Record& record, IndexRange partons, Workspace& workspace, Rng& rng) const;

  /// Fills `workspace.hadrons` from `workspace.partons`, which are given in their rest frame. The flavours of the two
  /// ends are those of gluons for a closed loop.
  bool fragment_at_rest(std::array<int, 2> flavours, double mass, Workspace& workspace, Rng& rng) const;

  /// Fills `workspace.hadrons[0]` from the first of `workspace.partons` on, as long as the hadrons have no more than
  /// `energy`. Returns the quark that is left, or 0 on failure.
  int fragment_leg(int flavour, double energy, Workspace& workspace, Rng& rng) const;

 private:
  using Ends = std::array<StringEnd, 2>;

  [[nodiscard]] const EndTraits& traits_of(int flavour) const;
  void open_ends(Ends& ends, const Workspace& workspace, Rng& rng) const;
  Ends cut_loop(Workspace& workspace, Rng& rng) const;
  bool fragment(Ends& ends, double mass, Workspace& workspace, Rng& rng) const;
  [[nodiscard]] std::optional<double> rescaled_z(double z, double mass2, double mt2, int new_flavour, int other_flavour,
                                                 double rest_pt2) const;
  bool join(const Ends& ends, int side, const FlavourSelector::Step& step, const Vec4& remainder, Workspace& workspace,
            Rng& rng) const;

  StringConfig config_;
  const FlavourSelector& flavours_;
  const FlavourSelector& typical_flavours_;
  BreakSampler breaks_;
  const ParticleTable& particles_;
  std::array<EndTraits, 56> traits_{};
};

}  // namespace dodona
