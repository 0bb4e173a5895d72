#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/constraints/sight.hpp"
#include "engine/rules/primitives.hpp"

namespace sudkit {

class Narrower;

/// A sum, split into groups of cells that have one factor and see each other.
class SumFilter {
 public:
  SumFilter(const Sum& sum, const Sight& sight);

  bool narrow(Narrower& board) const;

  std::vector<int> cells() const;

  struct Member {
    int cell;
    int factor;
    int group;
    std::uint64_t sees;  ///< a bit for each of the first 64 members
  };

  const std::vector<Member>& members() const { return members_; }
  /// Of digits that count from 0.
  int total() const { return total_; }

 private:
  std::vector<Member> members_;  ///< group by group
  int total_;
  bool has_unit_factors_;
};

}  // namespace sudkit
