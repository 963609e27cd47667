#pragma once

#include <array>
#include <vector>

#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/model/couplings.hpp"
#include "dodona/shower/emission_weights.hpp"

namespace dodona {

/// A parton of the dipole shower. After a branching it is the daughter on its own flavour line.
struct DipoleParton {
  enum class Role : std::uint8_t { decay_product, hard, further, emitted, remnant };

  int source = -1;  ///< in the record, for one that starts the shower
  Role role = Role::decay_product;
  double highest_pt2 = 0;
  int sister = -1;  ///< the other product of its scattering or decay
  DecayCorrection correction{};
  bool corrects_photon = false;
  int dipole_tag = 0;  ///< the anticolour that it had before any reconnection; 0 for its present one

  int id = 0;
  Vec4 p{};
  double mass = 0;
  int node = 0;
  /// The partons at the other ends of its colour and its anticolour line.
  std::array<int, 2> partners{-1, -1};
  int photon_recoiler = -1;
  /// Of a gluon: the degree of its linear polarization, and the parton that marks its plane.
  double polarization = 0;
  int aunt = -1;
  bool has_moved = false;
  std::array<int, 3> stamps{};  ///< tell the present trial of each end from earlier ones
};

/// The state of one dipole shower.
struct Dipoles {
  /// The next trial that has passed its kernel and coupling, of the colour (0), anticolour (1) or charge (2) end of a
  /// parton.
  struct Trial {
    double pt2;
    int parton;
    int end;
    int stamp;
    int recoiler;
    double lowest_pt2;
    double virtuality = 0;  ///< the highest m^2 - m0^2
    double log_range = 0;   ///< of 1 - z, in its overestimate
    double lowest_fraction = 0;
    double z = 0;     ///< the energy fraction that the radiator keeps, in the rest frame of the dipole
    int emitted = 0;  ///< a gluon, a photon, or the flavour of a pair

    bool operator<(const Trial& other) const { return pt2 < other.pt2; }
  };
  struct Node {
    int id;
    std::array<int, 2> colours;
    int first_daughter = 0;
    Vec4 p{};
    double mass = 0;
    int index = 0;  ///< in the record
  };

  std::vector<DipoleParton> partons;
  std::vector<Trial> trials;  ///< a heap
  std::vector<Node> nodes;
  std::vector<int> by_tag;
  double hardest_pt2 = 0;  ///< of the branchings
};

/// The pT-ordered final-state shower, with recoils inside dipoles (manual 10.2.7).
class DipoleShower {
 public:
  DipoleShower(const Config& config, double lambda, const ParticleTable& particles);

  /// Showers `dipoles.partons`, of which the caller sets all up to `dipole_tag`. Afterwards the `source` of each of
  /// those is the entry at which its line ends.
  void operator()(Dipoles& dipoles, Record& record, Rng& rng) const;

 private:
  using Trial = Dipoles::Trial;
  struct Branching;

  void start(Dipoles& dipoles, int parton, int end, double pt2, Rng& rng) const;
  [[nodiscard]] int recoiler_of(const Dipoles& dipoles, int parton, int end) const;
  void queue_next(Dipoles& dipoles, Trial trial, Rng& rng) const;
  [[nodiscard]] double coupling_ratio(double pt2, double log_pt2) const;
  double choose_kernel(const DipoleParton& radiator, Trial& trial, Rng& rng) const;
  bool try_branching(const Dipoles& dipoles, const Trial& trial, Branching& branching, Rng& rng) const;
  static Vec4 azimuth(const Dipoles& dipoles, const Trial& trial, const Vec4& axis, Rng& rng);
  std::array<std::array<int, 2>, 2> split_lines(Dipoles& dipoles, const Trial& trial, Record& record) const;
  void branch(Dipoles& dipoles, const Trial& trial, const Branching& branching, Record& record, Rng& rng) const;

  FinalShowerConfig config_;
  EmittedDipoles emitted_dipoles_;
  const ParticleTable& particles_;
  AlphaS alpha_s_;
  double alpha_em_;
  double lowest_pt2_;
  double lowest_log_;                    ///< ln(pT^2 / Lambda3^2) there
  std::array<double, 4> lambda_logs_{};  ///< ln(Lambda3^2 / Lambda^2), from three flavours on
};

}  // namespace dodona
