#pragma once

#include "dodona/core/pdg.hpp"
#include "dodona/settings/new_physics_config.hpp"

namespace dodona {

/// Whether a fermion feels the contact term.
constexpr bool is_composite(const CompositenessConfig& config, int fermion) {
  if (config.contact == Contact::left_all || config.contact == Contact::flipping_all) return true;
  return (config.contact == Contact::left_light || config.contact == Contact::flipping_light) &&
         pdg::unsigned_id(fermion) <= pdg::up;
}

}  // namespace dodona
