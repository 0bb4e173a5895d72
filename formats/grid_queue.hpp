#pragma once

#include <deque>

#include "formats/text/raw_grid.hpp"
#include "formats/variants/rule_maker.hpp"

namespace sudkit {

/// Turns grids into entries, alone or in pairs. Pairs stay in step around an error, and two inputs
/// of one grid each make a pair.
class GridQueue {
 public:
  /// `added` are the rules that every grid gets.
  GridQueue(const FoldedOptions& options, std::vector<Rule> added)
      : options_(options), rule_maker_(std::move(added)) {}

  void start_input(std::string_view name);
  /// Where the parsers append the grids of the current input.
  std::deque<RawGrid>& grids() { return grids_; }
  void end_input(bool more_follow);

  /// False if no entry is ready.
  bool take(Entry& entry);

  bool is_empty() const { return grids_.empty() && !lone_grid_; }
  /// Whether the current input has given an entry.
  bool has_given() const { return has_given_; }
  /// Completes an entry that the reader made without this queue.
  void saw_entry(Entry& entry) {
    rule_maker_.add_to_plain(entry);
    has_given_ = true;
    last_grid_end_ = 0;
  }

 private:
  bool take_lone_grid(Entry& entry);
  void decode_taken(Entry& entry);
  std::size_t grids_in_next_entry();
  void suggest_pair(const RawGrid& grid, Entry& entry);

  const FoldedOptions& options_;
  reading::RuleMaker rule_maker_;
  std::deque<RawGrid> grids_;
  std::vector<RawGrid> taken_;
  std::optional<RawGrid> lone_grid_;  ///< all that the last input held
  std::string_view name_;
  bool has_ended_ = false;
  bool more_follow_ = false;
  bool has_given_ = false;
  bool after_whole_pair_ = false;
  std::size_t last_grid_end_ = 0;
  int last_grid_side_ = 0;
  bool suggested_pair_ = false;
};

}  // namespace sudkit
