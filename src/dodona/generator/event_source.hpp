#pragma once

#include "dodona/core/error.hpp"
#include "dodona/core/event.hpp"
#include "dodona/core/present.hpp"
#include "dodona/core/run_info.hpp"
#include "dodona/generator/collider.hpp"
#include "dodona/process/photon_flux.hpp"
#include "dodona/process/scattering.hpp"

namespace dodona {

/// How often the parton level of one hard process is tried.
inline constexpr int most_parton_levels = 6;

/// Whether `has_room_for_event` sees this cause: it makes no strings and decays no hadrons.
constexpr bool is_lack_of_room(Failure cause) {
  return cause == Failure::hard_process_closed || cause == Failure::resonance_decay_closed ||
         cause == Failure::initial_shower_kinematics || cause == Failure::remnant_kinematics ||
         cause == Failure::below_hadron_threshold;
}

/// The photons of the present hard process.
struct PhotonChoice {
  PhotonChoice(Beams of_class, bool has_hard_process) : beams(std::move(of_class)), is_hard(has_hard_process) {}

  Beams beams;  ///< the two that collide
  bool is_hard;
  std::size_t event_class = 0;
  int attempts = 0;
  double weight = 1;
  PhotonPoint point;
  PhotonMomenta momenta;
  std::array<int, 2> hadrons{};  ///< the beam, or the vector meson that stands for it
  std::array<DiffractiveState, 2> diffractive{};
  std::optional<MultipleInteractions> interactions;
};

struct ExternalScattering;

/// What a source has chosen for the present hard process, and keeps while the rest is tried again.
struct HardChoice {
  const Collider* collider = nullptr;  ///< null at first for the beams of the settings
  int soft_code = 0;
  Scattering scattering{};
  double enhancement = 0;
  std::optional<PhotonChoice> photons{};
  const ExternalScattering* external = nullptr;
  bool has_sampled_losses = false;  ///< the cross section already lacks the hard processes without room for an event

  /// Whether the cross section stands if this attempt fails for that cause.
  [[nodiscard]] bool loses_nothing(Failure cause) const {
    return soft_code != 0 || (has_sampled_losses && is_lack_of_room(cause)) || photons || external != nullptr;
  }
  PhotonChoice& photon_choice() { return present(photons); }
  [[nodiscard]] const PhotonChoice& photon_choice() const { return present(photons); }
};

/// Adds the beams, and the number of their parton distributions.
inline void describe_beams(const Beams& beams, int proton_set, RunInfo& info) {
  for (const int side : {0, 1}) {
    info.beam_ids[side] = beams[side].id;
    info.beam_energies[side] = beams[side].lab_momentum.e;
  }
  const auto is_meson = [&](int side) { return beams[side].hadron && !pdg::is_baryon(beams[side].id); };
  if (beams[0].hadron || beams[1].hadron) info.pdf_id = is_meson(0) || is_meson(1) ? -1 : proton_set;
}

/// Whether one of the parton levels that `make` writes into `event.particles` leaves room for hadrons.
template <class Make>
bool has_room_for_event(const Stages& stages, Event& event, Workspace& workspace, const Make& make) {
  for (int attempt = 0; attempt < most_parton_levels; ++attempt) {
    event.particles.clear();
    event.particles.continue_colours_of(event.hard_process);
    if (failed(make())) continue;
    if (!stages.config.hadronize || !failed(stages.collapse_clusters(event.particles, workspace))) return true;
  }
  return false;
}

/// The part of an event before hadronization.
class EventSource {
 public:
  EventSource() = default;
  EventSource(const EventSource&) = delete;
  EventSource& operator=(const EventSource&) = delete;
  virtual ~EventSource() = default;

  /// Adds beams, processes and notes.
  virtual void describe(RunInfo& info) const = 0;

  /// Lowers the cross sections of those processes to that of their complete events, where these are known to be fewer.
  virtual void subtract_losses(RunInfo& /*info*/) const {}

  /// For beams that vary from event to event. Throws `Error` where they cannot.
  [[nodiscard]] virtual Collider collider_of(const BeamPair& /*pair*/) const {
    throw Error("beams that vary need source = collisions");
  }
  /// Of the selected processes there, in pb.
  [[nodiscard]] virtual double cross_section(const Collider& /*collider*/) const { return 0; }

  /// Fills `event.hard_process` and `event.hard`.
  virtual Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const = 0;

  /// Fills the empty `event.particles`, up to the partons and particles that are to hadronize.
  virtual Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const = 0;

  [[nodiscard]] virtual bool hadronizes() const { return true; }

  /// Takes both records from the frames in which they were made to the laboratory.
  virtual void boost_to_laboratory(const HardChoice& /*choice*/, Event& /*event*/) const {}
};

}  // namespace dodona
