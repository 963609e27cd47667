#pragma once

#include "dodona/process/family.hpp"
#include "dodona/theories/supersymmetry/vertices.hpp"

/// The rates of sparticle pairs from massless partons, with all couplings resolved at start-up.
namespace dodona {

/// a b -> 3 4, with the flavours in the order of the rate.
struct Reaction {
  std::array<int, 2> in;
  std::array<int, 2> out;
};

/// The mean |M|^2 / (16 pi^2) of two colour flows.
struct PairRate {
  std::function<std::array<double, 2>(const Kinematics&)> squares;
  std::array<ColourFlow, 2> colours{};
};

/// How often the left- and the right-handed states of a, then those of b, come in.
using Helicities = std::array<std::array<double, 2>, 2>;

struct RateContext {
  const Model& model;
  const SusyVertices& vertices;
  Helicities helicities;
};

/// Each is empty if it has no graph. A fermion stands before an antifermion or a gluon.
PairRate sfermion_and_antisfermion(const RateContext& context, const Reaction& reaction);
PairRate two_squarks(const RateContext& context, const Reaction& reaction);
PairRate two_gauginos(const RateContext& context, const Reaction& reaction);
PairRate squark_and_gaugino(const RateContext& context, const Reaction& reaction);
PairRate squarks_from_gluons(const RateContext& context, const Reaction& reaction);

}  // namespace dodona
