#pragma once

#include <vector>

#include "engine/rules/rule.hpp"
#include "programs/common/arguments.hpp"

namespace sudkit {

/// What `--variant` names.
struct VariantOption {
  /// Only a program that `makes_puzzles` takes jigsaw, killer and samurai.
  static Option row(bool makes_puzzles);

  VariantOption(const Arguments& arguments, bool makes_puzzles);

  /// In a fixed order, so that the order of the names changes no puzzle.
  std::vector<Rule> rules;
  bool jigsaw = false;
  bool killer = false;
  bool samurai = false;
};

}  // namespace sudkit
