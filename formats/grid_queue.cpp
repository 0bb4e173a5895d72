#include "formats/grid_queue.hpp"

#include <utility>

#include "formats/text/grid_decoder.hpp"

namespace sudkit {
namespace {

constexpr std::string_view left_over_error = "found one grid left over, expected two for each pair";

/// An error that stands for an even number of grids is whole pairs by itself.
bool needs_partner(const RawGrid& grid) { return grid.grids % 2 == 1; }

void refuse(RawGrid& grid, std::string_view error) {
  if (grid.error.empty()) grid.error = error;
}

/// The second grid for a variant that is alone in its input.
RawGrid blank_partner(RawGrid& grid) {
  grid.add_note("this puzzle is alone in its input, so the second grid is blank, with its rules");
  return reading::variant_grid(grid.position, grid.form,
                               [&] { return reading::Draft(grid.draft->layout); });
}

}  // namespace

void GridQueue::start_input(std::string_view name) {
  name_ = name;
  has_ended_ = has_given_ = after_whole_pair_ = suggested_pair_ = false;
  last_grid_end_ = 0;
}

void GridQueue::end_input(bool more_follow) {
  has_ended_ = true;
  more_follow_ = more_follow;
}

bool GridQueue::take(Entry& entry) {
  if (grids_.empty()) return false;
  if (lone_grid_) return take_lone_grid(entry);
  RawGrid& front = grids_.front();
  if (options_.pair && has_ended_ && more_follow_ && !has_given_ && grids_.size() == 1 &&
      needs_partner(front)) {
    front.file = name_;
    lone_grid_ = std::move(front);
    grids_.clear();
    return false;
  }
  const std::size_t count = grids_in_next_entry();
  if (count == 0) return false;
  taken_.clear();
  while (taken_.size() < count) {
    taken_.emplace_back(std::move(grids_.front())).file = name_;
    grids_.pop_front();
  }
  decode_taken(entry);
  if (!options_.pair) suggest_pair(taken_.front(), entry);
  return has_given_ = true;
}

bool GridQueue::take_lone_grid(Entry& entry) {
  RawGrid& other = grids_.front();
  const bool may_be_lone = grids_.size() == 1 && needs_partner(other);
  if (may_be_lone && !has_ended_) return false;
  taken_ = {*std::exchange(lone_grid_, std::nullopt)};
  if (may_be_lone && (taken_.front().error.empty() || other.error.empty())) {
    taken_.emplace_back(std::move(other)).file = name_;
    grids_.clear();
    has_given_ = true;
  } else if (taken_.front().draft) {
    taken_.push_back(blank_partner(taken_.front()));
  } else {
    refuse(taken_.front(), left_over_error);
  }
  decode_taken(entry);
  return true;
}

void GridQueue::decode_taken(Entry& entry) {
  std::optional<reading::StatedRules> stated = decode_grids(taken_, options_, entry);
  if (!stated) return rule_maker_.add_to_plain(entry);
  rule_maker_.apply(std::move(*stated), entry);
}

/// 0 if that depends on what follows.
std::size_t GridQueue::grids_in_next_entry() {
  RawGrid& front = grids_.front();
  if (front.opens_pair && grids_.size() > 1) {
    after_whole_pair_ = true;
    return 2;
  }
  if (!options_.pair || !needs_partner(front)) return 1;
  // Among pairs of one line each, a line that fails was one too.
  if (after_whole_pair_ && !front.error.empty()) return 1;
  if (grids_.size() == 1 && !has_ended_) return 0;
  if (grids_.size() == 1 && !has_given_ && front.draft) grids_.push_back(blank_partner(front));
  if (grids_.size() > 1 && needs_partner(grids_[1]) && !grids_[1].opens_pair) {
    after_whole_pair_ = false;
    return 2;
  }
  refuse(front, grids_.size() == 1 ? left_over_error
                                   : "found one grid by itself, expected two for each pair");
  return 1;
}

/// Once for each input, at the second of two like grids with nothing but a gap between them.
void GridQueue::suggest_pair(const RawGrid& grid, Entry& entry) {
  const bool in_rows = !entry.failed() && !grid.cells.empty() &&
                       grid.cells.back().position.line > grid.position.line;
  const bool follows = last_grid_end_ != 0 && grid.position.line <= last_grid_end_ + 2 &&
                       grid.side == last_grid_side_;
  if (in_rows && follows && grid.delimited && entry.note.empty() &&
      !std::exchange(suggested_pair_, true)) {
    entry.note = "this is a second grid, answered on its own; if the two form a pair, pass --pair";
  }
  last_grid_end_ = in_rows ? grid.cells.back().position.line : 0;
  last_grid_side_ = grid.side;
}

}  // namespace sudkit
