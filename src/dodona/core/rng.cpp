#include "dodona/core/rng.hpp"

#include <Random123/philox.h>

#include <algorithm>
#include <bit>
#include <cstring>

#include "dodona/core/elementary.hpp"
#include "dodona/core/error.hpp"
#include "dodona/core/vector_code.hpp"

namespace dodona {
namespace {

// SplitMix64, the seeding function that the authors of xoshiro recommend.
void seed_lanes(const r123::Philox4x64::ctr_type key, Rng::State& state) {
  for (std::size_t word = 0; word < state.size(); ++word) {
#pragma GCC unroll 1
    for (std::size_t lane = 0; lane < Rng::lanes; ++lane) {
      std::uint64_t z = key[word] + (lane + 1) * 0x9E3779B97F4A7C15ULL;
      z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9ULL;
      z = (z ^ (z >> 27)) * 0x94D049BB133111EBULL;
      state[word][lane] = z ^ (z >> 31);
    }
  }
}

// xoshiro256++: D. Blackman and S. Vigna, ACM Trans. Math. Softw. 47 (2021) 36.
void step_lanes(Rng::State& state, std::span<double> block) {
  using Words [[gnu::vector_size(sizeof(state[0]))]] = std::uint64_t;
  using Reals [[gnu::vector_size(sizeof(state[0]))]] = double;
  Words s0;
  Words s1;
  Words s2;
  Words s3;
  const std::array<void*, 4> words{&s0, &s1, &s2, &s3};
  for (std::size_t i = 0; i < words.size(); ++i) std::memcpy(words[i], state[i].data(), sizeof(Words));
  for (std::size_t first = 0; first < block.size(); first += Rng::lanes) {
    const Words bits = ((s0 + s3) << 23 | (s0 + s3) >> 41) + s0;
    const auto one_to_two = reinterpret_cast<Reals>(bits >> 12 | std::bit_cast<std::uint64_t>(1.0));
    const Reals numbers = one_to_two - (1 - 0x1p-53);  // exact, and neither 0 nor 1
    std::memcpy(&block[first], &numbers, sizeof numbers);
    const Words shifted = s1 << 17;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = s3 << 45 | s3 >> 19;
  }
  for (std::size_t i = 0; i < words.size(); ++i) std::memcpy(state[i].data(), words[i], sizeof(Words));
}

void make_exponential(std::span<double> block) {
  for (double& number : block) number = -logarithm(number);
}

/// Doubles an angle of the right half plane.
void make_phases(std::span<const double> uniforms, std::span<std::array<double, 2>> phases) {
  for (std::size_t i = 0; i < uniforms.size(); ++i) {
    const auto [x, y] = scaled_cos_sin(std::numbers::pi * (uniforms[i] - 0.5));
    const double norm = 1 / (x * x + y * y);
    phases[i][0] = (x - y) * (x + y) * norm;
    phases[i][1] = 2 * x * y * norm;
  }
}

}  // namespace

void Rng::reset(std::uint64_t seed, std::uint64_t stream) {
  vectorized<seed_lanes>(r123::Philox4x64()({{stream, 0, 0, 0}}, {{seed, 0}}), state_);
  drop_blocks();
}

std::span<double> Rng::fill(std::span<double> block) {
  if (host_ == nullptr) {
    if (made_ < uniforms_.size()) block = block.first(block.size() / 2);  // the event may be small
    vectorized<step_lanes>(state_, block);
  } else {
    block = block.first(block.size() / 8);  // short, since a host may ask for one decay at a time
    for (double& number : block) {
      number = (*host_)();
      if (!(number >= 0) || number > 1) throw Error("the random engine gave a number outside 0 to 1");
      number = std::clamp(number, 0x1p-53, 1 - 0x1p-53);
    }
  }
  made_ += block.size();
  return block;
}

void Rng::refill_uniforms() { uniforms_left_ = fill(uniforms_).size(); }

void Rng::refill_exponentials() {
  const std::span<double> block = fill(exponentials_);
  vectorized<make_exponential>(block);
  exponentials_left_ = block.size();
}

void Rng::refill_phases() {
  alignas(64) std::array<double, std::tuple_size_v<decltype(phases_)>> uniforms;
  const std::span<double> block = fill(uniforms);
  vectorized<make_phases>(block, phases_);
  phases_left_ = block.size();
}

}  // namespace dodona
