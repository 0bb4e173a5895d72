#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/board/rules.hpp"

namespace sudkit {

/// A place on the scale of Sudoku Explainer 1.2.1.
struct Rating {
  int tenths = 0;
  /// The puzzle needs chains within chains, which are not searched.
  bool is_lower_bound = false;

  static constexpr Rating beyond() { return {95, true}; }

  double value() const { return tenths / 10.0; }
  /// "7.2" or ">=9.5".
  std::string to_string() const;

  constexpr bool operator==(const Rating&) const = default;
};

/// In tenths, with both ends included.
struct RatingRange {
  /// Above the hardest puzzle known, so a range that reaches this has no upper end.
  static constexpr int top = 120;

  int lowest = 0;
  int highest = top;

  /// "7.2", "2-4.5" or "9-". Nothing for other text, or if the ends are the wrong way round.
  static std::optional<RatingRange> parse(std::string_view text);

  /// A lower bound is within a range only if all that lies above it is.
  constexpr bool contains(Rating rating) const {
    return lowest <= rating.tenths && (rating.is_lower_bound ? top : rating.tenths) <= highest;
  }

  /// Whether some step has its price in the range: none has from 6.3 to 6.4, for one.
  bool can_occur() const;

  constexpr bool operator==(const RatingRange&) const = default;
};

/// The scale is defined for the classic 9x9 alone.
inline bool can_rate(const Rules& rules) { return rules.is_classic(); }

}  // namespace sudkit
