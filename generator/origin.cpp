#include "generator/origin.hpp"

#include <optional>
#include <utility>

#include "engine/board/checker.hpp"
#include "engine/search/solutions.hpp"

namespace sudkit {

OriginCheck check_origin(const Puzzle& puzzle, const Budget& budget) {
  if (solves(puzzle, puzzle)) return {.origin = Origin{puzzle, puzzle}};
  std::optional<Puzzle> solution;
  const Ending ending = list_solutions(puzzle, budget, [&](const Puzzle& found) {
                          return !std::exchange(solution, found);
                        }).ending;
  if (ending == Ending::enough) {
    return {.refusal = "this puzzle is not unique: it has more than one solution"};
  }
  if (ending != Ending::finished) {
    return {.refusal = "time ran out before this puzzle was proved unique", .ending = ending};
  }
  if (solution) return {.origin = Origin{puzzle, *solution}};
  const std::optional<std::string> clash = explain_clash(puzzle);
  return {.refusal = "this puzzle has no solution" + (clash ? ": " + *clash : "")};
}

}  // namespace sudkit
