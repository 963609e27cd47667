#pragma once

#include <optional>

namespace dodona {

/// The value of an optional that the caller knows to have one.
template <class Optional>
auto& present(Optional& optional) {
  if (!optional) throw std::bad_optional_access();
  return *optional;
}

}  // namespace dodona
