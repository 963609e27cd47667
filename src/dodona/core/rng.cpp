#include "dodona/core/rng.hpp"

#include <Random123/philox.h>

#include <algorithm>

#include "dodona/core/error.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "dodona/core/rng.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace dodona::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

namespace {

// xoshiro256++: D. Blackman and S. Vigna, ACM Trans. Math. Softw. 47 (2021) 36.
void fill_block(std::uint64_t* state, double* block) {
  const hn::CappedTag<std::uint64_t, Rng::lanes> words;
  const hn::Rebind<double, decltype(words)> reals;
  const auto exponent_of_one = hn::Set(words, 0x3FF0000000000000ULL);
  const auto offset = hn::Set(reals, 1 - 0x1p-53);  // maps [1, 2) exactly into (0, 1)
  for (std::size_t lane = 0; lane < Rng::lanes; lane += hn::Lanes(words)) {
    auto s0 = hn::Load(words, state + lane);
    auto s1 = hn::Load(words, state + Rng::lanes + lane);
    auto s2 = hn::Load(words, state + 2 * Rng::lanes + lane);
    auto s3 = hn::Load(words, state + 3 * Rng::lanes + lane);
    for (std::size_t i = lane; i < Rng::block_size; i += Rng::lanes) {
      const auto bits = hn::Add(hn::RotateRight<64 - 23>(hn::Add(s0, s3)), s0);
      const auto one_to_two = hn::BitCast(reals, hn::Or(hn::ShiftRight<12>(bits), exponent_of_one));
      hn::Store(hn::Sub(one_to_two, offset), reals, block + i);
      const auto shifted = hn::ShiftLeft<17>(s1);
      s2 = hn::Xor(s2, s0);
      s3 = hn::Xor(s3, s1);
      s1 = hn::Xor(s1, s2);
      s0 = hn::Xor(s0, s3);
      s2 = hn::Xor(s2, shifted);
      s3 = hn::RotateRight<64 - 45>(s3);
    }
    hn::Store(s0, words, state + lane);
    hn::Store(s1, words, state + Rng::lanes + lane);
    hn::Store(s2, words, state + 2 * Rng::lanes + lane);
    hn::Store(s3, words, state + 3 * Rng::lanes + lane);
  }
}

}  // namespace
}  // namespace dodona::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace dodona {
namespace {

HWY_EXPORT(fill_block);

// SplitMix64, the seeding function that the authors of xoshiro recommend.
std::uint64_t split_mix(std::uint64_t& counter) {
  std::uint64_t z = counter += 0x9E3779B97F4A7C15ULL;
  z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9ULL;
  z = (z ^ (z >> 27)) * 0x94D049BB133111EBULL;
  return z ^ (z >> 31);
}

}  // namespace

void Rng::reset(std::uint64_t seed, std::uint64_t stream) {
  auto key = r123::Philox4x64()({{stream, 0, 0, 0}}, {{seed, 0}});
  for (std::size_t i = 0; i < state_.size(); ++i) state_[i] = split_mix(key[i / lanes]);
  next_ = block_size;
  blocks_ = 0;
}

void Rng::refill() {
  if (host_ != nullptr) {
    constexpr std::size_t host_block = 16;  // short, since a host may ask for one decay at a time
    for (std::size_t i = block_size - host_block; i < block_size; ++i) {
      const double number = (*host_)();
      if (!(number >= 0) || number > 1) throw Error("the random engine gave a number outside 0 to 1");
      block_[i] = std::clamp(number, 0x1p-53, 1 - 0x1p-53);
    }
    next_ = block_size - host_block;
    return;
  }
  HWY_DYNAMIC_DISPATCH(fill_block)(state_.data(), block_.data());
  next_ = 0;
  ++blocks_;
}

}  // namespace dodona
#endif
