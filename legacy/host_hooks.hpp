#pragma once

#include "dodona/core/hooks.hpp"
#include "dodona/settings/config.hpp"

namespace dodona::legacy {

/// PYKCUT, PYEVWT, UPVETO and PYTAUD, where the settings ask for them.
Hooks host_hooks(const Config& config);

}  // namespace dodona::legacy
