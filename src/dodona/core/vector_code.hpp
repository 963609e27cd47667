#pragma once

#include <cstdint>
#include <utility>

namespace dodona {

enum class VectorCode : std::uint8_t { baseline, avx2, avx512 };

/// The widest that both the machine and the environment variable DODONA_VECTORS allow. Throws `Error` for a bad value.
VectorCode widest_vector_code();

#ifdef __x86_64__
template <auto kernel, class... Arguments>
[[gnu::target("avx2"), gnu::flatten]] auto with_avx2(Arguments&&... arguments) {
  return kernel(std::forward<Arguments>(arguments)...);
}
template <auto kernel, class... Arguments>
[[gnu::target("avx512f,avx512dq,avx512vl"), gnu::flatten]] auto with_avx512(Arguments&&... arguments) {
  return kernel(std::forward<Arguments>(arguments)...);
}
#endif

/// Calls a function of plain loops, compiled for the vector instructions of this machine. No operation is fused or
/// reordered, so all versions give the same bits.
template <auto kernel, class... Arguments>
auto vectorized(Arguments&&... arguments) {
#ifdef __x86_64__
  static const VectorCode code = widest_vector_code();
  if (code == VectorCode::avx512) return with_avx512<kernel>(std::forward<Arguments>(arguments)...);
  if (code == VectorCode::avx2) return with_avx2<kernel>(std::forward<Arguments>(arguments)...);
#endif
  return kernel(std::forward<Arguments>(arguments)...);
}

}  // namespace dodona
