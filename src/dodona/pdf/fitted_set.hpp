#pragma once

#include <string>

#include "dodona/pdf/hadron_distribution.hpp"

namespace dodona {

/// Whether a set of this name is built in.
bool is_fitted_set(const std::string& name);

/// Its four-flavour Lambda, in GeV.
double fitted_set_lambda(const std::string& name);

/// The set, expanded from its fit (data/fit_pdf.py).
HadronDistribution fitted_set(const std::string& name);

}  // namespace dodona
