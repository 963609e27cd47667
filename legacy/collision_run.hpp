#pragma once

#include <optional>

#include "dodona/core/external.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/generator/tally.hpp"
#include "engines.hpp"

namespace dodona::legacy {

/// What one call of PYINIT has set up.
class CollisionRun {
 public:
  /// The values of MINT(111).
  enum class Frame : std::uint8_t { none = 0, cms = 1, fixt = 2, mom3 = 3, mom4 = 4, mom5 = 5, user = 11 };

  /// Throws `Error` if the blocks and the arguments allow no events.
  CollisionRun(Frame frame, std::string beam, std::string target, double win);

  /// Fills the event, and the information on it. False if there is none: external events have run out, or an energy
  /// that varies was rejected.
  bool generate(Depth depth, bool has_new_model = false);

  /// Before the first event: the cross sections become those of `Depth::hard_process`.
  void count_hard_processes_alone();

  /// Takes /PYJETS/ from its present frame to that of the host (1), the beams (2) or the hadrons (3).
  void change_frame(int frame) const;

  [[nodiscard]] const Event& event() const { return event_; }
  [[nodiscard]] const RunInfo& info() const { return info_; }
  [[nodiscard]] Summary summary() const;

 private:
  /// The beams as the generator has them, and how they lie in the frame of the host.
  struct Geometry {
    std::array<double, 2> momenta{};
    Lorentz to_host{};
    Lorentz to_rest{};
    double energy = 0;
    std::array<double, 2> virtualities{};

    [[nodiscard]] bool has_virtual_photon() const { return virtualities[0] + virtualities[1] > 0; }
  };

  [[nodiscard]] double virtuality_of(int side) const;
  [[nodiscard]] Geometry geometry(double win) const;
  std::shared_ptr<Engine> engine(const Geometry& beams, bool has_new_model);
  bool generate_at_new_energy(Depth depth, bool has_new_model);
  bool generate_external(Engine& engine, Depth depth);
  void describe_run() const;

  Frame frame_;
  std::array<std::string, 2> names_;
  std::array<int, 2> ids_{};
  std::array<double, 2> masses_{};
  double win_;
  Geometry nominal_;
  Geometry present_;
  std::optional<ExternalRun> external_;
  Recent<Engine> engines_;
  RunInfo info_;
  std::optional<Tally> tally_;
  /// With energies that vary: the number of calls, and the sum of their weighted cross sections over the nominal one.
  std::array<double, 2> energy_sums_{};
  ExternalEvent input_;
  Event event_;
};

/// Throws `Error` before the first PYINIT, and after one that has failed.
CollisionRun& present_run();

}  // namespace dodona::legacy
