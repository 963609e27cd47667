#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>

namespace dodona {

/// The random numbers of one event. Philox turns (seed, stream) into the state of eight xoshiro256++ lanes,
/// which fill a block at a time. The sequence does not depend on the vector width of the machine.
class Rng {
 public:
  static constexpr std::size_t lanes = 8;
  static constexpr std::size_t block_size = 128;

  explicit Rng(std::uint64_t seed = 0, std::uint64_t stream = 0) { reset(seed, stream); }
  void reset(std::uint64_t seed, std::uint64_t stream);

  /// Takes all further numbers from a host's engine, which must outlive their use, and drops those that are in store.
  void draw_from(const std::function<double()>& engine) {
    host_ = &engine;
    next_ = block_size;
  }

  /// Uniform in the open interval (0, 1).
  double uniform() {
    if (next_ == block_size) [[unlikely]] {
      refill();
    }
    return block_[next_++];
  }
  double uniform(double low, double high) { return low + (high - low) * uniform(); }
  bool accept(double probability) { return uniform() < probability; }
  bool coin() { return accept(0.5); }
  /// One of 0 .. count - 1.
  int below(int count) { return static_cast<int>(uniform() * count); }

  /// How many numbers were drawn since the last reset.
  [[nodiscard]] std::size_t draws() const { return (blocks_ * block_size) + next_ - block_size; }

 private:
  void refill();

  alignas(64) std::array<double, block_size> block_{};
  alignas(64) std::array<std::uint64_t, 4 * lanes> state_{};
  std::size_t next_ = block_size;
  std::size_t blocks_ = 0;
  const std::function<double()>* host_ = nullptr;
};

}  // namespace dodona
