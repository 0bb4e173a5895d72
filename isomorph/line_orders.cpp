#include "isomorph/line_orders.hpp"

#include <algorithm>
#include <numeric>

namespace sudkit::minlex {

std::vector<Order> line_orders(int stacks, int stack_width) {
  std::vector<Order> orders;
  std::vector<int> stack_order(stacks);
  std::iota(stack_order.begin(), stack_order.end(), 0);
  do {
    Order order{};
    for (int place = 0; place < stacks * stack_width; ++place) {
      order[place] = stack_order[place / stack_width] * stack_width + place % stack_width;
    }
    // Like an odometer: a stack that has been through all its orders moves the next one on.
    for (int stack = 0; stack < stacks;) {
      if (stack == 0) orders.push_back(order);
      std::uint8_t* const first = &order[stack * stack_width];
      stack = std::next_permutation(first, first + stack_width) ? 0 : stack + 1;
    }
  } while (std::next_permutation(stack_order.begin(), stack_order.end()));
  return orders;
}

}  // namespace sudkit::minlex
