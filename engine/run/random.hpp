#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

#include "engine/board/digits.hpp"

namespace sudkit {

/// A seeded stream (SplitMix64) with its own ranges and shuffle: the standard library's differ
/// between platforms, and a seed must give the same bytes everywhere.
class Random {
 public:
  /// Streams of one seed are unrelated, so piece `stream` of a job can be made on its own.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
      : state_(mix(mix(seed + increment) + stream)) {}

  std::uint64_t next() { return mix(state_ += increment); }

  /// In [0, bound). Scaling 64 bits leaves a bias below 2^-32, too small to matter.
  int below(int bound) {
    return static_cast<int>(static_cast<__uint128_t>(next()) * static_cast<unsigned>(bound) >> 64);
  }

  /// In [0, 1).
  double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  bool chance(double probability) { return fraction() < probability; }

  /// One member of a set that is not empty.
  int member_of(DigitSet set) {
    for (int skip = below(size_of(set)); skip > 0; --skip) set &= set - 1;
    return lowest(set);
  }

  template <class Range>
  const auto& pick(const Range& items) {
    return items[below(static_cast<int>(std::size(items)))];
  }

  template <class Range>
  void shuffle(Range&& items) {
    for (int count = static_cast<int>(std::size(items)); count > 1; --count) {
      std::swap(items[count - 1], items[below(count)]);
    }
  }

 private:
  static constexpr std::uint64_t increment = 0x9E3779B97F4A7C15;

  static constexpr std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
  }

  std::uint64_t state_;
};

/// From the system's entropy. Below 2^53, so that it survives any JSON reader.
std::uint64_t fresh_seed();

}  // namespace sudkit
