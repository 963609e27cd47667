#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "dodona/core/rng.hpp"
#include "dodona/pdf/hadron_distribution.hpp"

namespace dodona {

/// The antiquark that a sea quark at `sea_x` leaves, if both come from a gluon (1 - x)^power / x (manual 11.3.1).
class Companion {
 public:
  Companion() = default;
  Companion(double sea_x, int power);

  /// Of one quark.
  [[nodiscard]] double xf(double x) const;
  [[nodiscard]] double mean_x() const { return mean_x_; }
  double sample(Rng& rng) const;

 private:
  double sea_x_ = 0;
  int power_ = 0;
  double norm_ = 0;
  double mean_x_ = 0;
};

/// The valence quarks of a hadron, and the momentum that each has on average.
struct ValenceContent {
  ValenceContent(int id, const HadronDistribution& distribution);

  struct Flavour {
    int id;
    int count;
    double mean_x;
  };
  int hadron;
  const HadronDistribution* pdf;
  std::vector<Flavour> flavours;
};

/// The initiators that a hadron has given so far, and the distributions of what it has left (manual 11.3.1).
class BeamContent {
 public:
  enum class Kind : std::uint8_t { gluon, valence, sea };
  struct Parton {
    int id = 0;
    double x = 0;
    Kind kind = Kind::gluon;
    int partner = -1;       ///< the other initiator of a sea pair
    Companion companion{};  ///< of a sea quark without one

    [[nodiscard]] bool has_companion() const { return kind == Kind::sea && partner < 0; }
  };
  /// x f by origin. The sea holds the gluon.
  struct Parts {
    Densities sea;
    Densities valence;
    Densities companions;
  };

  void reset(const ValenceContent& valence, int companion_power);

  [[nodiscard]] const ValenceContent& valence() const { return *valence_; }
  [[nodiscard]] const std::vector<Parton>& partons() const { return partons_; }
  [[nodiscard]] double x_left() const { return x_left_; }
  /// How many quarks are left of the valence flavour at that index.
  [[nodiscard]] int valence_left(std::size_t flavour) const { return valence_left_[flavour]; }

  /// For a further parton, or for the initiator at `own`, whose momentum and flavour are then still in the beam.
  [[nodiscard]] Parts parts(double x, double q2, int own = -1) const;
  [[nodiscard]] Densities at(double x, double q2, int own = -1) const;

  /// Adds an initiator, or replaces the one at `index`. A quark becomes valence, sea or companion by their densities.
  void take(int index, int id, double x, double q2, Rng& rng);
  /// The initiator has come from a parton of its own kind.
  void move(int index, double x);

 private:
  static double companion_xf(const Parton& sea, double x, double available) {
    return sea.companion.xf(x / (available + sea.x));
  }
  void update();

  const ValenceContent* valence_ = nullptr;
  int companion_power_ = 0;
  std::vector<Parton> partons_;
  std::array<int, 3> valence_left_{};
  double x_left_ = 1;
  /// The shares of the momentum that sea and gluons have in the whole hadron, and in what is left.
  double whole_sea_share_ = 1;
  double sea_share_ = 1;
};

}  // namespace dodona
