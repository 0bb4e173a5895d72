#pragma once

#include <memory>
#include <span>
#include <vector>

#include "engine/sat/encoding.hpp"
#include "engine/sat/session.hpp"
#include "engine/search/search.hpp"
#include "generator/dig.hpp"

// Ways to ask whether an orbit of a dig's clues can go, under any rules. Each is set up for a few
// orbits, the window, which are tested in order. Their clues are assumptions; every other clue is
// built in, which keeps the problem small. The window and the budget must outlive the test.

namespace sudkit {

enum class Verdict { removable, necessary, undecided };

/// The part that does not depend on how a question is answered.
class WindowTest {
 public:
  virtual ~WindowTest() = default;

  /// Tests the first orbit that `pass` has not yet gone by, with so many conflicts or guesses for
  /// each of its clues.
  Verdict test(std::uint64_t effort);

  /// Goes on to the next orbit.
  void pass(bool kept);

 protected:
  WindowTest(const Dig& dig, std::span<const Orbit> window)
      : solution_(dig.solution), window_(window) {}

  /// Whether there is a solution in which the first orbit's cell number `changed` is the first of
  /// all the clues to differ.
  virtual Answer has_other_solution(int changed, std::uint64_t effort) = 0;
  virtual void keep(int cell) = 0;

  /// What is left of it.
  std::span<const Orbit> window() const { return window_; }
  Candidate clue_at(int cell) const { return {cell, lowest(solution_.cells[cell])}; }

 private:
  const Puzzle& solution_;
  std::span<const Orbit> window_;
};

class WindowSession final : public WindowTest {
 public:
  WindowSession(const Dig& dig, std::span<const Orbit> window, const Budget& budget);

 private:
  Answer has_other_solution(int changed, std::uint64_t conflicts) override;
  void keep(int cell) override;

  /// 0 if the clues outside the window imply the cell.
  Literal literal_of(int cell) const { return encoder_.variable(cell, clue_at(cell).digit); }

  Encoder encoder_;
  Session session_;
  bool loaded_;
};

/// Stays close to the known solution, as most others differ from it in only a few cells. With no
/// guesses at all, it asks whether singles put a clue back.
class WindowSearch final : public WindowTest {
 public:
  WindowSearch(const Dig& dig, std::span<const Orbit> window, const Budget& budget);
  ~WindowSearch() override;

 private:
  Answer has_other_solution(int changed, std::uint64_t guesses) override;
  void keep(int cell) override { place_clue(cell, kept_[0]); }
  void place_clue(int cell, Word* state) const;

  const Budget& budget_;
  std::unique_ptr<Search> search_;  ///< null if the puzzle is too wide for it
  BitRows kept_;
  BitRows last_orbits_;  ///< row n has the clues of the window's last n orbits
};

}  // namespace sudkit
