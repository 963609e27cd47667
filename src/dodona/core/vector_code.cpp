#include "dodona/core/vector_code.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

VectorCode machine_vector_code() {
#ifdef __x86_64__
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")) return VectorCode::avx512;
  if (__builtin_cpu_supports("avx2")) return VectorCode::avx2;
#endif
  return VectorCode::baseline;
}

}  // namespace

VectorCode widest_vector_code() {
  const char* const variable = std::getenv("DODONA_VECTORS");
  const std::string limit = variable == nullptr ? "" : variable;
  if (limit.empty() || limit == "avx512") return machine_vector_code();
  if (limit == "avx2") return std::min(VectorCode::avx2, machine_vector_code());
  if (limit == "baseline") return VectorCode::baseline;
  throw Error("DODONA_VECTORS is '" + limit + "'; choose baseline, avx2 or avx512");
}

}  // namespace dodona
