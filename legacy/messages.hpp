#pragma once

#include <string_view>
#include <type_traits>

#include "blocks.hpp"

namespace dodona::legacy {

/// To the unit MSTU(11), or to standard error if that refuses.
void print(std::string_view text);

/// These count in MSTU, and print as many as it allows.
void report_error(int kind, std::string_view message);
void report_warning(std::string_view message, int kind = static_cast<int>(Fault::other));

/// The exception that is being handled.
void report_exception(std::string_view routine);

/// Runs the body of an exported routine. No exception may reach Fortran, so it is reported, and the result is zero.
template <class Body>
auto guarded(std::string_view routine, const Body& body) {
  try {
    return body();
  } catch (...) {
    report_exception(routine);
    return std::invoke_result_t<Body>();
  }
}

[[noreturn]] void refuse_option(int option);

}  // namespace dodona::legacy
