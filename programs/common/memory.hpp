#pragma once

#include <cstdint>

namespace sudkit {

/// The most memory that this process has held so far.
std::uint64_t peak_memory_bytes();

}  // namespace sudkit
