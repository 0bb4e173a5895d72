#include "counter/tally.hpp"

#include <utility>

namespace sudkit {

void Tally::add(const Puzzle& settled, const Natural& all,
                const std::function<Natural(Candidate)>& share_of) {
  const std::scoped_lock lock(mutex_);
  for (int cell = 0; cell < settled.size(); ++cell) {
    for (const int digit : Members(settled.cells[cell])) {
      solutions[cell * settled.side() + digit] +=
          is_single(settled.cells[cell]) ? all : share_of({cell, digit});
    }
  }
}

Ledger::Receipt Ledger::note(int depth, Amount solutions, Receipt original) {
  if (solutions == 0) return 0;
  below_[depth] += solutions;
  lines_.push_back({solutions, 0, original, depth, static_cast<int>(placed_.size())});
  const std::span<const int> placed = search_.placed_at(depth);
  placed_.insert(placed_.end(), placed.begin(), placed.end());
  return lines_.size();
}

Ledger::Receipt Ledger::close(int depth) {
  return note(depth, std::exchange(below_[depth + 1], 0), 0);
}

Ledger::Amount Ledger::note_repeat(Receipt receipt) {
  const Amount solutions = receipt == 0 ? 0 : lines_[receipt - 1].solutions;
  note(search_.depth(), solutions, receipt);
  return solutions;
}

void Ledger::settle() {
  const Cover& cover = search_.cover();
  std::vector<Amount> amounts(cover.candidates());
  std::vector<Amount> times(below_.size(), 1);  // by depth: how often the parent's inside counts
  for (; !lines_.empty(); lines_.pop_back()) {
    const Line& line = lines_.back();
    for (const int candidate : std::span(placed_).subspan(line.first_placed)) {
      amounts[candidate] += times[line.depth] * line.solutions;
    }
    placed_.resize(line.first_placed);
    if (line.original != 0) lines_[line.original - 1].repeats += times[line.depth];
    times[line.depth + 1] = times[line.depth] + line.repeats;
  }
  tally_.add(
      cover.puzzle(), Natural::from_wide(std::exchange(below_[0], 0)),
      [&](Candidate candidate) { return Natural::from_wide(amounts[cover.number_of(candidate)]); });
}

void Ledger::finish() {
  for (int depth = search_.depth(); depth >= 0; --depth) close(depth);
  settle();
}

}  // namespace sudkit
