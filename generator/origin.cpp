#include "generator/origin.hpp"

#include <optional>
#include <utility>

#include "engine/board/checker.hpp"
#include "engine/search/solutions.hpp"

namespace sudkit {

OriginCheck check_origin(const Puzzle& puzzle, bool is_draft, const Budget& budget) {
  if (solves(puzzle, puzzle)) return {.origin = Origin{puzzle, puzzle}};
  std::optional<Puzzle> solution;
  const auto wants_another = [&](const Puzzle& found) {
    return !std::exchange(solution, found) && !is_draft;
  };
  const Ending ending = list_solutions(puzzle, budget, wants_another,
                                       {.wants_several = !is_draft, .any_order = !is_draft})
                            .ending;
  if (is_draft && solution) return {.origin = Origin{puzzle, *solution}};
  if (ending == Ending::enough) {
    return {.refusal = "this puzzle is not unique: it has more than one solution"};
  }
  if (ending != Ending::finished) {
    return {.refusal = is_draft ? "time ran out before a solution of this draft was found"
                                : "time ran out before this puzzle was proved unique",
            .ending = ending};
  }
  if (solution) return {.origin = Origin{puzzle, *solution}};
  const std::optional<std::string> clash = explain_clash(puzzle);
  return {.refusal = "this puzzle has no solution" + (clash ? ": " + *clash : "")};
}

}  // namespace sudkit
