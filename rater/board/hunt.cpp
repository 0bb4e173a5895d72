#include "rater/board/hunt.hpp"

namespace sudkit::rater {

const Planes& Hunt::planes() {
  if (std::exchange(are_planes_stale_, false)) planes_.emplace(board_);
  return *planes_;
}

void Hunt::remove_at(int house, Positions positions, DigitSet digits) {
  for (const int position : Members(positions & board_.open_positions(house))) {
    remove(geometry().cell_at(house, position), digits);
  }
}

void Hunt::remove_in(Cells cells, int digit) {
  for (const int cell : EachCell(cells & planes().with[digit])) remove(cell, only(digit));
}

bool Hunt::hand_over(Finding& finding) {
  const bool is_over = take_(finding);
  forget_planes();
  clear(finding);
  return is_over;
}

void Hunt::clear(Finding& finding) {
  finding.placed.reset();
  finding.removed.clear();
  finding.premises.clear();
}

}  // namespace sudkit::rater
