#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rater/board/planes.hpp"
#include "rater/step.hpp"

namespace sudkit::rater {

/// "a, b and c".
std::string listed(std::span<const std::string> items, std::string_view last_joint = "and");

/// What a player calls the parts of a board.
class Wording {
 public:
  /// Without `spell`, digits are numbers from 1.
  Wording(const Geometry& geometry, SpellDigit spell)
      : geometry_(geometry), spell_(std::move(spell)) {}

  std::string digit(int digit) const;
  std::string digits(DigitSet set, std::string_view last_joint = "and") const;
  std::string cell(int cell) const;
  std::string cells(Cells set, std::string_view last_joint = "and") const;
  std::string cells(int house, Positions positions, std::string_view last_joint = "and") const;
  std::string house(int house) const;
  /// The houses `first + n`, for each n in the set.
  std::string houses(int first, Positions set) const;

  /// "So r1c2 is 5." or "So remove 5 from r1c2 and r1c3."
  std::string conclusion(const Step& step) const;

 private:
  const Geometry& geometry_;
  SpellDigit spell_;
};

}  // namespace sudkit::rater
