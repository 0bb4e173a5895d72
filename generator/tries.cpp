#include "generator/tries.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <span>
#include <utility>

#include "engine/run/parallel.hpp"
#include "generator/lane_digger.hpp"
#include "generator/window_digger.hpp"

namespace sudkit {
namespace {

constexpr int brief_rounds = 40;
constexpr std::uint64_t digs_per_block = 64;

/// Gives each order its next `each` attempts.
void try_round(std::span<Order* const> orders, std::uint64_t each, const Budget& budget) {
  std::vector<Dig> digs;
  digs.reserve(orders.size() * each);
  for (Order* order : orders) {
    for (std::uint64_t count = 0; count < each; ++count) {
      digs.push_back(order->start_attempt(budget).value());
    }
  }
  dig_in_lanes(digs, budget);
  for (std::size_t index = 0; index < digs.size(); ++index) {
    orders[index / each]->judge(std::move(digs[index]), budget);
  }
}

/// A block is one walk, or enough digs to fill the lanes.
std::uint64_t attempts_in_next_block(const Order& order) {
  return std::clamp<std::uint64_t>(order.digs_before_walks(), 1, digs_per_block);
}

void try_block(Order& order, const Budget& budget) {
  if (order.digs_before_walks() > 0) {
    return try_round(std::array{&order}, attempts_in_next_block(order), budget);
  }
  try {
    std::optional<Dig> found =
        order.project->attempts().walk(order.index, order.next_attempt++, budget);
    if (found) order.judge(std::move(*found), budget);
  } catch (const Refusal& refusal) {
    order.refusal = refusal.what();
  }
}

void try_once(Order& order, const Budget& budget, Progress& progress) {
  const Request& request = order.project->request();
  std::optional<Dig> dig = order.start_attempt(budget);
  if (!dig) return;
  if (request.killer) {
    dig_freely(*dig, progress);
  } else if (request.digs_within_grade(*request.rules)) {
    dig_up_to(*request.difficulty, *dig, budget, progress);
  } else {
    dig_in_windows(request.dig_engine(), *dig, budget, progress);
  }
  order.judge(std::move(*dig), budget);
}

}  // namespace

void try_briefly_in_lanes(std::vector<Order*> open, const Budget& budget) {
  for (int round = 0; round < brief_rounds && !open.empty(); ++round) {
    std::uint64_t each = round == 0 ? 1 : std::max<std::uint64_t>(1, digs_per_block / open.size());
    for (const Order* order : open) each = std::min(each, order->digs_before_walks());
    try_round(open, each, budget);
    if (budget.spent()) {
      // An attempt that was cut short might have succeeded.
      for (Order* order : open) order->next_attempt -= each;
      return;
    }
    std::erase_if(open, [](const Order* order) {
      return !order->is_open() || order->digs_before_walks() == 0;
    });
  }
}

void try_at_length(Order& order, Task& task) {
  std::atomic<bool> settled = false;
  const Budget while_wanted = task.budget.until(order.project->stopped());
  const Budget budget = while_wanted.until(settled);
  std::uint64_t next_attempt = order.next_attempt;
  isolated([&] {
    run_ordered<Order>(
        [&](Order& block) {
          block = {order.project, order.index, next_attempt};
          next_attempt += attempts_in_next_block(block);
          task.progress.found = static_cast<double>(next_attempt);
          return !budget.spent();
        },
        [&](Order& block) { try_block(block, budget); },
        [&](Order& block) {
          if (settled || block.is_open()) return;
          order.result = std::move(block.result);
          order.refusal = std::move(block.refusal);
          settled = true;
        });
  });
}

void try_walks(Order& order, Task& task) {
  try_block(order, task.budget.until(order.project->stopped()));
  if (order.is_open()) try_at_length(order, task);
}

void try_one_by_one(Order& order, Task& task) {
  const Budget budget = task.budget.until(order.project->stopped());
  try {
    do {
      try_once(order, budget, task.progress);
    } while (order.is_open() && !budget.spent());
  } catch (const Refusal& refusal) {
    order.refusal = refusal.what();
  }
}

}  // namespace sudkit
