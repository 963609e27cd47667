#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "dodona/core/vec4.hpp"

namespace dodona {

/// What became of a particle. The values are the status codes of the HepMC3 output.
enum class Status : std::uint8_t {
  final = 1,
  decayed = 2,  ///< a hadron or lepton
  beam = 4,
  copied = 11,      ///< lives on in a copy, shifted by a recoil or brought into colour order
  pileup = 12,      ///< a beam particle of a further collision
  exchanged = 13,   ///< the photon that a gamma/lepton beam radiates
  incoming = 21,    ///< enters the hard process
  resonance = 22,   ///< a decayed W, Z or top
  outgoing = 23,    ///< left the hard process or a resonance decay, as it was before the shower
  excited = 24,     ///< a hadron that diffraction has excited
  scattered = 31,   ///< enters a further interaction
  spacelike = 41,   ///< on the way from the beam to the hard process
  branched = 51,    ///< in a final-state shower
  fragmented = 71,  ///< a parton of a string or a cluster
};

/// The indices first .. last - 1 of a record.
struct IndexRange {
  int first = 0;
  int last = 0;

  static constexpr IndexRange only(int index) { return {index, index + 1}; }
  [[nodiscard]] constexpr int size() const { return last - first; }
  [[nodiscard]] constexpr bool empty() const { return last == first; }
  friend constexpr bool operator==(const IndexRange&, const IndexRange&) = default;
};

struct Particle {
  int id = 0;  ///< PDG code
  Status status = Status::final;
  IndexRange mothers{};
  IndexRange daughters{};
  int colour = 0;  ///< Les Houches colour tag; 0 for none
  int anticolour = 0;
  Vec4 p{};
  double mass = 0;      ///< -sqrt(-m^2) for a spacelike parton
  Vec4 vertex{};        ///< where it was made, in mm
  double lifetime = 0;  ///< proper c tau of a particle that has decayed or left the decay region, in mm
  double spin = 9;      ///< as in the Les Houches accord: 9 is unpolarized

  [[nodiscard]] bool is_final() const { return status == Status::final; }
  [[nodiscard]] bool is_coloured() const { return colour != 0 || anticolour != 0; }
  friend bool operator==(const Particle&, const Particle&) = default;
};

/// Where three colour lines end, or three anticolour lines: the carrier of a baryon number.
struct Junction {
  std::array<int, 3> colours{};
  bool is_anti = false;
  friend bool operator==(const Junction&, const Junction&) = default;
};

/// Particles with their history. Mothers stand before their daughters, and the daughters of one vertex all
/// have the same mothers, so the record is an acyclic graph as it stands.
class Record {
 public:
  static constexpr int first_colour = 501;

  [[nodiscard]] int size() const { return static_cast<int>(particles_.size()); }
  [[nodiscard]] bool empty() const { return particles_.empty(); }
  Particle& operator[](int index) { return particles_[index]; }
  const Particle& operator[](int index) const { return particles_[index]; }
  auto begin() { return particles_.begin(); }
  auto end() { return particles_.end(); }
  [[nodiscard]] auto begin() const { return particles_.begin(); }
  [[nodiscard]] auto end() const { return particles_.end(); }

  /// Appends a particle and returns its index. References into the record do not survive this.
  int add(const Particle& particle) {
    particles_.push_back(particle);
    return size() - 1;
  }

  /// Makes everything from `first_daughter` to the end of the record the daughters of `mothers`.
  void add_vertex(IndexRange mothers, Status fate, int first_daughter) {
    for (int i = mothers.first; i < mothers.last; ++i) {
      particles_[i].status = fate;
      particles_[i].daughters = {first_daughter, size()};
    }
    for (int i = first_daughter; i < size(); ++i) particles_[i].mothers = mothers;
  }

  /// Appends a final copy of a particle as its only daughter, and returns the index of the copy.
  int add_copy(int index, Status fate = Status::copied) {
    const int copy = add(particles_[index]);
    add_vertex(IndexRange::only(index), fate, copy);
    return copy;
  }

  /// The sum over a range.
  [[nodiscard]] Vec4 momentum(IndexRange range) const {
    Vec4 total;
    for (int i = range.first; i < range.last; ++i) total += particles_[i].p;
    return total;
  }

  /// The junctions that have not fragmented yet.
  std::vector<Junction>& junctions() { return junctions_; }
  [[nodiscard]] const std::vector<Junction>& junctions() const { return junctions_; }

  /// A colour tag that is not in use.
  int new_colour() { return next_colour_++; }
  /// One past the highest colour tag.
  [[nodiscard]] int colour_end() const { return next_colour_; }
  /// Reserves the tags of another record, whose particles will be copied here.
  void continue_colours_of(const Record& other) { next_colour_ = other.next_colour_; }

  /// Removes the particles, and keeps the junctions and the colour tags.
  void truncate() { particles_.clear(); }

  /// Empties the record and keeps its memory.
  void clear() {
    particles_.clear();
    junctions_.clear();
    next_colour_ = first_colour;
  }

  friend bool operator==(const Record&, const Record&) = default;

 private:
  std::vector<Particle> particles_;
  std::vector<Junction> junctions_;
  int next_colour_ = first_colour;
};

}  // namespace dodona
