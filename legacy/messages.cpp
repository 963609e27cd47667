#include "messages.hpp"

#include <fmt/format.h>

#include <cstdio>

#include "dodona/core/run_info.hpp"
#include "units.hpp"

namespace dodona::legacy {

void print(std::string_view text) {
  try {
    std::fflush(stdout);
    write_text(mstu(11), text);
    act_on(mstu(11), UnitAction::flush);
  } catch (const Error&) {
    std::fwrite(text.data(), 1, text.size(), stderr);
  }
}

void report_error(int kind, std::string_view message) {
  mstu(24) = kind;
  ++mstu(30);
  if (++mstu(23) > mstu(22)) return;
  print(fmt::format(" Dodona: error of type {}: {}\n{}", kind, message,
                    mstu(23) == mstu(22) ? " Dodona: further errors are only counted, in MSTU(23)\n" : ""));
}

void report_warning(std::string_view message, int kind) {
  mstu(28) = kind;
  if (++mstu(27) <= mstu(26) && mstu(25) == 1) print(fmt::format(" Dodona: warning: {}\n", message));
}

void report_exception(std::string_view routine) {
  try {
    throw;
  } catch (const LegacyError& error) {
    report_error(static_cast<int>(error.fault), fmt::format("({}) {}", routine, error.what()));
  } catch (const std::exception& error) {
    report_error(static_cast<int>(Fault::other), fmt::format("({}) {}", routine, error.what()));
  }
}

void refuse_option(int option) { throw Error(fmt::format("the option {} is not available", option)); }

}  // namespace dodona::legacy

using namespace dodona::legacy;

/// Kinds above 10 are errors. Those above 20 are fatal: the caller does not expect to go on.
void pyerrm_(const int* merr, const char* message, size_t length) {
  const std::string_view text = fortran_text(message, length);
  if (*merr <= 10) {
    report_warning(text, *merr);
    return;
  }
  report_error(*merr - (*merr > 20 ? 20 : 10), text);
  if (*merr > 20) pystop_(merr);
}

void pylogo_() {
  mstu(12) = 12345;
  print(
      fmt::format(" Dodona {}, through the interface of PYTHIA 6.4.28\n"
                  " For its physics, cite T. Sjostrand, S. Mrenna and P. Skands, JHEP 05 (2006) 026.\n",
                  dodona::version()));
}
