#pragma once

#include <string>
#include <string_view>
#include <vector>

// Which instruction set the vectorised code runs on.

namespace sudkit {

/// The levels that both this build and this processor have, best first and "portable" last.
std::vector<std::string> simd_levels();

std::string simd_level_in_use();

/// Switches the whole process to one of `simd_levels()`; false for any other name.
/// No search may be running.
bool use_simd_level(std::string_view name);

}  // namespace sudkit
