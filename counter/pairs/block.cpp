#include "counter/pairs/block.hpp"

#include <algorithm>

namespace sudkit::pairs {

/// The solutions below an edge are consecutive, so each of its labels marks one run of bits.
class Pouring {
 public:
  Pouring(const Diagram& diagram, int columns, std::vector<Block>& blocks)
      : diagram_(diagram), columns_(columns), blocks_(blocks) {}

  void run() {
    const std::size_t first = next_;
    while (blocks_.size() * Block::capacity < first + diagram_.paths) {
      blocks_.emplace_back(columns_);
    }
    pour(diagram_.root);
    flip({&columns_, 1}, first);
    for (std::size_t block = first / Block::capacity; block < blocks_.size(); ++block) {
      blocks_[block].size_ =
          static_cast<int>(std::min<std::size_t>(next_ - block * Block::capacity, Block::capacity));
    }
  }

 private:
  void pour(std::int32_t node) {
    for (const Diagram::Edge* edge = &diagram_.edges[node];; ++edge) {
      const std::size_t first = next_;
      if (edge->target == Diagram::solution) {
        ++next_;
      } else {
        pour(edge->target);
      }
      flip(diagram_.labels_of(*edge), first);
      if (edge->is_last) return;
    }
  }

  /// The bits of the solutions from `first` to the latest.
  void flip(std::span<const Column> columns, std::size_t first) {
    while (first < next_) {
      const std::size_t length = std::min(next_ - first, 64 - first % 64);
      const Word run = first_digits(static_cast<int>(length)) << first % 64;
      Word* const words =
          blocks_[first / Block::capacity].bits_.data() + first % Block::capacity / 64;
      for (const Column column : columns) words[column * Block::column_words] ^= run;
      first += length;
    }
  }

  const Diagram& diagram_;
  Column columns_;
  std::vector<Block>& blocks_;
  std::size_t next_ =
      blocks_.empty() ? 0 : (blocks_.size() - 1) * Block::capacity + blocks_.back().size();
};

Block::Block(int columns) : columns_(columns), bits_(std::size_t{column_words} * (columns + 1)) {
  std::fill_n(bits_.data(), columns * column_words, ~Word{0});
  std::fill_n(bits_.data() + columns * column_words, column_words, 0);
}

Block::Use Block::use_of(Column number) const {
  Word with = 0;
  Word without = 0;
  for (int word = 0; word < column_words; ++word) {
    with |= members()[word] & ~column(number)[word];
    without |= members()[word] & column(number)[word];
  }
  return with == 0 ? Use::none : without == 0 ? Use::all : Use::some;
}

void Block::pour(const Diagram& diagram, int columns, std::vector<Block>& blocks) {
  Pouring(diagram, columns, blocks).run();
}

}  // namespace sudkit::pairs
