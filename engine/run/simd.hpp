#pragma once

#include <array>
#include <string_view>
#include <vector>

// Which instruction set the vectorised code runs on.

namespace sudkit {

/// `portable` is whatever the compiler may assume: plain code on x86, NEON on 64-bit ARM.
enum class SimdLevel { avx512, avx2, sse4, portable };

inline constexpr std::array<std::string_view, 4> simd_level_names = {"avx512", "avx2", "sse4",
                                                                     "portable"};

constexpr std::string_view name_of(SimdLevel level) {
  return simd_level_names[static_cast<std::size_t>(level)];
}

/// The levels that this processor has, best first.
std::vector<SimdLevel> simd_levels();

/// The best level, unless another was set.
SimdLevel simd_level();

/// Switches the whole process to one of `simd_levels()`. No search may be running.
void set_simd_level(SimdLevel level);

/// A version is null where the build has no code for its level.
template <class Function>
Function* version_for_simd_level(std::array<Function*, 3> versions, Function* portable) {
  const auto level = static_cast<std::size_t>(simd_level());
  return level < versions.size() && versions[level] != nullptr ? versions[level] : portable;
}

}  // namespace sudkit

/// The version of a function that Highway compiled for the level in use. Highway's own dispatch
/// needs its shared library, which spends 5 ms calibrating a timer whenever a program starts.
#define SUDKIT_DISPATCH(function)                                                        \
  ::sudkit::version_for_simd_level(                                                      \
      {HWY_CHOOSE_AVX3(function), HWY_CHOOSE_AVX2(function), HWY_CHOOSE_SSE4(function)}, \
      &HWY_STATIC_DISPATCH(function))
