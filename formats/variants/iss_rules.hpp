#pragma once

#include "formats/variants/iss_arguments.hpp"

namespace sudkit::reading {

/// How one constraint of ISS text becomes rules.
struct IssRule {
  std::string_view name;
  void (*read)(const IssRule&, IssArguments&, Draft&);
  const RuleKind* kind = nullptr;
  std::optional<int> value;  ///< one that the name implies
};

/// All but those that settle the grid and its regions, and the strict rules.
std::span<const IssRule> iss_rules();

}  // namespace sudkit::reading
