#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "dodona/core/failure.hpp"
#include "dodona/core/photon_class.hpp"
#include "dodona/core/record.hpp"

namespace dodona {

/// The hard scattering of an event. Arrays hold side a, then side b; all is zero for `source = gun`.
struct HardScattering {
  int code = 0;  ///< subprocess number, as in the PYTHIA 6.4 manual
  std::array<int, 2> id{};
  std::array<double, 2> x{};
  std::array<double, 2> xf{};  ///< x f(x, scale^2)
  double scale = 0;            ///< of the parton distributions, in GeV
  double alpha_s = 0;
  double alpha_em = 0;
  double m_hat = 0;      ///< of the two incoming partons
  double pt_hat = 0;     ///< in their rest frame; of the Higgs boson in a 2 -> 3 process
  double m_central = 0;  ///< the same as m_hat, but without the two fermions of a 2 -> 3 process or a fusion
  double t_hat = 0;
  double u_hat = 0;
  double cos_theta_hat = 0;
  double rapidity = 0;  ///< of the partons, in the rest frame of the beams
  double hardness = 0;  ///< the Q of the process before any factor; showers start from it
  double alpha_s_scale = 0;
  int term = 0;           ///< tells apart the colour flows and channels of a subprocess
  IndexRange products{};  ///< in `Event::hard_process`

  friend bool operator==(const HardScattering&, const HardScattering&) = default;
};

/// What happened between the beams and the hard scattering. Arrays hold side a, then side b.
struct BeamInformation {
  std::array<int, 2> initiator_id{};  ///< the partons that start the initial-state showers
  std::array<double, 2> initiator_x{};
  std::array<double, 2> primordial_kt{};
  std::array<double, 2> further_x{};  ///< what all further interactions take
  double further_pt = 0;              ///< the scalar sum over their partons
  double enhancement = 0;             ///< the activity at its impact parameter, over the mean
  bool is_reconnected = false;        ///< the strings of two bosons
  int joinings = 0;  ///< pairs of showers that could have had one mother, for `interactions.counts_joinings`

  friend bool operator==(const BeamInformation&, const BeamInformation&) = default;
};

/// The photons of an event, or the boson that a lepton exchanges with a quark. Arrays hold side a, then side b. All is
/// zero for other events, and Q^2, x and y are zero on a side without a scattered lepton.
struct BosonExchange {
  std::array<PhotonClass, 2> photon_class{};
  std::array<double, 2> q2{};  ///< in GeV^2
  std::array<double, 2> x{};   ///< Bjorken's
  std::array<double, 2> y{};
  double w = 0;                       ///< the mass of the two that collide, in GeV
  std::array<Vec4, 2> momentum{};     ///< of those two: the boson, or else the beam
  std::array<int, 2> lepton{-1, -1};  ///< the scattered one in `Event::particles`

  friend bool operator==(const BosonExchange&, const BosonExchange&) = default;
};

/// One of the collisions in an event.
struct Collision {
  int code = 0;
  int interactions = 0;
  IndexRange particles{};  ///< its two beams stand first
  Vec4 vertex{};

  friend bool operator==(const Collision&, const Collision&) = default;
};

/// The beams of one event: two PDG codes, and the momenta along +z and -z in GeV.
struct BeamPair {
  int a = 0;
  int b = 0;
  double a_momentum = 0;
  double b_momentum = 0;
};

/// A hard process that gave no event, and so lowers the cross section.
struct LostProcess {
  int code = 0;
  double weight = 0;

  friend bool operator==(const LostProcess&, const LostProcess&) = default;
};

struct Event {
  std::int64_t number = 0;
  /// 1, but for a bias that the settings ask for, and for the rare overweight event. Its mean is 1. An external event
  /// has the sign of its input, or with the strategies +-4 the weight of that in pb.
  double weight = 1;
  /// The full history. In a collision the first two entries are the beams a and b.
  Record particles;
  /// The two incoming partons, what they make and its resonance decays, before any shower.
  Record hard_process;
  HardScattering hard;
  /// Parton-parton interactions, the hard one included.
  int interactions = 0;
  /// Failed attempts that were made again from the same hard process.
  FailureCounts retried;
  /// Hard processes that were given up on the way to this event.
  FailureCounts discarded;
  /// Its cross section exceeded the envelope of the sampler; the weight holds the excess.
  bool is_overweight = false;
  BeamInformation beams;
  /// The first is the one that all other fields describe; any others are pile-up.
  std::vector<Collision> collisions;
  BosonExchange exchange;
  /// For `RunInfo::weight_names`, in the unit of `weight`.
  std::vector<double> named_weights;
  double input_weight = 0;  ///< XWGTUP of an external event
  std::vector<LostProcess> lost;

  /// Whether an external event was rejected, vetoed or given up.
  [[nodiscard]] bool empty() const { return hard_process.empty(); }

  friend bool operator==(const Event&, const Event&) = default;
};

}  // namespace dodona
