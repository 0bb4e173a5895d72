#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "engine/sat/cnf.hpp"

namespace sudkit {

/// Ways to write a puzzle as a formula. In each, models and solutions correspond one to one.
enum class Encoding {
  minimal,    ///< each cell has a digit; each digit at most once in each house
  efficient,  ///< minimal, and each cell has at most one digit
  extended,   ///< efficient, and each digit at least once in each house
  compact,    ///< each cell has exactly one digit; each digit at least once in each house
  optimized,  ///< extended, less every variable and clause that the givens decide
  segments,   ///< optimized, with a variable for "this digit is in this segment"
};

inline constexpr std::array<std::string_view, 6> encoding_names = {
    "minimal", "efficient", "extended", "compact", "optimized", "segments"};

constexpr std::string_view name_of(Encoding encoding) {
  return encoding_names[static_cast<std::size_t>(encoding)];
}

constexpr bool renumbers(Encoding encoding) { return encoding >= Encoding::optimized; }

/// Segment variables pay off once houses are large.
inline Encoding fastest_encoding(const Puzzle& puzzle) {
  return puzzle.side() <= 9 ? Encoding::optimized : Encoding::segments;
}

/// A part of the rules, for teaching. A house that the region cuts keeps only "at most once".
struct RuleSubset {
  bool cells = true;
  std::array<bool, 3> house_kinds{true, true, true};  ///< by `HouseKind`
  std::vector<bool> region;                           ///< by cell; empty for every cell
};

/// The one builder of formulas, for files and for the session alike.
///
/// Variables number the candidates, cell by cell and digit by digit. An encoding that `renumbers`
/// skips those that the givens decide; `segments` puts its own variables after them.
class Encoder {
 public:
  /// `subset` is for encodings that do not renumber.
  Encoder(Puzzle puzzle, Encoding encoding, RuleSubset subset = {});

  /// 0 where the givens decide the candidate.
  int variable(int cell, int digit) const {
    if (!has(numbered_[cell], digit)) return 0;
    return first_variable_[cell] + size_of(numbered_[cell] & (only(digit) - 1));
  }
  int candidate_variables() const { return first_variable_.back() - 1; }

  /// Streams the clauses and returns the number of variables, or nothing if the budget ran out.
  std::optional<int> emit(ClauseSink& sink, const Budget& budget = {}) const;
  std::optional<Cnf> to_cnf(const Budget& budget = {}) const;

  /// The grid that a model spells, right or not.
  Puzzle decode(const Model& model) const;

 private:
  friend class ClauseBuilder;

  void strike_givens();

  Puzzle puzzle_;
  const Rules& rules_;
  Encoding encoding_;
  RuleSubset subset_;
  std::vector<DigitSet> numbered_;  ///< by cell, the digits that have a variable
  std::vector<DigitSet> placed_;    ///< by house, the digits that need no clause
  std::vector<int> first_variable_;
  bool givens_clash_ = false;
};

}  // namespace sudkit
