#pragma once

#include <cstdint>

namespace dodona::legacy {

/// The default PYR, whose state is /PYDATR/.
double next_ranmar();

/// PYR, whoever has defined it.
double host_uniform();

/// 62 bits from PYR. Each call of the host draws one, and all its random numbers follow from that.
std::int64_t draw_stream();

}  // namespace dodona::legacy
