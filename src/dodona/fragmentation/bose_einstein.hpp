#pragma once

#include <array>
#include <vector>

#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/model/model.hpp"

namespace dodona {

/// Shifts the momenta of identical mesons towards each other, and restores the energy (manual 12.4.3).
class BoseEinstein {
 public:
  /// A particle that may move, in the rest frame of all of them.
  struct Mover {
    int index;
    int species;  ///< its place among the mesons that attract each other, or -1
    double mass;
    Vec4 p;
    int source = -1;  ///< the entry of its W, Z or string, where that matters
    Vec4 attraction{};
    Vec4 compensation{};
    double isolation = 1;  ///< falls to 0 close to an identical meson
  };

  BoseEinstein(const BoseEinsteinConfig& config, const Model& model);

  [[nodiscard]] bool is_on() const { return config_.shape != CorrelationShape::none; }
  /// Whether a particle decays before the shifts.
  [[nodiscard]] bool is_prompt(int id) const;

  /// Appends shifted copies of the final hadrons and of their decay products. Events that cannot be balanced are left
  /// as they are.
  void operator()(Record& record, Rng& rng) const;

 private:
  /// The shifted Q, as a function of Q.
  class ShiftedQ {
   public:
    ShiftedQ() = default;
    ShiftedQ(const BoseEinsteinConfig& config, double mass, double width);
    double operator()(double q) const;

   private:
    double width_ = 0;
    std::vector<double> shifts_;  ///< (Q - Q') / Q, uniform in Q / (Q + width)
  };

  /// The shifts of all species for one radius.
  struct Shifts {
    double width = 0;
    std::array<ShiftedQ, 9> narrow{};
    std::array<ShiftedQ, 9> wide{};
  };

  [[nodiscard]] Shifts shifts_for(double width) const;
  /// Returns the entries of the first two.
  std::array<int, 2> find_sources(const Record& record, std::vector<Mover>& movers) const;
  double boson_distance(const Record& record, std::array<int, 2> bosons, Rng& rng) const;
  void attract_all(const Record& record, std::vector<Mover>& movers, Rng& rng) const;
  void attract(std::vector<Mover>& movers, std::size_t i, std::size_t j, const Shifts& shifts) const;
  void repel_neighbours(std::vector<Mover>& movers, std::size_t i, std::size_t j, double lost_energy) const;

  BoseEinsteinConfig config_;
  const Model& model_;
  Shifts same_source_;
  Shifts other_source_;
};

}  // namespace dodona
