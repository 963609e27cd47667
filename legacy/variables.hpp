#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/settings/legacy.hpp"

namespace dodona::legacy {

/// A variable of a common block. Its elements are numbered from 0, in the order of memory.
struct Variable {
  enum class Type : std::uint8_t { integer, real, text };
  struct Bounds {
    int low;
    int high;
  };

  std::string_view name;
  Type type;
  std::span<std::byte> bytes;
  std::vector<Bounds> bounds;
  bool holds_settings = false;

  [[nodiscard]] int size() const;
  [[nodiscard]] std::span<std::byte> bytes_of(int element) const;
  /// Throws `Error` for indices out of bounds.
  [[nodiscard]] int element(std::span<const int> indices) const;
  /// Such as MSTP(81).
  [[nodiscard]] std::string key(int element) const;
  [[nodiscard]] std::string get(int element) const;
  /// Throws `Error` for a value of the wrong type.
  void set(int element, std::string_view value) const;
};

const std::vector<Variable>& variables();

/// Null for an unknown name, which must be in lower case.
const Variable* find_variable(std::string_view name);

/// The place of an element such as mstp(81), or pmas(c25,1) by particle code. Throws `Error` if there is none.
std::pair<const Variable*, int> locate(std::string_view key);

/// Fills all but the particle data.
void set_defaults();

/// What the variable held after that.
std::span<const std::byte> default_bytes(const Variable& variable);

}  // namespace dodona::legacy
