#pragma once

#include <optional>

#include "dodona/fragmentation/flavour_selector.hpp"
#include "dodona/fragmentation/string_sheet.hpp"

namespace dodona {

/// The latest break on one side of a string, from which the next hadron starts (manual 12.2.4).
struct StringEnd {
  int side = 0;
  EndFlavour flavour;
  /// The region of the break: the pieces, counted from this end, whose forward and backward sides span it.
  int forward_piece = 0;
  int backward_piece = 0;
  /// Its place there: the fraction of the forward side that lies ahead, and of the backward side that lies behind.
  double forward_x = 1;
  double backward_x = 0;
  /// (kappa tau)^2 of the break.
  double gamma = 0;
  /// Of the quark that is left at this end, along `axes`.
  Vec4 pt{};
  TransverseAxes axes{};
  StringSheet::Region region{};

  /// Steps to the next break, which closes a hadron of that mass with the fraction z and leaves a quark with
  /// `new_pt`. Returns the momentum of the hadron, or nothing if the step leaves the string.
  std::optional<Vec4> advance(StringSheet& sheet, double mass, double z, Vec4 new_pt);

 private:
  /// How much of the two sides of the current region a hadron takes.
  struct Fractions {
    double forward;
    double backward;
  };

  std::optional<Fractions> solve(StringSheet& sheet, const Vec4& taken, double mass) const;
  void take(StringSheet& sheet, Fractions fractions, Vec4& taken);
  void enter_region(StringSheet& sheet, const Vec4& before, Vec4& new_pt);
};

}  // namespace dodona
