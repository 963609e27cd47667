#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "dodona/core/small_vector.hpp"
#include "dodona/model/decay_rules.hpp"
#include "dodona/pdf/densities.hpp"
#include "dodona/process/photon_point.hpp"

namespace dodona {

/// A point in the phase space of a + b -> 3 + 4 (+ 5) (manual 7.2), with the couplings there. Parton a is the first
/// of the matrix element, whichever beam it comes from.
struct Kinematics {
  std::array<double, 2> x{};  ///< by beam
  double s = 0;               ///< in boson fusion, of the two bosons
  double cos_theta = 0;       ///< between a and 3
  std::array<double, 3> mass{};
  double beta = 1;  ///< 2 |p3| / sqrt(s)
  double pt2 = 0;
  double t = 0;
  double u = 0;
  double outer_s = 0;       ///< of the two partons
  std::array<Vec4, 3> p{};  ///< of three products, in their rest frame with a along +z
  double hardness2 = 0;     ///< the Q^2 of the process, before any factor
  double pdf_scale2 = 0;
  double alpha_s_scale2 = 0;
  double alpha_s = 0;
  double alpha_em = 0;
  /// Whether the products pass their cuts if a comes from beam a, and if it comes from beam b.
  std::array<bool, 2> passes{true, true};
  std::array<Densities, 2> densities{};
  PhotonPoint photons{};
  int direct_side = 0;   ///< of the photon that enters whole, if there is one
  double lowest_pt = 0;  ///< what the other classes of photons leave to it
};

/// Colour and anticolour line of a, b and the products; lines are numbered from 1. It is conjugated if a is an
/// antiparticle. After that a single line suits a quark or an antiquark, and a colourless particle takes none.
using ColourFlow = std::array<std::array<std::int8_t, 2>, 6>;

/// One final state with one colour flow.
struct Term {
  /// d(sigma) / d(cos theta) in 1 / GeV^2; for three products, d(sigma) / d(phase space).
  double weight;
  /// None for a resonance that decays by its widths. In boson fusion the two fermions are not among them.
  std::array<int, 3> products;
  ColourFlow colours;
  Chirality chirality = Chirality::any;
  /// For a single resonance that follows from its vertices: its code, and the channel that it takes.
  int resonance = 0;
  const ResonanceChannel* channel = nullptr;
};
inline constexpr std::size_t most_terms = 40;
using Terms = SmallVector<Term, most_terms>;

/// Two incoming flavours, in the order of the matrix element.
struct FlavourPair {
  int first = 0;
  int second = 0;
  double factor = 1;
  /// What their lines turn into, where the process has a choice.
  std::array<int, 2> outgoing{};
  /// Whether `first` may come from beam a, and whether from beam b.
  std::array<bool, 2> allowed{true, first != second};
};
using FlavourPairs = std::vector<FlavourPair>;

/// What the phase space of a process looks like (manual 7.4, 7.5).
struct Layout {
  enum class Kind : std::uint8_t {
    two_body,
    resonance,         ///< 2 -> 1 -> 2
    three_body,        ///< two fermions and `resonance`
    fusion_resonance,  ///< two longitudinal bosons, each from a fermion, make `resonance`
    fusion_pair,       ///< or scatter
  };
  Kind kind = Kind::two_body;
  /// Products 3 and 4 where the phase space takes their mass; 0 for a massless one.
  std::array<int, 2> massive{};
  /// The particle that peaks in the mass of the central system, or 0.
  int resonance = 0;
  /// Of what is exchanged in the t channel; in fusion, of the bosons from a and from b.
  std::array<double, 2> exchanged_mass{};
  /// The masses and widths of several peaks in the s channel, in place of that of `resonance`.
  using MassPeaks = SmallVector<std::array<double, 2>, 6>;
  MassPeaks peaks{};
  /// Whether the line shape goes on beyond `resonances.tail_widths`.
  bool keeps_wings = false;
  /// Of three products, the first may be able to decay into the other two.
  double width_of_first = 0;

  [[nodiscard]] bool is_fusion() const { return kind >= Kind::fusion_resonance; }
  [[nodiscard]] bool is_resonant() const { return kind == Kind::resonance || kind == Kind::fusion_resonance; }
};

/// How a process meets the showers and multiple interactions (manual 10.4, MSTP(68)).
enum class Radiation : std::uint8_t {
  free,          ///< it has no jet that a shower could repeat
  jets,          ///< it has, so showers start at its scale
  qcd_jets,      ///< and multiple interactions hold it too, so they must be softer
  vector_boson,  ///< free, and the first branching is corrected for that particle
  higgs_boson,
};

struct Subprocess {
  using TermsFunction = std::function<Terms(const Kinematics&, const FlavourPair&)>;

  /// Groups of flavour pairs whose terms have the same weights, but for `factor`.
  std::vector<FlavourPairs> incoming;
  TermsFunction terms;
  Layout layout{};
  Radiation radiation = Radiation::free;
  /// For the angles in the decays of its vector bosons; empty if they are isotropic.
  PolarizedSquare polarized{};
  /// Which parts of gamma*/Z a Z among the products stands for.
  Interference z_parts = Interference::z;
  bool is_polarized = false;  ///< it follows the polarization of the beams
  bool is_negative = false;   ///< it is the part of an interference term that lies below zero
  int code = 0;
  std::string name{};
  /// The same subprocess for products of other masses, or with the other sign. A selection lists them after it.
  std::vector<Subprocess> variants{};

  /// Z Z or W W, whose strings may reconnect.
  [[nodiscard]] bool is_boson_pair() const { return code == 22 || code == 25; }
  [[nodiscard]] bool is_external() const { return code == 0; }
  [[nodiscard]] bool has_virtual_photon() const { return code >= 131 && code <= 140; }
  [[nodiscard]] bool is_qcd_jets() const { return radiation == Radiation::qcd_jets; }
};

}  // namespace dodona
