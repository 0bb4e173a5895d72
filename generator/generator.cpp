#include "generator/generator.hpp"

#include <array>
#include <atomic>
#include <optional>
#include <span>
#include <vector>

#include "engine/run/parallel.hpp"
#include "generator/lane_digger.hpp"
#include "generator/session_digger.hpp"

namespace sudkit {
namespace {

constexpr std::uint64_t digs_per_round = 256;
constexpr int brief_rounds = 40;

/// One puzzle to be made.
struct Order {
  std::uint64_t index = 0;
  std::uint64_t next_attempt = 0;
  std::optional<Generated> result;
};

class Generator {
 public:
  Generator(const Request& request, Supervisor& supervisor)
      : request_(request), attempts_(request), supervisor_(supervisor) {}

  Ending run(std::uint64_t begin, std::uint64_t end, const TakePuzzle& take) {
    const std::uint64_t orders_per_chunk = request_.digs_in_lanes() ? digs_per_round : 1;
    run_ordered<std::vector<Order>>(
        [&](std::vector<Order>& chunk) {
          chunk.clear();
          while (begin < end && chunk.size() < orders_per_chunk) {
            chunk.push_back({.index = begin++});
          }
          return !chunk.empty() && !stopped_ && !supervisor_.is_interrupted();
        },
        [&](std::vector<Order>& chunk) {
          if (request_.digs_in_lanes()) return try_briefly_in_lanes(chunk);
          try_on_sessions(chunk.front());
        },
        [&](std::vector<Order>& chunk) {
          for (Order& order : chunk) deliver(order, take);
        });
    return supervisor_.is_interrupted() ? Ending::interrupted
           : stopped_                   ? Ending::timeout
                                        : Ending::finished;
  }

 private:
  void deliver(Order& order, const TakePuzzle& take) {
    if (stopped_) return;
    if (!order.result && request_.digs_in_lanes()) try_at_length_in_lanes(order);
    // After Ctrl-C a half-dug large puzzle is worth having, but not hundreds of small ones.
    const bool abandoned = order.result && order.result->state == Dig::State::cut_short &&
                           supervisor_.is_interrupted();
    if (order.result && !(abandoned && request_.digs_in_lanes())) take(order.index, *order.result);
    supervisor_.add_finished(1);
    if (!order.result || abandoned) stopped_ = true;
  }

  void try_on_sessions(Order& order) {
    Task task(supervisor_);
    const Budget budget = task.budget.until(stopped_);
    do {
      Dig dig = attempts_.start(order.index, order.next_attempt++);
      if (request_.digs_within_grade()) {
        dig_up_to(*request_.difficulty, dig, budget, task.progress);
      } else {
        dig_on_sessions(dig, budget, task.progress);
      }
      order.result = attempts_.judge(std::move(dig));
    } while (!order.result && !budget.spent());
  }

  /// Gives each order its next `each` attempts.
  void try_round(std::span<Order* const> orders, std::uint64_t each, const Budget& budget) const {
    std::vector<Dig> digs;
    digs.reserve(orders.size() * each);
    for (Order* order : orders) {
      for (std::uint64_t count = 0; count < each; ++count) {
        digs.push_back(attempts_.start(order->index, order->next_attempt++));
      }
    }
    dig_in_lanes(digs, budget);
    for (std::size_t index = 0; index < digs.size(); ++index) {
      Order& order = *orders[index / each];
      if (!order.result) order.result = attempts_.judge(std::move(digs[index]));
    }
  }

  /// Enough for all but rare requests. What is left goes on later, under its own time limit.
  void try_briefly_in_lanes(std::vector<Order>& chunk) const {
    std::vector<Order*> open;
    open.reserve(chunk.size());
    for (Order& order : chunk) open.push_back(&order);
    const Budget budget = supervisor_.fresh_budget();
    int rounds = 0;
    do {
      try_round(open,
                open.front()->next_attempt == 0 ? 1 : std::max<std::uint64_t>(1, 64 / open.size()),
                budget);
      std::erase_if(open, [](const Order* order) { return order->result.has_value(); });
    } while (!open.empty() && ++rounds < brief_rounds && !budget.spent());
  }

  /// Spreads one order's attempts over all threads.
  void try_at_length_in_lanes(Order& order) const {
    constexpr std::uint64_t attempts_per_block = 64;
    Task task(supervisor_);
    std::atomic<bool> found = false;
    const Budget budget = task.budget.until(found);
    isolated([&] {
      run_ordered<Order>(
          [&](Order& block) {
            block = {order.index, order.next_attempt, std::nullopt};
            order.next_attempt += attempts_per_block;
            task.progress.found = static_cast<double>(order.next_attempt);
            return !budget.spent();
          },
          [&](Order& block) { try_round(std::array{&block}, attempts_per_block, budget); },
          [&](Order& block) {
            if (found || !block.result) return;
            order.result = std::move(block.result);
            found = true;
          });
    });
  }

  const Request& request_;
  const Attempts attempts_;
  Supervisor& supervisor_;
  std::atomic<bool> stopped_ = false;
};

}  // namespace

Ending generate(const Request& request, std::uint64_t begin, std::uint64_t end,
                Supervisor& supervisor, const TakePuzzle& take) {
  return Generator(request, supervisor).run(begin, end, take);
}

}  // namespace sudkit
