#include "dodona/settings/bookkeeping.hpp"

#include "dodona/settings/text.hpp"

namespace dodona {

std::span<const Bookkeeping> bookkeeping() {
  static constexpr auto table = std::to_array<Bookkeeping>({
      {"MSTU(11..13) MSTU(15) MSTU(25..26) MSTU(70..80) MSTU(161..162) MSTP(122)",
       "it steers a printout of the Fortran program"},
      {"MSTU(21..22) PARU(11)", "every event is checked, and failures are counted without a stop"},
      {"MSTU(4..7) MSTP(126)", "the event record grows as needed"},
      {"MSTU(16) MSTJ(115) MSTP(125) MSTP(128)", "the event record always keeps the full history"},
      {"MSTU(1..3) MSTU(10) MSTU(17) MSTU(19) MSTJ(38) MSTP(127)", "it steers single calls of a Fortran host"},
      {"MSTU(41..48) MSTU(51..54) PARU(41..48) PARU(51..58)",
       "a card runs no analysis, and the analysis functions take arguments"},
      {"MSTU(111) PARU(112)", "the run sets it from its other settings"},
      {"MSTP(161..162)", "--output writes Les Houches files"},
      {"MSTP(113) PARU(13..14)", "it mends rounding errors of the Fortran program"},
      {"IMSS(20..22)", "slha.file and slha.decays take the place of Fortran units"},
      {"IMSS(23..24)", "`dodona widths --slha` writes the spectrum and the decays"},
      {"PARJ(65) PARU(166..167) PARU(191..194) PARF(111) PARF(113..118)", "PYTHIA 6 does not use it either"},
      {"RVLAM(1..3,1,1..3) RVLAM(2..3,2,1..3) RVLAM(3,3,1..3) RVLAMB(1..3,1..3,1) RVLAMB(1..3,2..3,2) RVLAMB(1..3,3,3)",
       "the coupling is antisymmetric, and only its element with rising indices counts"},
      {"RMSS(40..41)", "it only stores a result"},
      {"SIGT(0,0,0)", "the total cross section is the sum of its five parts"},
      {"MSTP(83)", "the rate of interactions is integrated to a fixed, higher precision"},
      {"PARP(14)", "the partons of a lepton are integrated to a fixed, higher precision"},
      {"PARP(43)", "widths are integrated to a fixed, higher precision"},
      {"PARP(44)", "this renormalization scale cancels in the amplitudes"},
      {"PARP(118..119)", "it only tunes the sampling of the overlap of two strings"},
      {"MSTP(121) MSTP(123) MSTP(129) PARP(121..122)",
       "the sampler adapts itself, and a weight above its envelope stays with the event"},
      {"MSTU(20) MSTU(123) MSTJ(116) PARJ(139)", "all tables are made once, at start-up"},
  });
  return table;
}

std::string_view bookkeeping_reason(const LegacyElement& element) {
  for (const auto& [elements, reason] : bookkeeping()) {
    for (const std::string_view run : split(elements, " ")) {
      const std::vector<std::string_view> parts = split(run, "()");
      if (lower_case(parts[0]) == element.array && element.lies_in(parts[1])) return reason;
    }
  }
  return "";
}

}  // namespace dodona
