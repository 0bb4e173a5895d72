#include "engine/run/random.hpp"

#include <random>

namespace sudkit {

std::uint64_t fresh_seed() {
  std::random_device entropy;
  return (std::uint64_t{entropy()} << 32 | entropy()) >> 11;
}

}  // namespace sudkit
