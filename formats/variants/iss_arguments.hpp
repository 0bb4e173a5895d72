#pragma once

#include "formats/variants/iss_constraints.hpp"

namespace sudkit::reading {

/// "R1C2" and "RaCg", or "R10C16".
std::optional<Spot> iss_spot(std::string_view name);

/// The arguments of one statement, taken from the left.
class IssArguments {
 public:
  IssArguments(const Statement& statement, const Draft& draft)
      : words_(statement.arguments()), draft_(draft) {}

  bool is_empty() const { return next_ == words_.size(); }
  std::string_view peek() const { return is_empty() ? "" : words_[next_]; }

  /// `what` names the argument if it is missing or wrong.
  std::string_view word(std::string_view what);
  int number(std::string_view what) { return integer_in(word(what), what); }
  int cell_named(std::string_view name) const;
  int cell() { return cell_named(word("a cell")); }
  /// All that are left, and at least one.
  Cells cells();
  /// "R3" or "C3", from the left or from the top.
  Cells line();

  /// Refuses any that are left.
  void finish();

 private:
  std::vector<std::string_view> words_;
  std::size_t next_ = 0;
  const Draft& draft_;
};

}  // namespace sudkit::reading
