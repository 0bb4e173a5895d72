#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/constraints/sight.hpp"
#include "engine/rules/primitives.hpp"

namespace sudkit {

class Narrower;

/// If all of the sum's cells see each other and have the factor 1, or all -1.
std::optional<Combination> as_combination(const Sum& sum, const Sight& sight, int side);

/// Tries all the sets of a combination side by side, one in each lane of a vector.
class CombinationFilter {
 public:
  CombinationFilter(const Combination& combination, const Rules& rules, const Sight& sight);

  bool narrow(Narrower& board) const;

  /// The cells outside that it may narrow too.
  std::vector<int> onlookers() const;

  /// Cells outside that see the same two or more members.
  struct View {
    unsigned unseen_members;
    std::vector<int> cells;
  };

  const std::vector<int>& cells() const { return combination_.cells; }
  const std::vector<DigitSet>& sets() const { return combination_.sets; }
  const std::vector<View>& views() const { return views_; }

  /// Of 128 bits, which every processor has, so this needs no dispatch.
  using Lanes = std::uint16_t __attribute__((vector_size(16)));

 private:
  bool point(Narrower& board, DigitSet needed) const;

  Combination combination_;
  std::vector<Lanes> sets_;  ///< spare lanes are empty
  std::vector<View> views_;
};

}  // namespace sudkit
