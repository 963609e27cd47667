#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

namespace dodona {

/// The random numbers of one event. Philox turns (seed, stream) into the state of eight xoshiro256++ lanes,
/// which fill a block at a time. The sequence does not depend on the vector width of the machine.
class Rng {
 public:
  static constexpr std::size_t lanes = 8;
  using State = std::array<std::array<std::uint64_t, lanes>, 4>;

  explicit Rng(std::uint64_t seed = 0, std::uint64_t stream = 0) { reset(seed, stream); }
  void reset(std::uint64_t seed, std::uint64_t stream);

  /// Takes all further numbers from a host's engine, which must outlive their use, and drops those that are in store.
  void draw_from(const std::function<double()>& engine) {
    host_ = &engine;
    drop_blocks();
  }

  /// Uniform in the open interval (0, 1).
  double uniform() {
    if (uniforms_left_ == 0) [[unlikely]] {
      refill_uniforms();
    }
    return uniforms_[--uniforms_left_];
  }
  double uniform(double low, double high) { return low + (high - low) * uniform(); }
  bool accept(double chance) { return uniform() < chance; }
  bool coin() { return accept(0.5); }
  /// One of 0 .. count - 1.
  int below(int count) { return static_cast<int>(uniform() * count); }

  /// Exponential with unit mean.
  double exponential() {
    if (exponentials_left_ == 0) [[unlikely]] {
      refill_exponentials();
    }
    return exponentials_[--exponentials_left_];
  }

  /// Cosine and sine of a uniform angle.
  std::array<double, 2> phase() {
    if (phases_left_ == 0) [[unlikely]] {
      refill_phases();
    }
    return phases_[--phases_left_];
  }

  /// How many numbers of any kind were drawn since the last reset.
  [[nodiscard]] std::size_t draws() const { return made_ - uniforms_left_ - exponentials_left_ - phases_left_; }

 private:
  void drop_blocks() { made_ = uniforms_left_ = exponentials_left_ = phases_left_ = 0; }
  /// Returns the part that it has filled with uniform numbers.
  std::span<double> fill(std::span<double> block);
  void refill_uniforms();
  void refill_exponentials();
  void refill_phases();

  alignas(64) std::array<double, 192> uniforms_{};
  alignas(64) std::array<double, 64> exponentials_{};
  alignas(64) std::array<std::array<double, 2>, 32> phases_{};
  alignas(64) State state_{};
  std::size_t uniforms_left_ = 0;
  std::size_t exponentials_left_ = 0;
  std::size_t phases_left_ = 0;
  std::size_t made_ = 0;
  const std::function<double()>* host_ = nullptr;
};

}  // namespace dodona
