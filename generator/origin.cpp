#include "generator/origin.hpp"

#include <atomic>
#include <vector>

#include "engine/board/checker.hpp"
#include "engine/sat/encoding.hpp"
#include "engine/sat/enumerator.hpp"

namespace sudkit {

OriginCheck check_origin(const Puzzle& puzzle, const Budget& budget) {
  if (const std::optional<std::string> clash = explain_clash(puzzle)) {
    return {.refusal = "this puzzle has no solution: " + *clash};
  }
  const Encoder encoder(puzzle, fastest_encoding(puzzle));
  const std::optional<Cnf> cnf = encoder.to_cnf(budget);
  std::vector<Puzzle> solutions;
  std::atomic<bool> found_two = false;
  const bool complete =
      cnf && enumerate_models(*cnf, budget.until(found_two), [&](const Model& model) {
               solutions.push_back(encoder.decode(model));
               found_two = solutions.size() > 1;
             }).complete;
  if (found_two) return {.refusal = "this puzzle is not unique: it has more than one solution"};
  if (!complete) {
    return {.refusal = "time ran out before this puzzle was proved unique",
            .ending = budget.ending()};
  }
  if (solutions.empty()) return {.refusal = "this puzzle has no solution"};
  return {.origin = Origin{puzzle, solutions.front()}};
}

}  // namespace sudkit
