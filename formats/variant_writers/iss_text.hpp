#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/rules/primitives.hpp"
#include "formats/variant_writers/rule_forms.hpp"

namespace sudkit::writing {

/// ISS constraints as they are written one after another, and the candidates that end them.
class IssText {
 public:
  IssText(Layout layout, std::span<const DigitSet> candidates)
      : layout_(layout), candidates_(candidates.begin(), candidates.end()) {}

  /// `head` is the name with its first arguments. Like all that return a `bool`, this says whether
  /// the text could hold it.
  bool add(std::string_view head, Cells cells = {});
  /// `name` is `Pair` or `PairX`, and `allowed` has the digits that may follow each digit.
  bool add_relation(std::string_view name, std::span<const DigitSet> allowed,
                    std::string_view label, Cells cells);
  bool add_sum(const Sum& sum);
  /// For a rule that ISS has no name for.
  bool add_primitives(const Rule& rule);

  /// Whether ISS has names for the cells. If not, only candidates are written, in decimal.
  bool has_names() const;
  std::string name_of(int cell) const;
  std::string finish() const;

 private:
  bool add_relations(const std::vector<Relation>& relations, std::string_view label);

  Layout layout_;
  std::vector<DigitSet> candidates_;
  std::string text_;
  int constraints_ = 0;
};

/// The character for a row or a column that counts from 0.
char iss_coordinate(int line);

}  // namespace sudkit::writing
