#pragma once

#include "dodona/process/scattering.hpp"
#include "dodona/settings/parton_config.hpp"
#include "dodona/shower/emission_weights.hpp"

namespace dodona {

/// How an initial-state shower meets its hard process (manual 10.4, MSTP(68)).
struct ShowerEntrance {
  ShowerEntrance(ShowerStart option, const Scattering& scattering) {
    using Kind = ProductionCorrection::Kind;
    const Radiation radiation = scattering.subprocess->radiation;
    const bool is_known = radiation == Radiation::vector_boson || radiation == Radiation::higgs_boson;
    is_from_s = is_known ? option >= ShowerStart::corrected_from_s : radiation == Radiation::free && option >= ShowerStart::from_s;
    if (is_known && (option == ShowerStart::corrected_from_s || option == ShowerStart::from_s_and_corrected))
      correction = {radiation == Radiation::vector_boson ? Kind::vector_boson : Kind::higgs_boson, scattering.kinematics.s};
  }

  bool is_from_s;  ///< it may fill the whole phase space, since the process has no jet that it could repeat
  ProductionCorrection correction;
};

}  // namespace dodona
