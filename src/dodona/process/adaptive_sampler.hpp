#pragma once

#include <array>
#include <functional>

#include "dodona/core/rng.hpp"
#include "dodona/process/unit_point.hpp"

namespace dodona {

struct Estimate {
  double value = 0;
  double error = 0;
};

/// Importance sampling of the unit cube, adapted to a function once and then constant. Each axis has a grid as in
/// G. P. Lepage, J. Comput. Phys. 27 (1978) 192. The grid depends on the function alone, and the integral also on the
/// seed.
class AdaptiveSampler {
 public:
  using Function = std::function<double(const UnitPoint&)>;

  /// For a function that is known to vanish.
  AdaptiveSampler() = default;
  /// An `effort` below 1 takes fewer points, and makes up for them with a higher envelope.
  AdaptiveSampler(int dimensions, const Function& function, std::uint64_t seed = 0, double precision = 0.002,
                  double effort = 1);

  /// Zero if the function vanished wherever it was tried.
  [[nodiscard]] Estimate integral() const { return integral_; }
  /// A bound on the function times the Jacobian, which few points exceed.
  [[nodiscard]] double envelope() const { return envelope_; }

  /// Draws a point and returns its Jacobian.
  double sample(Rng& rng, UnitPoint& point) const;

 private:
  static constexpr int bins = 32;
  using Axis = std::array<double, bins + 1>;
  struct Highest {
    UnitPoint seed{};
    double weight = 0;
    double typical = 0;  ///< the mean weight of an accepted point
  };

  double stretch(UnitPoint& point) const;
  [[nodiscard]] double weight(const Function& function, UnitPoint seed) const;
  bool adapt(const Function& function, int points, Rng& rng);
  Highest integrate(const Function& function, double precision, Rng& rng);
  [[nodiscard]] double climb(const Function& function, Highest start, Rng& rng) const;

  [[nodiscard]] int points_for(int per_dimension) const {
    return static_cast<int>(effort_ * per_dimension * dimensions_);
  }

  int dimensions_ = 0;
  double effort_ = 1;
  std::array<Axis, std::tuple_size_v<UnitPoint>> edges_{};
  Estimate integral_;
  double envelope_ = 0;
};

/// Point `index` of an additive lattice that fills the cube evenly, moved by `shift`.
UnitPoint lattice_point(int index, int dimensions, const UnitPoint& shift);

}  // namespace dodona
