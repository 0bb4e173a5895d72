#include "engine/run/batch.hpp"

#include <algorithm>

#include "engine/run/parallel.hpp"

namespace sudkit {
namespace {

/// Enough 9x9 puzzles to keep the lanes full, and few enough to stay in the cache.
constexpr std::size_t most_items = 512;
constexpr std::size_t most_cells = most_items * 81;

class BatchRun {
 public:
  BatchRun(Batch& batch, const BatchWork& work, Supervisor& supervisor)
      : batch_(batch), work_(work), supervisor_(supervisor), chunks_(ordered_slots()) {}

  void run() {
    run_ordered({[&](std::size_t chunk) { return read(chunk); },
                 [&](std::size_t chunk) { answer_together(chunk); },
                 [&](std::size_t chunk) { answer_the_rest(chunk); }});
  }

 private:
  struct Chunk {
    std::vector<const Puzzle*> puzzles;
    std::vector<std::size_t> unanswered;
    ClassicPuzzles classic;
  };

  bool read(std::size_t chunk) {
    std::vector<const Puzzle*>& puzzles = chunks_[chunk].puzzles;
    puzzles.clear();
    for (std::size_t cells = 0; puzzles.size() < most_items && cells < most_cells;) {
      const Puzzle* puzzle = nullptr;
      if (supervisor_.is_interrupted() || !batch_.read({chunk, puzzles.size()}, puzzle)) break;
      puzzles.push_back(puzzle);
      cells += puzzle != nullptr ? puzzle->cells.size() : 0;
    }
    return !puzzles.empty();
  }

  void answer_together(std::size_t chunk) {
    auto& [puzzles, unanswered, classic] = chunks_[chunk];
    unanswered.clear();
    classic.puzzles.clear();
    classic.tickets.clear();
    for (std::size_t index = 0; index < puzzles.size(); ++index) {
      if (puzzles[index] == nullptr) continue;
      if (work_.together && puzzles[index]->rules->is_classic()) {
        classic.puzzles.push_back(puzzles[index]);
        classic.tickets.push_back({chunk, index});
      } else {
        unanswered.push_back(index);
      }
    }
    if (classic.puzzles.empty()) return;
    for (const Ticket ticket : work_.together(classic)) unanswered.push_back(ticket.index);
    std::ranges::sort(unanswered);
  }

  /// Delivers each answer as soon as those before it are out.
  void answer_the_rest(std::size_t chunk) {
    if (has_gap_) return;
    const std::vector<const Puzzle*>& puzzles = chunks_[chunk].puzzles;
    std::vector<std::size_t>& stops = chunks_[chunk].unanswered;
    stops.push_back(puzzles.size());
    std::size_t delivered = 0;
    const auto deliver_up_to = [&](std::size_t end) {
      batch_.deliver({chunk, delivered}, end - delivered);
      supervisor_.add_finished(end - delivered);
      delivered = end;
    };
    deliver_up_to(stops.front());
    if (stops.size() == 1) return;
    std::size_t started = 0;
    run_ordered<std::size_t>(
        [&](std::size_t& turn) {
          turn = started++;
          return started < stops.size() && !supervisor_.is_interrupted();
        },
        [&](std::size_t turn) {
          answer_alone(*puzzles[stops[turn]], {chunk, stops[turn]});
        },
        [&](std::size_t turn) { deliver_up_to(stops[turn + 1]); });
    has_gap_ = delivered < puzzles.size();
  }

  void answer_alone(const Puzzle& puzzle, Ticket ticket) try {
    Task task(supervisor_);
    work_.alone(puzzle, ticket, task);
  } catch (const Refusal& refusal) {
    batch_.refuse(ticket, refusal.what());
  }

  Batch& batch_;
  const BatchWork& work_;
  Supervisor& supervisor_;
  std::vector<Chunk> chunks_;
  bool has_gap_ = false;
};

}  // namespace

void run_batch(Batch& batch, const BatchWork& work, Supervisor& supervisor) {
  BatchRun(batch, work, supervisor).run();
}

}  // namespace sudkit
