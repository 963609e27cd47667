#pragma once

#include "dodona/core/record.hpp"
#include "dodona/model/gamma_z.hpp"
#include "dodona/model/model.hpp"

namespace dodona {

/// Sets the momenta of the two daughters of an entry. The first leaves along `direction` in its rest frame.
void set_decay_direction(Record& record, int parent, const Vec4& direction);

/// Redraws the decay angles of the W and Z bosons among the last two `legs`, until they follow `polarized` (manual
/// 7.6.1). Their decay products count as massless.
void correlate_decays(Record& record, std::array<int, 4> legs, const PolarizedSquare& polarized,
                      const GammaZ::Source& z_source, const Model& model, Rng& rng);

}  // namespace dodona
