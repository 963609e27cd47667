#pragma once

#include <algorithm>

#include "dodona/process/scattering.hpp"
#include "dodona/settings/parton_config.hpp"
#include "dodona/shower/emission_weights.hpp"

namespace dodona {

/// The Q^2 that showers start from. Beside a heavy particle it is the pT^2 of the jet, which they must not repeat.
inline double shower_scale2(const Scattering& scattering) {
  const Kinematics& k = scattering.kinematics;
  const auto is_jet = [](int id) { return id == pdg::gluon || (pdg::is_quark(id) && pdg::unsigned_id(id) < pdg::top); };
  constexpr int single_top = 83;  // its jet is no emission
  const bool has_jet = scattering.subprocess->layout.kind == Layout::Kind::two_body &&
                       scattering.subprocess->code != single_top &&
                       std::ranges::any_of(scattering.term.products, is_jet);
  return has_jet && k.mass[0] + k.mass[1] > 0 ? k.pt2 : k.hardness2;
}

/// How an initial-state shower meets its hard process (manual 10.4, MSTP(68)).
struct ShowerEntrance {
  ShowerEntrance(ShowerStart option, const Scattering& scattering) {
    using Kind = ProductionCorrection::Kind;
    const Radiation radiation = scattering.subprocess->radiation;
    const bool is_known = radiation == Radiation::vector_boson || radiation == Radiation::higgs_boson;
    is_from_s = is_known ? option >= ShowerStart::corrected_from_s
                         : radiation == Radiation::free && option >= ShowerStart::from_s;
    if (is_known && (option == ShowerStart::corrected_from_s || option == ShowerStart::from_s_and_corrected))
      correction = {radiation == Radiation::vector_boson ? Kind::vector_boson : Kind::higgs_boson,
                    scattering.kinematics.s};
  }

  bool is_from_s;  ///< it may fill the whole phase space, since the process has no jet that it could repeat
  ProductionCorrection correction;
};

}  // namespace dodona
