#include "generator/generator.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "engine/run/parallel.hpp"
#include "generator/order.hpp"
#include "generator/tries.hpp"

namespace sudkit {
namespace {

constexpr std::uint64_t digs_per_round = 256;

using Chunk = std::vector<Order>;

class Generator {
 public:
  Generator(const Request& request, const std::function<std::optional<Commission>()>& next,
            Supervisor& supervisor)
      : request_(request), next_(next), supervisor_(supervisor) {}

  void run() {
    run_ordered<Chunk>([&](Chunk& chunk) { return read(chunk); },
                       [&](Chunk& chunk) { work(chunk); }, [&](Chunk& chunk) { finish(chunk); });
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
        digs += order.digs_in_lanes() || order.walks() ? 1 : digs_per_round;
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
      } else if (!order.walks()) {
        Task task(supervisor_);
        try_one_by_one(order, task);
      }
    }
    try_briefly_in_lanes(std::move(for_lanes), supervisor_.fresh_budget());
  }

  /// Walks can be long, so they go side by side, and each puzzle is delivered in its turn.
  void finish(Chunk& chunk) {
    const auto must_walk = [](const Order& order) {
      return !order.is_end() && order.is_open() && order.walks() && !order.project->stopped();
    };
    if (std::ranges::none_of(chunk, must_walk)) {
      for (Order& order : chunk) deliver(order);
      return;
    }
    std::size_t next = 0;
    isolated([&] {
      run_ordered<std::size_t>([&](std::size_t& place) { return (place = next++) < chunk.size(); },
                               [&](std::size_t place) {
                                 if (!must_walk(chunk[place])) return;
                                 Task task(supervisor_);
                                 try_walks(chunk[place], task);
                               },
                               [&](std::size_t place) { deliver(chunk[place]); });
    });
  }

  void deliver(Order& order) {
    Project& project = *order.project;
    if (abandoned_) return;
    if (order.is_end()) return project.conclude();
    if (project.stopped()) return;
    if (order.is_open() && order.digs_in_lanes() && !order.walks()) {
      Task task(supervisor_);
      try_at_length(order, task);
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

Outcome carry_out(const Request& request, Commission commission, Supervisor& supervisor) {
  Outcome last{Ending::interrupted};
  commission.conclude = [&](const Outcome& outcome) { last = outcome; };
  std::optional<Commission> only_one = std::move(commission);
  generate(
      request, [&] { return std::exchange(only_one, std::nullopt); }, supervisor);
  return last;
}

Ending generate(const Request& request, std::uint64_t begin, std::uint64_t end,
                Supervisor& supervisor, const TakePuzzle& take) {
  const Outcome outcome = carry_out(request, {begin, end, std::nullopt, take}, supervisor);
  if (!outcome.refusal.empty()) throw Refusal(outcome.refusal);
  return outcome.ending;
}

}  // namespace sudkit
