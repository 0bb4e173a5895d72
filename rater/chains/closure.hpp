#pragma once

#include <algorithm>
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
  /// By a chain of at most so many literals, which must be two or more.
  bool falsifies(int candidate, int other, int length) const {
    return bit(matrix_for(std::min(length, length_)), candidate, other);
  }
  /// The candidates that are true if this one is false.
  std::span<const Id> partners_of(int candidate) const {
    return {partners_[candidate].ids.data(), partners_[candidate].count};
  }
  /// Whether there is a candidate that each of these makes false.
  bool have_common_victim(std::span<const Id> candidates) const;

 private:
  /// If `candidate` is false, `partner` is true.
  struct StrongLink {
    Id candidate;
    Id partner;
  };

  struct Partners {
    std::array<Id, 4> ids;
    std::uint16_t count;
  };

  bool bit(const std::uint64_t* rows, unsigned row, unsigned column) const {
    return has(rows[row * words_ + column / 64], column % 64);
  }
  const std::uint64_t* matrix_for(int length) const { return &matrices_[(length / 2 - 1) * size_]; }
  template <int Words>
  void fill_rivals();
  template <int Words>
  void spread();

  const Links& links_;
  int words_;  ///< in a row
  int size_;   ///< the words of a matrix
  Linking linking_ = Linking::mixed;
  int length_ = 0;
  std::vector<StrongLink> strong_links_;
  std::vector<Partners> partners_;
  /// One for each length so far. The first is the same for any linking.
  std::vector<std::uint64_t> matrices_;
  std::uint64_t* current_ = nullptr;
};

}  // namespace sudkit::rater
