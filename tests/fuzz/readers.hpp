#pragma once

#include <span>
#include <string>
#include <string_view>

/// Each reader of the project, with what uses its result. Any text must end in success or in an `Error`.
namespace dodona {

struct FuzzedReader {
  std::string_view name;
  void (*read)(std::string_view text);
  std::string (*example)();  ///< a good input
};

std::span<const FuzzedReader> fuzzed_readers();

}  // namespace dodona
