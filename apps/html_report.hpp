#pragma once

#include <string>

#include "distributions.hpp"

namespace dodona {

/// One page that needs no other file (docs/reports.md). `shown` is left out if it is empty.
std::string html_report(const Settings& settings, const Generator& generator, const Summary& summary,
                        const Distributions& distributions, const Event& shown);

}  // namespace dodona
