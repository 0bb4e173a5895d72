#pragma once

#include <cstdint>

namespace sudkit {

/// One of several disjoint parts of a job. `index` counts from 0.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  bool is_whole() const { return count == 1; }

  /// This shard's slice of `total` items is [begin, end).
  std::uint64_t begin(std::uint64_t total) const {
    return static_cast<std::uint64_t>(static_cast<__uint128_t>(total) * index / count);
  }
  std::uint64_t end(std::uint64_t total) const { return Shard{index + 1, count}.begin(total); }
};

}  // namespace sudkit
