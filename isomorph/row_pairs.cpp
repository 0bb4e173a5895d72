#include "isomorph/row_pairs.hpp"

#include <algorithm>
#include <functional>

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
      if (a == b || a == c || b == c || a / 3 == stack || b / 3 == stack || c / 3 == stack)
        continue;
      choice_numbers_[stack][triple] = number++;
    }
  }
  // In rising order, so the first that is met of each kind is its least.
  Order above{0, 1, 2, 3, 4, 5, 6, 7, 8};
  do {
    int column = 0;
    while (column < 9 && above[column] / 3 != column / 3) ++column;
    if (column < 9) {
      // Passes over all that begin in this way.
      std::sort(above.begin() + column + 1, above.end(), std::greater());
    } else if (first(above) == end) {
      add_kind(above);
    }
  } while (std::next_permutation(above.begin(), above.end()));
}

void RowPairs::add_kind(const Order& least) {
  auto link = static_cast<Link>(next_.size());
  next_.resize(next_.size() + links_per_kind);
  for (const Order& order : orders_) {
    Order above{};
    for (int place = 0; place < 9; ++place) above[order[place]] = order[least[place]];
    Link& head = first_[index_of(above)];
    next_[link] = head;
    head = link++;
  }
}

}  // namespace sudkit::minlex
