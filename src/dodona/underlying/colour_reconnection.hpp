#pragma once

#include <vector>

#include "dodona/core/record.hpp"
#include "dodona/core/rng.hpp"
#include "dodona/settings/underlying_config.hpp"

namespace dodona {

/// The string pieces between the final partons of a record. A piece that ends on a junction is none of them.
struct StringPieces {
  /// The parton with a colour tag, and the one with that anticolour.
  struct Piece {
    int colour_end;
    int anticolour_end;
  };

  void find(const Record& record);

  std::vector<Piece> pieces;
  std::vector<int> by_tag;
};

/// Tries swaps between random pairs of pieces, and keeps those that shorten the strings (manual 11.6, MSTP(95) = 1).
void swap_colours(const ColourConfig& config, Record& record, StringPieces& strings, Rng& rng);

/// Colour annealing: some pieces lose their ends, which then find the nearest partners (manual 11.4; M. Sandhoff and
/// P. Skands, FERMILAB-CONF-05-518-T; P. Skands, Phys. Rev. D82 (2010) 074018).
class ColourAnnealing {
 public:
  /// `interactions` is their number in the collision.
  void operator()(const ColourConfig& config, int interactions, bool of_hadrons, Record& record, Rng& rng);

 private:
  /// A loose end of a string.
  struct End {
    int parton;
    Vec4 p;
    int remnant;  ///< +1 or -1 for a parton of the remnant of a or b, else 0
    bool is_free = true;
    int neighbour = -1;  ///< at the other end of a gluon; a loop of the two may be forbidden
    int nearest = -1;
    double distance = 0;
  };

  struct FreeEnd {
    Vec4 p;
    int index;
  };

  void count_overlaps(const Record& record, bool of_hadrons);
  [[nodiscard]] double loose_chance(const ColourConfig& config, std::size_t piece, int interactions,
                                    double speed2) const;
  void loosen(const ColourConfig& config, int interactions, bool of_hadrons, Record& record, Rng& rng);
  void set_neighbours(int colour_end, int anticolour_end);
  void find_nearest(int kind, End& end, bool allows_loops, bool is_last_resort) const;
  /// Lists the ends that may choose a partner; with `only_triplets` not those of a gluon that is loose at both.
  void list_choosers(bool only_triplets);
  /// The kind and index of the chooser that is furthest from its nearest partner; -1 if none has one.
  std::array<int, 2> loneliest(bool allows_loops, bool is_last_resort);
  void connect(std::array<int, 2> indices, bool only_triplets, Record& record);
  void insert_free_gluons(Record& record);

  StringPieces strings_;
  std::array<std::vector<End>, 2> ends_;  ///< with a colour, and with an anticolour
  std::array<std::vector<FreeEnd>, 2> free_;
  std::vector<std::array<int, 2>> choosers_;  ///< kind and index
  std::vector<std::array<int, 2>> ends_of_;   ///< by entry of the record
  std::vector<std::array<int, 2>> spans_;     ///< of each piece, in bins of rapidity
  std::vector<int> overlaps_;                 ///< summed up to each bin
};

}  // namespace dodona
