#pragma once

#include <vector>

#include "counter/pairs/diagram.hpp"

namespace sudkit::pairs {

/// Solutions of one grid as a bit matrix: in each column, a bit for each solution that does not
/// have that digit in that cell. They were found one after another, so they agree in most cells.
class Block {
 public:
  static constexpr int capacity = 4096;
  static constexpr int column_words = capacity / 64;

  explicit Block(int columns);

  int size() const { return size_; }
  const Word* column(Column column) const { return bits_.data() + column * column_words; }
  /// A bit for each solution.
  const Word* members() const { return column(columns_); }

  /// How many of the solutions have this column's digit: `none`, `some` or `all`.
  enum class Use { none, some, all };
  Use use_of(Column number) const;

  /// Appends the diagram's solutions to the last block, and to new ones as those fill up.
  static void pour(const Diagram& diagram, int columns, std::vector<Block>& blocks);

 private:
  friend class Pouring;

  int columns_;
  int size_ = 0;
  AlignedArray<Word> bits_;
};

}  // namespace sudkit::pairs
