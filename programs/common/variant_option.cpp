#include "programs/common/variant_option.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "engine/rules/kinds.hpp"
#include "formats/characters.hpp"

namespace sudkit {
namespace {

constexpr std::array<std::string_view, 9> variant_names = {
    "diagonal",       "antiknight", "antiking", "disjoint", "windoku",
    "nonconsecutive", "jigsaw",     "killer",   "samurai"};
constexpr auto whole_grid_names = std::span(variant_names).first<6>();

bool is_among(std::span<const std::string_view> names, std::string_view name) {
  return std::ranges::find(names, name) != names.end();
}

void check_variant_name(std::string_view name, bool makes_puzzles) {
  if (is_among(whole_grid_names, name)) return;
  if (!is_among(variant_names, name)) {
    throw UsageError(fmt::format("--variant takes a list of {}, not {}",
                                 makes_puzzles ? choices(variant_names) : choices(whole_grid_names),
                                 quoted_excerpt(name)));
  }
  if (makes_puzzles) return;
  throw UsageError(fmt::format(
      "--variant {0} is for sudgen to make; to read a {0}, give it in a form that shows its {1}",
      name,
      name == "jigsaw"   ? "regions"
      : name == "killer" ? "cages"
                         : "five squares"));
}

}  // namespace

Option VariantOption::row(bool makes_puzzles) {
  return {"variant", "NAME,...",
          fmt::format("Further rules for each grid, from: {}.",
                      makes_puzzles ? fmt::format("{}", fmt::join(variant_names, ", "))
                                    : fmt::format("{}", fmt::join(whole_grid_names, ", ")))};
}

VariantOption::VariantOption(const Arguments& arguments, bool makes_puzzles) {
  if (!arguments.has("variant")) return;
  const std::string list = lower_case(arguments.text("variant").value_or(""));
  const std::vector<std::string_view> names = split(list, ", ");
  if (names.empty()) check_variant_name(list, makes_puzzles);
  for (const std::string_view name : names) check_variant_name(name, makes_puzzles);

  const auto add = [&](std::string_view name, Rule added) {
    if (is_among(names, name)) rules.push_back(std::move(added));
  };
  add("diagonal", {&rule::rising_diagonal});
  add("diagonal", {&rule::falling_diagonal});
  add("antiknight", {&rule::antiknight});
  add("antiking", {&rule::antiking});
  add("disjoint", {&rule::disjoint_groups});
  add("windoku", {&rule::windoku});
  add("nonconsecutive", {&rule::banned_difference, {}, {1}});
  jigsaw = is_among(names, "jigsaw");
  killer = is_among(names, "killer");
  samurai = is_among(names, "samurai");
}

}  // namespace sudkit
