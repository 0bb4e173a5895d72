#pragma once

#include <deque>

#include "formats/bytes/line_reader.hpp"
#include "formats/text/raw_grid.hpp"

namespace sudkit::reading {

/// Some inputs look like a batch but are one puzzle: the sections of ISS text, and the five grids
/// of a samurai. The first few grids of an input are held back until that is known.
class WholeInput {
 public:
  WholeInput(const FoldedOptions& options, std::deque<RawGrid>& grids)
      : options_(options), grids_(grids) {}

  /// Whether the grids so far must stay in their queue.
  bool is_holding() const { return is_holding_; }
  /// Tells of a piece of the input, after the parsers have read it.
  void saw(const Piece& piece);

  /// Whether the grids would be one puzzle if the input ended here.
  bool is_one_puzzle() const { return joined().has_value(); }
  /// Makes them one puzzle if they are.
  void settle();
  /// They are a batch.
  void let_go();

 private:
  std::optional<RawGrid> joined() const;
  bool are_set_apart() const;
  bool may_become_one() const;

  const FoldedOptions& options_;
  std::deque<RawGrid>& grids_;
  bool is_holding_ = true;
  bool after_gap_ = false;
  std::vector<std::size_t> lines_after_gaps_;
};

}  // namespace sudkit::reading
