#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace sudkit {

/// The digits of a number that is given as 64-bit words, lowest first. A formula of a million
/// variables can have a count of 301,030 digits, over which Boost's conversion takes many seconds.
std::string to_decimal(std::span<const std::uint64_t> words);

}  // namespace sudkit
