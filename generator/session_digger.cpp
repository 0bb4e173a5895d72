#include "generator/session_digger.hpp"

#include <span>
#include <utility>
#include <vector>

#include "engine/run/parallel.hpp"
#include "generator/clue_tests.hpp"

namespace sudkit {
namespace {

/// The bookkeeping that every way of digging shares.
class Excavation {
 public:
  Excavation(Dig& dig, Progress& progress)
      : dig_(dig), progress_(progress), clues_(dig.puzzle.clues()) {
    progress_.found = clues_;
  }

  bool wants_to_remove(const Orbit& orbit) {
    const bool wants = clues_ > dig_.enough_clues && clues_ - orbit.size() >= dig_.fewest_clues;
    passed_over_ = passed_over_ || !wants;
    return wants;
  }

  void remove(const Orbit& orbit) {
    for (const int cell : orbit) dig_.puzzle.cells[cell] = dig_.puzzle.all_digits();
    progress_.found = clues_ -= orbit.size();
  }

  bool passed_over_any() const { return passed_over_; }

 private:
  Dig& dig_;
  Progress& progress_;
  int clues_;
  bool passed_over_ = false;
};

// Removing clues only adds solutions, so an orbit that is necessary once stays necessary, and is
// never tested again. Effort is counted in conflicts and windows are fixed, so the puzzle does not
// depend on the threads or on the speed of the machine, unless time runs out.
class SessionDigger {
 public:
  SessionDigger(Dig& dig, const Budget& budget, Progress& progress)
      : dig_(dig),
        budget_(budget),
        excavation_(dig, progress),
        open_(dig.orbits),
        is_huge_(dig.puzzle.side() > 25) {}

  void run() {
    remove_by_propagation();
    if (!is_huge_) keep_by_short_search();
    for (std::uint64_t conflicts = is_huge_ ? 16 : 1000; !open_.empty() && !budget_.spent();
         conflicts *= 4) {
      std::erase_if(open_, [&](const Orbit& orbit) { return !excavation_.wants_to_remove(orbit); });
      std::vector<Orbit> promising = std::exchange(open_, {});
      // In a huge grid almost nothing is proved necessary, so screening would only double the work.
      if (!is_huge_ && promising.size() > window_size()) promising = screen(promising, conflicts);
      remove_in_turn(promising, conflicts);
    }
    dig_.state = !open_.empty()                  ? Dig::State::cut_short
                 : excavation_.passed_over_any() ? Dig::State::stopped
                                                 : Dig::State::minimal;
  }

 private:
  std::size_t window_size() const { return is_huge_ ? 16 : 8; }

  std::size_t window_count(std::span<const Orbit> orbits) const {
    return (orbits.size() + window_size() - 1) / window_size();
  }

  std::span<const Orbit> window(std::span<const Orbit> orbits, std::size_t index) const {
    orbits = orbits.subspan(index * window_size());
    return orbits.first(std::min(window_size(), orbits.size()));
  }

  void remove_by_propagation() {
    QuickTests tests(dig_);
    std::erase_if(open_, [&](const Orbit& orbit) {
      if (!excavation_.wants_to_remove(orbit)) return true;
      if (budget_.spent() || !tests.is_plainly_removable(orbit)) return false;
      excavation_.remove(orbit);
      return true;
    });
  }

  void keep_by_short_search() {
    QuickTests tests(dig_);
    std::erase_if(open_, [&](const Orbit& orbit) {
      return !budget_.spent() && tests.is_plainly_necessary(orbit);
    });
  }

  /// Tests each orbit against the puzzle as it stands, on all threads, and returns the few that
  /// could go. Nothing is removed yet, as one removal may make the next orbit necessary.
  std::vector<Orbit> screen(const std::vector<Orbit>& orbits, std::uint64_t conflicts) {
    std::vector<Verdict> verdicts(orbits.size(), Verdict::undecided);
    for_each_index(window_count(orbits), [&](std::size_t index) {
      if (budget_.spent()) return;
      WindowSession session(dig_, window(orbits, index), budget_);
      for (std::size_t offset = 0; offset < window(orbits, index).size(); ++offset) {
        verdicts[index * window_size() + offset] = session.test(conflicts);
        session.pass(true);
      }
    });
    std::vector<Orbit> removable;
    for (std::size_t index = 0; index < orbits.size(); ++index) {
      if (verdicts[index] != Verdict::necessary) {
        (verdicts[index] == Verdict::removable ? removable : open_).push_back(orbits[index]);
      }
    }
    return removable;
  }

  void remove_in_turn(const std::vector<Orbit>& orbits, std::uint64_t conflicts) {
    for (std::size_t index = 0; index < window_count(orbits); ++index) {
      const std::span<const Orbit> tested = window(orbits, index);
      if (budget_.spent()) {
        open_.insert(open_.end(), tested.begin(), tested.end());
        continue;
      }
      WindowSession session(dig_, tested, budget_);
      for (const Orbit& orbit : tested) {
        const Verdict verdict =
            excavation_.wants_to_remove(orbit) ? session.test(conflicts) : Verdict::necessary;
        if (verdict == Verdict::removable) excavation_.remove(orbit);
        if (verdict == Verdict::undecided) open_.push_back(orbit);
        session.pass(verdict != Verdict::removable);
      }
    }
  }

  Dig& dig_;
  const Budget& budget_;
  Excavation excavation_;
  std::vector<Orbit> open_;  ///< neither removed nor known to stay
  bool is_huge_;
};

}  // namespace

void dig_on_sessions(Dig& dig, const Budget& budget, Progress& progress) {
  SessionDigger(dig, budget, progress).run();
}

void dig_up_to(Difficulty ceiling, Dig& dig, const Budget& budget, Progress& progress) {
  Excavation excavation(dig, progress);
  dig.state = Dig::State::stopped;
  for (const Orbit& orbit : dig.orbits) {
    if (!excavation.wants_to_remove(orbit)) continue;
    if (budget.spent()) {
      dig.state = Dig::State::cut_short;
      return;
    }
    Puzzle trial = dig.puzzle;
    for (const int cell : orbit) trial.cells[cell] = trial.all_digits();
    if (apply_techniques(trial, ceiling) != Difficulty::expert) excavation.remove(orbit);
  }
}

}  // namespace sudkit
