#pragma once

#include <array>
#include <optional>
#include <vector>

#include "dodona/core/failure.hpp"
#include "dodona/core/record.hpp"
#include "dodona/fragmentation/string_end.hpp"

namespace dodona {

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
  };

  StringFragmentation(const StringConfig& config, const FlavourSelector& flavours, const ParticleTable& particles)
      : config_(config), flavours_(flavours), particles_(particles) {}

  /// Appends the hadrons of the partons, which stand in colour order. On failure the record is unchanged.
  Failure operator()(Record& record, IndexRange partons, Workspace& workspace, Rng& rng) const;

 private:
  using Ends = std::array<StringEnd, 2>;

  Ends cut_loop(Workspace& workspace, Rng& rng) const;
  bool fragment(Ends ends, double mass, Workspace& workspace, Rng& rng) const;
  [[nodiscard]] double stop_mass(const Ends& ends, int side, int new_flavour, Rng& rng) const;
  [[nodiscard]] std::optional<double> rescaled_z(double z, double mass2, double mt2, int new_flavour, int other_flavour,
                                                 double rest_pt2) const;
  bool join(const Ends& ends, int side, const FlavourSelector::Step& step, const Vec4& remainder, Workspace& workspace,
            Rng& rng) const;

  StringConfig config_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
