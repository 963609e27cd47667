#pragma once

#include <array>
#include <vector>

#include "dodona/underlying/parton_systems.hpp"

namespace dodona {

/// All that a beam hadron falls into in the two newer models: its initiators, in the order of their systems, and then
/// its remnant.
struct BeamPartons {
  struct Parton {
    int id = 0;                    ///< 0 once it has gone into a diquark or a hadron
    std::array<int, 2> colours{};  ///< colour and anticolour
    bool is_valence = false;
    int partner = -1;  ///< of a sea pair
    double x = 0;
    double mass = 0;
    Vec4 p{};
    /// For an initiator: the rapidity of its system, and for a remnant one beyond all of those.
    double rapidity = 0;
    /// Where each of its colour lines leads, for the length of strings.
    std::array<Vec4, 2> ends{};
  };

  /// A colour line between two partons. Colour runs from `outer` to `inner` in a baryon, and anticolour in an
  /// antibaryon. The inner end of a leg is its junction.
  struct Line {
    int inner;
    int outer;
  };
  static constexpr int junction = -1;

  [[nodiscard]] bool is_remnant(int index) const { return index == junction || index >= initiators; }

  int hadron = 0;
  int initiators = 0;
  std::vector<Parton> partons;
  std::vector<Line> lines;
  /// The tags of the legs, if the junction is not inside a diquark or a baryon.
  SmallVector<int, 3> legs;
};

/// Colour tags that have turned out to be one line.
class JoinedTags {
 public:
  void reset(int colour_end) {
    parents_.resize(colour_end - Record::first_colour);
    for (int tag = Record::first_colour; int& parent : parents_) parent = tag++;
  }
  void join(int a, int b) { parents_[(*this)(a)-Record::first_colour] = (*this)(b); }

  /// The tag that stands for all that are joined with this one.
  int operator()(int tag) const {
    while (tag != 0 && tag - Record::first_colour < std::ssize(parents_) && parents_[tag - Record::first_colour] != tag)
      tag = parents_[tag - Record::first_colour];
    return tag;
  }

 private:
  std::vector<int> parents_;
};

/// The memory of the remnants in the two newer models.
struct CorrelatedBeams {
  std::array<BeamPartons, 2> sides;
  JoinedTags tags;
  std::vector<int> order;
  std::vector<double> weights;
  std::vector<Vec4> kicks;
};

}  // namespace dodona
