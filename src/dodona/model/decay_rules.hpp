#pragma once

#include <array>
#include <functional>

#include "dodona/model/amplitude/complex_vec4.hpp"
#include "dodona/model/couplings.hpp"
#include "dodona/model/open_share.hpp"
#include "dodona/model/vertices.hpp"

namespace dodona {

/// The couplings at one mass, which all channels share.
struct MassScale {
  double mass = 0;
  double alpha_s = 0;
  double alpha_em = 0;
};

/// An existing channel of a resonance.
struct ResonanceChannel {
  int number = 0;
  std::array<int, 2> products{};
  std::array<double, 2> masses{};
  ChannelSwitch state = ChannelSwitch::off;
  /// For the particle and the antiparticle: 0 if it is closed, else the open share of its products' decays.
  std::array<OpenShare, 2> open{};
  /// A third product, if there is one. Such a decay follows phase space.
  int third = 0;
  double third_mass = 0;

  [[nodiscard]] DecayPoint at(const MassScale& scale) const { return {scale.mass, masses}; }
  [[nodiscard]] const OpenShare& open_for(int parent) const { return open[parent > 0 ? 0 : 1]; }
};

/// The particles of a + b -> 3 + 4. In a decay a is the parent, and b is empty.
struct Legs {
  std::array<int, 4> id{};
  std::array<Vec4, 4> p{};
  std::array<double, 2> mass{};          ///< of 3 and 4
  Chirality chirality = Chirality::any;  ///< of the fermion line of a
};

/// |M|^2, up to a constant, for polarization vectors of 3 and 4. That of a leg which is no massive vector boson is
/// ignored.
using PolarizedSquare = std::function<double(const Legs&, const std::array<ComplexVec4, 2>&)>;

/// What a model says about one of its resonances.
struct DecayRules {
  int id = 0;
  /// Of a channel at any mass, in GeV.
  std::function<double(const ResonanceChannel&, const MassScale&)> width;
  /// Whether `width` knows a channel.
  std::function<bool(const ResonanceChannel&)> knows;
  /// Empty if the products decay isotropically.
  PolarizedSquare polarized{};
  /// The rate for products off their mass shells, by their (m / parent's mass)^2. It must fall with both. Empty for the
  /// phase space alone.
  std::function<double(std::array<int, 2> products, double, double)> off_shell{};
  /// The share of a channel's width that the mass windows leave. Empty for all of it.
  std::function<double(const ResonanceChannel&)> window_share{};
  int twice_spin = 0;
  /// The width by the spin state of the parent, for a resonance whose production follows from its vertices.
  std::function<SpinWidths(const ResonanceChannel&, const MassScale&)> spins{};
};

}  // namespace dodona
