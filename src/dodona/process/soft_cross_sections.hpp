#pragma once

namespace dodona {

/// The total cross section of two nucleons and its parts, in mb (manual 7.7.1).
struct SoftCrossSections {
  double total = 0;
  double elastic = 0;
  double single_diffractive = 0;  ///< of either side
  double double_diffractive = 0;

  [[nodiscard]] double non_diffractive() const { return total - elastic - 2 * single_diffractive - double_diffractive; }
};

/// A neutron counts as a proton. `opposite` is true for a nucleon on an antinucleon.
SoftCrossSections nucleon_cross_sections(double energy, bool opposite);

}  // namespace dodona
