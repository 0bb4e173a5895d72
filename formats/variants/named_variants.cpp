#include "formats/variants/named_variants.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"

namespace sudkit {
namespace {

bool is_among(std::span<const std::string_view> names, std::string_view name) {
  return std::ranges::find(names, name) != names.end();
}

void check_variant_name(std::string_view name, bool makes_puzzles) {
  const auto known = known_variant_names(makes_puzzles);
  if (is_among(known, name)) return;
  if (!is_among(variant_names, name)) {
    throw Refusal(fmt::format("--variant takes a list of {}, not {}", fmt::join(known, "|"),
                              quoted_excerpt(name)));
  }
  throw Refusal(fmt::format(
      "--variant {0} is for sudgen to make; to read a {0}, give it in a form that shows its {1}",
      name,
      name == "jigsaw"   ? "regions"
      : name == "killer" ? "cages"
                         : "five squares"));
}

}  // namespace

NamedVariants NamedVariants::parse(std::string_view list, bool makes_puzzles) {
  const std::string lower = lower_case(list);
  const std::vector<std::string_view> names = split(lower, ", ");
  if (names.empty()) check_variant_name(lower, makes_puzzles);
  for (const std::string_view name : names) check_variant_name(name, makes_puzzles);

  NamedVariants named{.jigsaw = is_among(names, "jigsaw"),
                      .killer = is_among(names, "killer"),
                      .samurai = is_among(names, "samurai")};
  const auto add = [&](std::string_view name, Rule added) {
    if (is_among(names, name)) named.rules.push_back(std::move(added));
  };
  add("diagonal", {&rule::rising_diagonal});
  add("diagonal", {&rule::falling_diagonal});
  add("antiknight", {&rule::antiknight});
  add("antiking", {&rule::antiking});
  add("disjoint", {&rule::disjoint_groups});
  add("windoku", {&rule::windoku});
  add("nonconsecutive", {&rule::banned_difference, {}, {1}});
  return named;
}

SharedRules NamedVariants::blank_rules(Shape shape, bool pair) const {
  if (samurai && shape != Layout::samurai().shape()) {
    throw Refusal("a samurai is made of 9x9 squares");
  }
  return Rules::of(samurai ? Layout::samurai() : shape,
                   std::vector(pair ? 2 : 1, Variant{.rules = rules}));
}

}  // namespace sudkit
