#pragma once

#include <array>
#include <map>
#include <span>
#include <vector>

#include "dodona/analysis/histogram.hpp"
#include "dodona/core/record.hpp"

/// Quantities that are meant to be averaged over events (manual 15.4).
namespace dodona {

/// Adds one event to the energy-energy correlation, in the angle from 0 to pi. A particle with itself is left out.
void fill_energy_correlation(Histogram& histogram, std::span<const Vec4> momenta, double weight = 1);

/// F_2 to F_5, for |y| < y_max and the azimuth cut into so many bins. A moment is 0 if there are too few particles.
std::array<double, 4> factorial_moments(std::span<const Vec4> momenta, double y_max, int y_bins, int phi_bins);

struct Yield {
  double primary = 0;  ///< not from the decay of a hadron or lepton
  double secondary = 0;
};

/// Adds the final and the decayed particles of one event, by their codes.
void add_yields(std::map<int, Yield>& yields, const Record& record, double weight = 1);

/// The sorted codes of the final particles: the key for a table of exclusive final states.
std::vector<int> final_state(const Record& record);

/// The quarks, diquarks and gluons that fragmented, or that are final: the parton multiplicity after the showers.
/// Those from the decays of hadrons do not count.
int parton_multiplicity(const Record& record);

}  // namespace dodona
