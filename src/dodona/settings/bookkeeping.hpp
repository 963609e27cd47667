#pragma once

#include <span>
#include <string_view>

#include "dodona/settings/legacy.hpp"

/// The elements of PYTHIA 6 that mean nothing on a card here. They are accepted, with a note.
namespace dodona {

struct Bookkeeping {
  std::string_view elements;  ///< such as "MSTU(4..7) MSTP(126)"
  std::string_view reason;
};

std::span<const Bookkeeping> bookkeeping();

/// Empty for an element that has a meaning.
std::string_view bookkeeping_reason(const LegacyElement& element);

}  // namespace dodona
