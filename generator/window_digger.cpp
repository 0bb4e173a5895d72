#include "generator/window_digger.hpp"

#include <memory>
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
    dig_.open(orbit, dig_.puzzle);
    progress_.found = clues_ -= orbit.size();
  }

  bool passed_over_any() const { return passed_over_; }

 private:
  Dig& dig_;
  Progress& progress_;
  int clues_;
  bool passed_over_ = false;
};

/// One round of tests.
struct Round {
  DigEngine engine;
  std::size_t window_size;
  std::uint64_t effort;

  std::size_t windows(std::span<const Orbit> orbits) const {
    return (orbits.size() + window_size - 1) / window_size;
  }
  std::span<const Orbit> window(std::span<const Orbit> orbits, std::size_t index) const {
    orbits = orbits.subspan(index * window_size);
    return orbits.first(std::min(window_size, orbits.size()));
  }
};

// Removing clues only adds solutions, so an orbit that is necessary once stays necessary, and is
// never tested again. Effort is counted in guesses and conflicts, and windows are fixed, so the
// puzzle does not depend on the threads or on the speed of the machine, unless time runs out.
class WindowDigger {
 public:
  WindowDigger(Dig& dig, const Budget& budget, Progress& progress)
      : dig_(dig), budget_(budget), excavation_(dig, progress), open_(dig.orbits) {}

  void run(DigEngine engine) {
    // In a huge grid almost nothing is proved necessary, so screening would only double the work.
    const bool is_huge = dig_.puzzle.side() > 25;
    const bool searches = engine == DigEngine::search;
    const std::size_t search_window = dig_.puzzle.size() <= 162 ? 162 : 24;
    const Round singles{DigEngine::search, search_window, 0};
    const Round short_search{DigEngine::search, search_window, 256};
    // Where time may run out, the removals that cost least go first.
    if (!searches || dig_.puzzle.side() > 16) remove_in_turn(std::exchange(open_, {}), singles);
    if (searches) {
      remove_in_turn(std::exchange(open_, {}), short_search);
    } else if (!is_huge) {
      drop_necessary(short_search);
    }

    Round round = searches  ? Round{DigEngine::search, 16, 2000}
                  : is_huge ? Round{DigEngine::sat, 16, 16}
                            : Round{DigEngine::sat, 8, 1000};
    for (; !open_.empty() && !budget_.spent(); round.effort *= 4) {
      std::erase_if(open_, [&](const Orbit& orbit) { return !excavation_.wants_to_remove(orbit); });
      const bool screens = !is_huge && open_.size() > round.window_size;
      remove_in_turn(screens ? take_removable(round) : std::exchange(open_, {}), round);
    }
    dig_.state = !open_.empty()                  ? Dig::State::cut_short
                 : excavation_.passed_over_any() ? Dig::State::stopped
                                                 : Dig::State::minimal;
  }

 private:
  std::unique_ptr<WindowTest> start(const Round& round, std::span<const Orbit> window) const {
    if (round.engine == DigEngine::search) {
      return std::make_unique<WindowSearch>(dig_, window, budget_);
    }
    return std::make_unique<WindowSession>(dig_, window, budget_);
  }

  /// Tests each open orbit against the puzzle as it stands, on all threads. Nothing is removed yet,
  /// as one removal may make the next orbit necessary.
  std::vector<Verdict> screen(const Round& round) const {
    std::vector<Verdict> verdicts(open_.size(), Verdict::undecided);
    for_each_index(round.windows(open_), [&](std::size_t index) {
      if (budget_.spent()) return;
      const std::span<const Orbit> window = round.window(open_, index);
      const std::unique_ptr<WindowTest> tests = start(round, window);
      for (const Orbit& orbit : window) {
        verdicts[&orbit - open_.data()] = tests->test(round.effort);
        tests->pass(true);
      }
    });
    return verdicts;
  }

  template <class Test>
  std::vector<Orbit> open_orbits_where(const std::vector<Verdict>& verdicts, Test holds) const {
    std::vector<Orbit> orbits;
    for (std::size_t index = 0; index < open_.size(); ++index) {
      if (holds(verdicts[index])) orbits.push_back(open_[index]);
    }
    return orbits;
  }

  void drop_necessary(const Round& round) {
    open_ = open_orbits_where(screen(round),
                              [](Verdict verdict) { return verdict != Verdict::necessary; });
  }

  /// Leaves only the undecided orbits open.
  std::vector<Orbit> take_removable(const Round& round) {
    const std::vector<Verdict> verdicts = screen(round);
    std::vector<Orbit> removable =
        open_orbits_where(verdicts, [](Verdict verdict) { return verdict == Verdict::removable; });
    open_ =
        open_orbits_where(verdicts, [](Verdict verdict) { return verdict == Verdict::undecided; });
    return removable;
  }

  void remove_in_turn(const std::vector<Orbit>& orbits, const Round& round) {
    for (std::size_t index = 0; index < round.windows(orbits); ++index) {
      const std::span<const Orbit> window = round.window(orbits, index);
      const std::unique_ptr<WindowTest> tests = budget_.spent() ? nullptr : start(round, window);
      for (const Orbit& orbit : window) {
        const Verdict verdict = !excavation_.wants_to_remove(orbit) ? Verdict::necessary
                                : tests && !budget_.spent()         ? tests->test(round.effort)
                                                                    : Verdict::undecided;
        if (verdict == Verdict::removable) excavation_.remove(orbit);
        if (verdict == Verdict::undecided) open_.push_back(orbit);
        if (tests) tests->pass(verdict != Verdict::removable);
      }
    }
  }

  Dig& dig_;
  const Budget& budget_;
  Excavation excavation_;
  std::vector<Orbit> open_;  ///< neither removed nor known to stay
};

}  // namespace

void dig_in_windows(DigEngine engine, Dig& dig, const Budget& budget, Progress& progress) {
  WindowDigger(dig, budget, progress).run(engine);
}

void dig_freely(Dig& dig, Progress& progress) {
  Excavation excavation(dig, progress);
  for (const Orbit& orbit : dig.orbits) {
    if (excavation.wants_to_remove(orbit)) excavation.remove(orbit);
  }
  dig.state = excavation.passed_over_any() ? Dig::State::stopped : Dig::State::minimal;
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
    dig.open(orbit, trial);
    if (apply_techniques(trial, ceiling) != Difficulty::expert) excavation.remove(orbit);
  }
}

}  // namespace sudkit
