#include "counter/pairs/join.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <utility>
#include <vector>

#include "counter/pairs/kernel.hpp"
#include "counter/pairs/under_each.hpp"

namespace sudkit::pairs {
namespace {

class Join {
 public:
  Join(const Plan& plan, const CountJob& job, std::uint64_t most_listed)
      : plan_(plan), total_(job), columns_(plan.smaller.size() * plan.smaller.side(), no_column) {
    const int side = plan.smaller.side();
    for (int cell = 0; cell < plan.smaller.size(); ++cell) {
      for (const int digit : Members(plan.smaller.cells[cell] & plan.larger.cells[cell])) {
        columns_[cell * side + digit] = column_count_++;
      }
    }
    constexpr std::uint64_t most_bits = std::uint64_t{8} << 27;
    most_listed_ = std::min(most_listed, most_bits / (column_count_ + 1));
  }

  Count run() {
    // The first round is short, so that a limit is met, or a lower bound is had, at once.
    std::uint64_t wanted = std::min<std::uint64_t>(most_listed_, 16 * Block::capacity);
    if (plan_.smaller_solutions < 4.0 * static_cast<double>(most_listed_)) wanted = most_listed_;
    for (std::vector<Puzzle> unlisted{plan_.smaller}; !unlisted.empty() && !total_.must_stop();) {
      blocks_.clear();
      unlisted = list_smaller(std::move(unlisted), std::exchange(wanted, most_listed_));
      if (!blocks_.empty()) walk_larger();
    }
    return total_.result();
  }

 private:
  /// Fills `blocks_` with about `wanted` solutions, and returns the cubes that are left.
  std::vector<Puzzle> list_smaller(std::vector<Puzzle> cubes, std::uint64_t wanted) {
    std::mutex mutex;
    std::vector<Puzzle> unlisted;
    std::vector<std::vector<Block>> idle;  // a member goes on with the half-filled block of another
    std::atomic<std::uint64_t> listed = 0;
    SharedSearch::run(std::move(cubes), [&](Search& search, SharedSearch& shared) {
      std::unique_lock lock(mutex);
      std::vector<Block> filled;
      if (!idle.empty()) {
        filled = std::move(idle.back());
        idle.pop_back();
      }
      lock.unlock();
      const auto pour = [&](const Diagram& diagram) {
        Block::pour(diagram, column_count_, filled);
        listed += diagram.paths;
      };
      const auto must_stop = [&] { return listed >= wanted || total_.budget().spent(); };
      const std::vector<Puzzle> rest =
          must_stop() ? std::vector{search.cover().puzzle()}
                      : draw_diagrams(search, shared, {columns_, wanted / 32 + 1, pour, must_stop});
      lock.lock();
      unlisted.insert(unlisted.end(), rest.begin(), rest.end());
      idle.push_back(std::move(filled));
    });
    for (std::vector<Block>& filled : idle) std::ranges::move(filled, std::back_inserter(blocks_));
    return unlisted;
  }

  void walk_larger() {
    // A digit that every listed solution has is struck, and one that none has needs no label.
    Puzzle larger = plan_.larger;
    std::vector<Column> columns = columns_;
    for (int index = 0; index < std::ssize(columns); ++index) {
      const auto used_by = [&](Block::Use use) {
        return std::ranges::all_of(
            blocks_, [&](const Block& block) { return block.use_of(columns[index]) == use; });
      };
      if (columns[index] == no_column) continue;
      if (used_by(Block::Use::all)) {
        larger.cells[index / larger.side()] &= ~only(index % larger.side());
      }
      if (used_by(Block::Use::none)) columns[index] = no_column;
    }

    const auto walk = [&](const Diagram& diagram) {
      for (const Block& block : blocks_) {
        if (total_.must_stop()) return;
        total_.add(count_disjoint(diagram, block));
      }
    };
    // Against all blocks, a diagram is some milliseconds of work: small enough to share out evenly.
    const std::uint64_t most_paths =
        std::clamp<std::uint64_t>((1 << 19) / blocks_.size(), 1 << 11, 1 << 16);
    const Drawing drawing{columns, most_paths, walk, [&] { return total_.must_stop(); }};
    SharedSearch::run({larger}, [&](Search& search, SharedSearch& shared) {
      draw_diagrams(search, shared, drawing);
    });
  }

  const Plan& plan_;
  RunningTotal total_;
  std::vector<Column> columns_;
  int column_count_ = 0;
  std::uint64_t most_listed_;
  std::vector<Block> blocks_;
};

}  // namespace

Count count(const Plan& plan, const CountJob& job, std::uint64_t most_listed) {
  return plan.counts_under_each() ? count_under_each(plan, job)
                                  : Join(plan, job, most_listed).run();
}

}  // namespace sudkit::pairs
