#pragma once

#include "dodona/pdf/hadron_distribution.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// The four-flavour Lambda of the chosen proton set, in GeV. Throws `Error` if the two settings disagree.
double proton_set_lambda(const PdfConfig& config);

/// Its number in LHAPDF.
int lhapdf_number(const PdfConfig& config);

/// The chosen proton set, expanded from its built-in fit (data/fit_pdf.py).
HadronDistribution proton_set(const PdfConfig& config);

}  // namespace dodona
