#pragma once

#include <stdexcept>

namespace dodona {

/// Bad input, or a run that cannot go on. The message names the place, the cause and the remedy.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace dodona
