#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <initializer_list>

namespace dodona {

/// A vector with a fixed capacity and no allocation, for the few products of one step.
template <class T, std::size_t Capacity>
class SmallVector {
 public:
  SmallVector() {}  // NOLINT(modernize-use-equals-default): leaves unused slots unset
  SmallVector(std::initializer_list<T> items) {
    for (const T& item : items) push_back(item);
  }

  void push_back(const T& item) {
    assert(size_ < Capacity);
    items_[size_++] = item;
  }
  void pop_back() { --size_; }
  void clear() { size_ = 0; }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  T& operator[](std::size_t i) { return items_[i]; }
  const T& operator[](std::size_t i) const { return items_[i]; }
  T& back() { return items_[size_ - 1]; }
  [[nodiscard]] const T& back() const { return items_[size_ - 1]; }
  T* begin() { return items_.data(); }
  T* end() { return items_.data() + size_; }
  [[nodiscard]] const T* begin() const { return items_.data(); }
  [[nodiscard]] const T* end() const { return items_.data() + size_; }

 private:
  union {  // keeps the default values of T from being written
    std::array<T, Capacity> items_;
  };
  std::size_t size_ = 0;
};

}  // namespace dodona
