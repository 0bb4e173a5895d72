#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/run/budget.hpp"
#include "engine/sat/cnf.hpp"

namespace sudkit {

/// For each literal, the clauses that hold it. The formula must outlive its index.
class ClauseIndex {
 public:
  /// Empty if the budget ran out.
  static std::optional<ClauseIndex> build(const Cnf& cnf, const Budget& budget);

  const Cnf& cnf() const { return *cnf_; }
  std::span<const int> clauses_with(Literal literal) const {
    const int slot = literal + cnf_->variables();
    return {clauses_.data() + starts_[slot], clauses_.data() + starts_[slot + 1]};
  }

 private:
  explicit ClauseIndex(const Cnf& cnf) : cnf_(&cnf) {}

  const Cnf* cnf_;
  std::vector<std::uint32_t> starts_;
  std::vector<int> clauses_;
};

}  // namespace sudkit
