#pragma once

#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "engine/rules/automaton.hpp"
#include "engine/rules/primitives.hpp"
#include "engine/rules/rule.hpp"

namespace sudkit {

/// Where the rules of one grid write their primitives. Digits count from 1, and a cell may be named
/// twice.
class Lowering {
 public:
  using Cells = std::span<const int>;
  using Test = std::function<bool(int, int)>;

  /// `first_cell` is the number that the grid's first cell has in the primitives.
  Lowering(Layout layout, int first_cell, Primitives& primitives)
      : layout_(layout), first_cell_(first_cell), primitives_(primitives) {}

  /// Throws `Refusal`, with the rule's name and place, if the rule makes no sense or is too large.
  void add(const Rule& rule);

  // For the kinds.

  Layout layout() const { return layout_; }
  int side() const { return layout_.side(); }
  /// `fault` is a clause such as "it needs two cells".
  static void require(bool condition, std::string_view fault);

  void confine(int cell, const std::function<bool(int)>& allows);
  void distinct(Cells cells);
  void relate(int one, int other, const Test& allows);
  /// Each cell with the next.
  void relate_steps(Cells cells, const Test& allows);
  /// Each cell with the `reach` cells after it.
  void relate_pairs(Cells cells, const Test& allows, int reach = most_cells_of_rule);
  /// The digits differ, and together are one of the sets, in which bit 0 stands for 1.
  void combine(Cells cells, std::vector<DigitSet> sets);
  void sum(std::vector<Term> terms, int total);
  /// The cells of `plus` add up to `total` more than those of `minus`.
  void sum(Cells plus, Cells minus, int total);
  void equal_sums(std::vector<std::vector<int>> parts);
  void run(Cells cells, const Machine& machine);

 private:
  std::vector<int> placed(Cells cells) const;
  void forbid_everything() { primitives_.confinements.push_back({first_cell_, 0}); }
  void spend(std::size_t size);

  Layout layout_;
  int first_cell_;
  Primitives& primitives_;
  std::size_t size_ = 0;
};

}  // namespace sudkit
