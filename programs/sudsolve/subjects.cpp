#include "programs/sudsolve/subjects.hpp"

#include "engine/board/checker.hpp"

namespace sudkit {

std::optional<std::string> PuzzleSubject::why_unsolvable() const {
  return explain_clash(entry.puzzle);
}

std::string FormulaSubject::spell(const Model& model, char separator) const {
  std::string text;
  for (int variable = 1; variable <= formula.cnf.variables(); ++variable) {
    if (variable > 1) text += separator;
    text += formula.spell(model[variable] ? variable : -variable);
  }
  return text;
}

}  // namespace sudkit
