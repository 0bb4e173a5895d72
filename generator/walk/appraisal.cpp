#include "generator/walk/appraisal.hpp"

#include <algorithm>
#include <utility>

#include "engine/lanes/lane_search.hpp"
#include "engine/search/search.hpp"
#include "generator/walk/lane_probe.hpp"

namespace sudkit {
namespace {

void probe_one_by_one(const Neighbourhood& near, std::span<int> slack) {
  Propagator propagator(*near.settled.rules);
  std::vector<DigitSet> cells;
  const auto place = [&](Candidate clue) {
    return propagator.narrow(cells, clue.cell, only(clue.digit));
  };
  for (std::size_t neighbour = 0; neighbour < slack.size(); ++neighbour) {
    cells = near.settled.cells;
    if (!std::ranges::all_of(near.added_by(neighbour), place)) continue;
    slack[neighbour] = 0;
    for (const DigitSet digits : cells) slack[neighbour] += size_of(digits) - 1;
  }
}

std::vector<Appraisal> appraise_in_lanes(std::span<const Puzzle> puzzles, const Budget& budget) {
  std::vector<Board9> pending;
  pending.reserve(puzzles.size());
  for (const Puzzle& puzzle : puzzles) {
    pending.push_back(to_board(puzzle, static_cast<std::uint32_t>(pending.size())));
  }
  std::vector<LaneTally> tallies(puzzles.size());
  std::vector<Board9> solutions;
  std::vector<Appraisal> appraisals(puzzles.size());
  while (!pending.empty()) {
    if (budget.spent()) return appraisals;
    search_lanes(pending, tallies,
                 {.max_solutions = 2, .max_sweeps = 10'000, .solutions = &solutions});
  }
  for (std::size_t index = 0; index < puzzles.size(); ++index) {
    appraisals[index].has_no_solution = tallies[index].solutions == 0;
  }
  for (const Board9& solution : solutions) {
    if (tallies[solution.owner].solutions > 1) continue;
    read_solution(solution, appraisals[solution.owner].only_solution.emplace());
  }
  return appraisals;
}

Appraisal appraise_by_search(Puzzle puzzle, const Budget& budget) {
  constexpr std::uint64_t most_guesses = 500;
  if (budget.spent()) return {};
  if (!Propagator(*puzzle.rules).settle(puzzle.cells)) return {.has_no_solution = true};
  if (!Cover::fits(puzzle)) return {};
  Search search(std::move(puzzle));
  std::optional<Puzzle> solution;
  while (search.guesses() < most_guesses) {
    const Search::Event event = search.next();
    if (event == Search::Event::end) return {!solution, std::move(solution)};
    if (event != Search::Event::solution) continue;
    if (solution) break;
    search.write_solution(solution.emplace());
  }
  return {};
}

}  // namespace

std::vector<int> slack_of_each(const Neighbourhood& near) {
  if (near.added.empty()) return {};
  std::vector<int> slack(near.size(), refuted_slack);
  if (near.settled.rules->is_classic()) {
    probe_in_lanes(near, slack);
  } else {
    probe_one_by_one(near, slack);
  }
  return slack;
}

std::vector<Appraisal> appraise_each(std::span<const Puzzle> puzzles, const Budget& budget) {
  if (!puzzles.empty() && puzzles.front().rules->is_classic()) {
    return appraise_in_lanes(puzzles, budget);
  }
  std::vector<Appraisal> appraisals;
  appraisals.reserve(puzzles.size());
  for (const Puzzle& puzzle : puzzles) appraisals.push_back(appraise_by_search(puzzle, budget));
  return appraisals;
}

}  // namespace sudkit
