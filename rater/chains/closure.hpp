#pragma once

#include <cstdint>
#include <vector>

#include "rater/chains/links.hpp"

namespace sudkit::rater {

/// For every candidate at once, which others it makes false by a static chain of some length. It is
/// a matrix of bits that says where chains exist, so that only those few need be traced.
class Closure {
 public:
  explicit Closure(const Links& links);

  /// Starts again, from chains of two literals.
  void start(Linking linking);
  /// Allows two more. Returns false if that adds nothing, now or ever.
  bool lengthen();

  int length() const { return length_; }
  bool falsifies(int candidate, int other) const { return bit(current_, candidate, other); }
  /// The same before the last lengthening.
  bool falsified(int candidate, int other) const { return bit(previous_, candidate, other); }
  /// Whether there is a candidate that each of these makes false.
  bool have_common_victim(std::span<const Id> candidates) const;

 private:
  /// If `candidate` is false, `partner` is true.
  struct StrongLink {
    Id candidate;
    Id partner;
  };

  bool bit(const std::uint64_t* rows, int row, int column) const {
    return has(rows[row * words_ + column / 64], column % 64);
  }
  template <int Words>
  void fill_rivals();
  template <int Words>
  void spread();

  const Links& links_;
  int words_;  ///< in a row
  Linking linking_ = Linking::mixed;
  int length_ = 0;
  std::vector<StrongLink> strong_links_;
  std::vector<std::uint64_t> matrices_;
  std::uint64_t* rivals_;
  std::uint64_t* previous_;
  std::uint64_t* current_;
};

}  // namespace sudkit::rater
