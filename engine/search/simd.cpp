#include "engine/search/simd.hpp"

#include <hwy/targets.h>

namespace sudkit {
namespace {

std::string level_name(std::int64_t target) {
  if (target == HWY_AVX3) return "avx512";
  if (target == HWY_SCALAR || target == HWY_EMU128) return "portable";
  std::string name = hwy::TargetName(target);
  for (char& letter : name) letter = static_cast<char>(std::tolower(letter));
  return name;
}

/// Remembered on first use, as Highway later reports only what `use_simd_level` left.
const std::vector<std::int64_t>& targets() {
  static const std::vector<std::int64_t> usable = hwy::SupportedAndGeneratedTargets();
  return usable;
}

}  // namespace

std::vector<std::string> simd_levels() {
  std::vector<std::string> names;
  for (const std::int64_t target : targets()) names.push_back(level_name(target));
  return names;
}

std::string simd_level_in_use() { return level_name(hwy::SupportedAndGeneratedTargets().front()); }

bool use_simd_level(std::string_view name) {
  for (const std::int64_t target : targets()) {
    if (level_name(target) != name) continue;
    hwy::SetSupportedTargetsForTest(target);
    return true;
  }
  return false;
}

}  // namespace sudkit
