#include "engine/run/simd.hpp"

#include <atomic>

namespace sudkit {
namespace {

std::atomic<SimdLevel>& level_in_use() {
  static std::atomic<SimdLevel> level = simd_levels().front();
  return level;
}

}  // namespace

std::vector<SimdLevel> simd_levels() {
  std::vector<SimdLevel> levels;
#if defined(__x86_64__)
  // Each level needs the features that Highway lets the compiler use for it. Compilers take
  // SSE4.2 to include popcnt, but a virtual machine may offer one without the other.
  const bool sse4 = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("popcnt") &&
                    __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes");
  const bool avx2 = sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                    __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512bw");
  if (avx512) levels.push_back(SimdLevel::avx512);
  if (avx2) levels.push_back(SimdLevel::avx2);
  if (sse4) levels.push_back(SimdLevel::sse4);
#endif
  levels.push_back(SimdLevel::portable);
  return levels;
}

SimdLevel simd_level() { return level_in_use().load(std::memory_order_relaxed); }

void set_simd_level(SimdLevel level) { level_in_use() = level; }

}  // namespace sudkit
