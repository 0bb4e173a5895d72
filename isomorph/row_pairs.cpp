#include "isomorph/row_pairs.hpp"

#include <algorithm>
#include <functional>

#include "isomorph/stage.hpp"

namespace sudkit::minlex {

const RowPairs& RowPairs::table() {
  static const RowPairs pairs;
  return pairs;
}

RowPairs::RowPairs() : first_(choices * choices * 6, end) {
  for (int stack = 0; stack < 2; ++stack) {
    for (int triple = 0, number = 0; triple < 729; ++triple) {
      const int a = triple / 81;
      const int b = triple / 9 % 9;
      const int c = triple % 9;
      if (a == b || a == c || b == c || a / 3 == stack || b / 3 == stack || c / 3 == stack) {
        continue;
      }
      choice_numbers_[stack][triple] = number++;
    }
  }
  const std::vector<Order> orders = line_orders(3, 3);
  arrangements_.reserve(orders.size());
  for (const Order& order : orders) {
    arrangements_.push_back({in_slots(order)});
    for (int place = 0; place < 9; ++place) arrangements_.back().names[order[place]] = place + 1;
  }
  // In rising order, so the first that is met of each kind is its least.
  Bytes above{0, 1, 2, 3, 4, 5, 6, 7, 8};
  do {
    int column = 0;
    while (column < 9 && above[column] / 3 != column / 3) ++column;
    if (column < 9) {
      // Passes over all that begin in this way.
      std::sort(above.begin() + column + 1, above.begin() + 9, std::greater());
    } else if (first(above) == end) {
      add_kind(above, orders);
    }
  } while (std::next_permutation(above.begin(), above.begin() + 9));
}

void RowPairs::add_kind(const Bytes& least, const std::vector<Order>& orders) {
  auto link = static_cast<Link>(next_.size());
  next_.resize(next_.size() + links_per_kind);
  for (const Order& order : orders) {
    Bytes above{};
    for (int place = 0; place < 9; ++place) above[order[place]] = order[least[place]];
    Link& head = first_[index_of(above)];
    next_[link] = head;
    head = link++;
  }
}

}  // namespace sudkit::minlex
