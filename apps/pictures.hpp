#pragma once

#include <string>
#include <string_view>

#include "distributions.hpp"

/// Pictures for a web page, as SVG. The page gives their classes a style.
namespace dodona {

std::string html_escaped(std::string_view text);

/// The density for each unit of `sum_of_weights`, with error bars, over the bins that have entries.
std::string plot_svg(const Distribution& distribution, double sum_of_weights);

/// The final particles, seen from the side and along the beam.
std::string event_svg(const Record& record, const Generator& generator);

}  // namespace dodona
