// The routines that a host may define itself. Nothing here calls another, so that none is inlined.
#include <cstdlib>
#include <ctime>

#include "les_houches_units.hpp"
#include "messages.hpp"
#include "random.hpp"

using namespace dodona::legacy;

namespace {

/// Thrown through the generator, so that the call of the host fails.
[[noreturn]] void refuse_default(const char* setting, const char* routine) {
  throw dodona::Error(std::string(setting) + " needs the host's own " + routine);
}

}  // namespace

double pyr_(const int* /*dummy*/) { return next_ranmar(); }

void upinit_() { guarded("UPINIT", read_run_from_unit); }
void upevnt_() { guarded("UPEVNT", read_event_from_unit); }

void upveto_(int* /*iveto*/) { refuse_default("MSTP(143)", "UPVETO"); }
void pyevwt_(double* /*wtxs*/) { refuse_default("MSTP(142)", "PYEVWT"); }
void pykcut_(int* /*mcut*/) { refuse_default("MSTP(141)", "PYKCUT"); }
void pytaud_(const int* /*itau*/, const int* /*iorig*/, const int* /*kforig*/, int* /*ndecay*/) {
  refuse_default("MSTJ(28)", "PYTAUD");
}

void pytime_(int* idati) {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  for (const int value :
       {local.tm_year + 1900, local.tm_mon + 1, local.tm_mday, local.tm_hour, local.tm_min, local.tm_sec})
    *idati++ = value;
}

/// Only a host calls it, directly or with a fatal PYERRM.
void pystop_(const int* code) {
  print(" Dodona: the host stops with the code " + std::to_string(*code) + "\n");
  std::exit(EXIT_FAILURE);
}
