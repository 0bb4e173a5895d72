#include "rater/board/geometry.hpp"

#include <algorithm>
#include <utility>

namespace sudkit::rater {

std::shared_ptr<const Geometry> Geometry::of(const SharedRules& rules) {
  thread_local std::shared_ptr<const Geometry> last;
  if (!last || last->rules_ != rules) last = std::make_shared<const Geometry>(rules);
  return last;
}

Geometry::Geometry(SharedRules rules) : rules_(std::move(rules)), side_(rules_->digits()) {
  for (const HouseKind kind :
       {HouseKind::box, HouseKind::column, HouseKind::row, HouseKind::extra}) {
    for (const House& house : rules_->houses()) {
      if (house.kind != kind) continue;
      kinds_.push_back(kind);
      cells_.insert(cells_.end(), house.cells.begin(), house.cells.end());
    }
  }
  boxes_ = static_cast<int>(std::ranges::count(kinds_, HouseKind::box));
  columns_ = static_cast<int>(std::ranges::count(kinds_, HouseKind::column));
  find_seats();
  if (rules_->is_plain()) find_crossings();
}

void Geometry::find_seats() {
  first_seats_.resize(rules_->cells() + 1);
  for (int cell = 0; cell < rules_->cells(); ++cell) {
    first_seats_[cell + 1] = first_seats_[cell] + static_cast<int>(rules_->houses_of(cell).size());
  }
  seats_.resize(cells_.size());
  std::vector<int> next = first_seats_;
  for (int house = 0; house < houses(); ++house) {
    for (int position = 0; position < side_; ++position) {
      seats_[next[cell_at(house, position)]++] = {house, only(position)};
    }
  }
}

void Geometry::find_crossings() {
  crossings_.resize(cells_.size());
  for (int cell = 0; cell < rules_->cells(); ++cell) {
    const std::span<const Seat> seats = seats_of(cell);
    const Seat& box = seats[0];
    for (const int way : {0, 1}) {
      const Seat& line = seats[1 + way];
      Crossing crossing{.other = line.house};
      for (const int shared : cells_of(box.house)) {
        if (seats_of(shared)[1 + way].house != line.house) continue;
        crossing.here |= seats_of(shared)[0].position;
        crossing.there |= seats_of(shared)[1 + way].position;
      }
      crossings_[box.house * side_ + lowest(box.position)][way] = crossing;
      crossings_[line.house * side_ + lowest(line.position)][0] = {box.house, crossing.there,
                                                                   crossing.here};
    }
  }
}

}  // namespace sudkit::rater
