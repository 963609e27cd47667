#pragma once

#include "dodona/theories/supersymmetry/vertices.hpp"

/// The decays of sparticles through loops.
namespace dodona {

/// A neutralino into a lighter one and a photon.
double radiative_width(const Model& model, const SusyVertices& vertices, const MassScale& scale, int parent,
                       int lighter);

/// The lighter stop into a charm quark and the lightest neutralino.
double stop_to_charm_width(const Model& model);

}  // namespace dodona
