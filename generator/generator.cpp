#include "generator/generator.hpp"

#include <array>
#include <atomic>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "engine/run/parallel.hpp"
#include "generator/lane_digger.hpp"
#include "generator/order.hpp"
#include "generator/window_digger.hpp"

namespace sudkit {
namespace {

constexpr std::uint64_t digs_per_round = 256;
constexpr int brief_rounds = 40;

using Chunk = std::vector<Order>;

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
    orders[index / each]->judge(std::move(digs[index]));
  }
}

/// Enough for all but rare requests. What is left goes on later, under its own time limit.
void try_briefly_in_lanes(std::vector<Order*> open, const Budget& budget) {
  for (int round = 0; round < brief_rounds && !open.empty() && (round == 0 || !budget.spent());
       ++round) {
    try_round(open, round == 0 ? 1 : std::max<std::uint64_t>(1, 64 / open.size()), budget);
    std::erase_if(open, [](const Order* order) { return !order->is_open(); });
  }
}

/// Spreads one order's attempts over all threads.
void try_at_length_in_lanes(Order& order, Task& task) {
  constexpr std::uint64_t attempts_per_block = 64;
  std::atomic<bool> settled = false;
  const Budget budget = task.budget.until(settled);
  std::uint64_t next_attempt = order.next_attempt;
  isolated([&] {
    run_ordered<Order>(
        [&](Order& block) {
          block = {order.project, order.index, next_attempt};
          next_attempt += attempts_per_block;
          task.progress.found = static_cast<double>(next_attempt);
          return !budget.spent();
        },
        [&](Order& block) { try_round(std::array{&block}, attempts_per_block, budget); },
        [&](Order& block) {
          if (settled || block.is_open()) return;
          order.result = std::move(block.result);
          order.refusal = std::move(block.refusal);
          settled = true;
        });
  });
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
  order.judge(std::move(*dig));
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

class Generator {
 public:
  Generator(const Request& request, const std::function<std::optional<Commission>()>& next,
            Supervisor& supervisor)
      : request_(request), next_(next), supervisor_(supervisor) {}

  void run() {
    run_ordered<Chunk>([&](Chunk& chunk) { return read(chunk); },
                       [&](Chunk& chunk) { work(chunk); },
                       [&](Chunk& chunk) {
                         for (Order& order : chunk) deliver(order);
                       });
  }

 private:
  /// Enough orders to keep the lanes full, or one that is dug by itself.
  bool read(Chunk& chunk) {
    chunk.clear();
    for (std::uint64_t digs = 0; digs < digs_per_round && chunk.size() < 2 * digs_per_round &&
                                 !supervisor_.is_interrupted();) {
      if (!project_ && !start_project()) break;
      if (project_->stopped()) next_index_ = project_->commission().end;
      const Order& order = chunk.emplace_back(Order{project_, next_index_++});
      if (order.is_end()) {
        project_.reset();
      } else {
        digs += order.digs_in_lanes() ? 1 : digs_per_round;
      }
    }
    return !chunk.empty();
  }

  bool start_project() {
    std::optional<Commission> commission = next_();
    if (!commission) return false;
    next_index_ = commission->begin;
    project_ = std::make_shared<Project>(request_, std::move(*commission));
    return true;
  }

  void work(Chunk& chunk) const {
    std::vector<Order*> for_lanes;
    for (Order& order : chunk) {
      if (order.is_end() || !order.project->prepare(supervisor_)) continue;
      if (order.digs_in_lanes()) {
        for_lanes.push_back(&order);
      } else {
        Task task(supervisor_);
        try_one_by_one(order, task);
      }
    }
    try_briefly_in_lanes(std::move(for_lanes), supervisor_.fresh_budget());
  }

  void deliver(Order& order) {
    Project& project = *order.project;
    if (abandoned_) return;
    if (order.is_end()) return project.conclude();
    if (project.stopped()) return;
    if (order.is_open() && order.digs_in_lanes()) {
      Task task(supervisor_);
      try_at_length_in_lanes(order, task);
    }
    // After Ctrl-C a half-dug large puzzle is worth having, but not hundreds of small ones.
    abandoned_ = supervisor_.is_interrupted() &&
                 (!order.result || order.result->state == Dig::State::cut_short);
    if (!order.result) {
      return project.stop({order.is_open() ? Ending::timeout : Ending::finished, order.refusal});
    }
    if (!(abandoned_ && order.digs_in_lanes())) {
      project.commission().take(order.index, *order.result);
    }
    supervisor_.add_finished(1);
  }

  const Request& request_;
  const std::function<std::optional<Commission>()>& next_;
  Supervisor& supervisor_;
  std::shared_ptr<Project> project_;
  std::uint64_t next_index_ = 0;
  bool abandoned_ = false;
};

}  // namespace

void generate(const Request& request, const std::function<std::optional<Commission>()>& next,
              Supervisor& supervisor) {
  Generator(request, next, supervisor).run();
}

Ending generate(const Request& request, std::uint64_t begin, std::uint64_t end,
                Supervisor& supervisor, const TakePuzzle& take) {
  Outcome last{Ending::interrupted};
  std::optional<Commission> only_one =
      Commission{begin, end, std::nullopt, take, [&](const Outcome& outcome) { last = outcome; }};
  generate(
      request, [&] { return std::exchange(only_one, std::nullopt); }, supervisor);
  if (!last.refusal.empty()) throw Refusal(last.refusal);
  return last.ending;
}

}  // namespace sudkit
