#pragma once

#include <algorithm>
#include <cstdint>

#include "engine/run/aligned_array.hpp"

namespace sudkit {

using Word = std::uint64_t;

/// Rows of bits, each aligned and padded to whole vectors.
class BitRows {
 public:
  static constexpr int widest_vector = 8;

  BitRows() = default;
  /// The bits are not cleared.
  BitRows(std::size_t rows, int words)
      : stride_((words + widest_vector - 1) / widest_vector * widest_vector),
        bits_(rows * stride_) {}

  static BitRows cleared(std::size_t rows, int words) {
    BitRows result(rows, words);
    std::fill_n(result.bits_.data(), result.bits_.size(), 0);
    return result;
  }

  Word* operator[](std::size_t row) { return bits_.data() + row * stride_; }
  const Word* operator[](std::size_t row) const { return bits_.data() + row * stride_; }

  /// From a row of the same length.
  void assign(std::size_t row, const Word* bits) { std::copy_n(bits, stride_, (*this)[row]); }

 private:
  std::size_t stride_ = 0;
  AlignedArray<Word> bits_;
};

}  // namespace sudkit
