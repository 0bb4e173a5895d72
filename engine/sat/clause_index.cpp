#include "engine/sat/clause_index.hpp"

#include <numeric>

namespace sudkit {

std::optional<ClauseIndex> ClauseIndex::build(const Cnf& cnf, const Budget& budget) {
  ClauseIndex index(cnf);
  BudgetPoller poller(budget, 1 << 16);
  const int offset = cnf.variables();
  index.starts_.assign(2 * offset + 2, 0);
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    if (poller.spent()) return std::nullopt;
    for (const Literal literal : cnf[clause]) ++index.starts_[literal + offset];
  }
  // Each entry first marks the end of its list, and walks back to the start as the list fills.
  std::partial_sum(index.starts_.begin(), index.starts_.end(), index.starts_.begin());
  index.clauses_.resize(cnf.literals());
  for (int clause = cnf.clauses() - 1; clause >= 0; --clause) {
    if (poller.spent()) return std::nullopt;
    for (const Literal literal : cnf[clause]) {
      index.clauses_[--index.starts_[literal + offset]] = clause;
    }
  }
  return index;
}

}  // namespace sudkit
