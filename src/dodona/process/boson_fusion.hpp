#pragma once

#include "dodona/core/rng.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// The two massless fermions and the central system of a fusion in the effective W approximation, in their rest
/// frame (manual 7.5).
std::array<Vec4, 3> fusion_momenta(const Kinematics& k, const Layout& layout, Rng& rng);

}  // namespace dodona
