#pragma once

#include <array>
#include <span>
#include <vector>

#include "dodona/shower/initial_shower.hpp"
#include "dodona/shower/pt_evolution.hpp"
#include "dodona/underlying/light_cone.hpp"
#include "dodona/underlying/multiple_interactions.hpp"

namespace dodona {

/// A collision whose hard process has been chosen.
struct HardCollision {
  const Beams& beams;
  const MultipleInteractions* interactions;  ///< null where none can occur
  const Scattering& scattering;
  double enhancement;
};

/// One interaction with its initial-state shower.
struct PartonSystem {
  Record hard;  ///< in its rest frame
  double hardness2 = 0;
  InitialCascade cascade;
  std::array<SpacelikeEnd, 2> ends;
  std::array<bool, 2> has_joined{};
  KickedPair kicked;
};

/// All interactions of a collision in the two newer models, the hard one first, and what they leave of the beams.
class PartonSystems {
 public:
  void reset(const std::array<ValenceContent, 2>& valence, int companion_power) {
    size_ = 0;
    for (const int side : {0, 1}) contents[side].reset(valence[side], companion_power);
  }

  /// The place for the next one, which keeps its memory from earlier events. It counts after `keep`.
  PartonSystem& next() {
    if (std::ssize(systems_) == size_) systems_.emplace_back();
    return systems_[size_];
  }
  void keep() { ++size_; }

  [[nodiscard]] int size() const { return size_; }
  PartonSystem& operator[](int index) { return systems_[index]; }
  const PartonSystem& operator[](int index) const { return systems_[index]; }
  std::span<PartonSystem> all() { return std::span(systems_).first(size_); }
  [[nodiscard]] std::span<const PartonSystem> all() const { return std::span(systems_).first(size_); }
  [[nodiscard]] BeamsLeft left() const { return {{contents[0].x_left(), contents[1].x_left()}, &contents}; }

  /// The initiator of a system has the index of that system.
  std::array<BeamContent, 2> contents;

 private:
  std::vector<PartonSystem> systems_;
  int size_ = 0;
};

}  // namespace dodona
