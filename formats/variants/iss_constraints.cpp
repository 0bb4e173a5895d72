#include "formats/variants/iss_constraints.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/text/symbol_reader.hpp"
#include "formats/variants/iss_rules.hpp"

namespace sudkit::reading {
namespace {

constexpr std::string_view custom_iss_names = "Or And Replicate End NFA Regex Var";
/// These depend on the other statements, or those on them.
constexpr std::string_view ordered_iss_names = "Shape NoBoxes Jigsaw StrictKropki StrictXV";

/// Runs `read` on each statement whose name it `takes`, and gives a refusal its place.
template <class Takes, class Read>
void for_statements(std::span<const Statement> statements, const Takes& takes, const Read& read) {
  for (const Statement& statement : statements) {
    try {
      if (takes(statement.name())) read(statement);
    } catch (const Refusal& refusal) {
      const std::string name =
          statement.is_given() ? "the givens" : quoted_excerpt("." + std::string(statement.name()));
      throw DecodeError{statement.position, name + ": " + refusal.what()};
    }
  }
}

auto named(std::string_view wanted) {
  return [wanted](std::string_view name) { return name == wanted; };
}

int side_in_shape(const Statement& shape) {
  const std::vector<std::string_view> words = shape.arguments();
  const auto sides = words.empty() ? std::nullopt : parse_pair<int>(words[0], 'x');
  if (!sides) throw Refusal("expected a size such as 6x6");
  if (sides->first != sides->second) {
    throw Refusal(fmt::format("found a {} grid, expected a square one", words[0]));
  }
  for (const std::string_view digits : std::span(words).subspan(1)) {
    if (digits.empty() || digits == fmt::format("1-{}", sides->first)) continue;
    throw Refusal(fmt::format("{} changes the digit set, and only 1 to {} can be read",
                              quoted_excerpt(digits), sides->first));
  }
  return sides->first;
}

/// One group of another size may stand for the cells of no region.
std::vector<int> labels_in_jigsaw(const Statement& jigsaw, Layout layout) {
  const std::vector<std::string_view> words = jigsaw.arguments();
  std::vector<int> labels;
  for (const unsigned char label : words.empty() ? "" : words.back()) labels.push_back(label);
  if (std::ssize(labels) != layout.cells()) {
    throw Refusal(fmt::format("found {} labels, expected {}", labels.size(), layout.cells()));
  }
  bool has_rest = false;
  for (const Cells& region : groups_of_labels(labels)) {
    if (std::ssize(region) == layout.side()) continue;
    if (std::exchange(has_rest, true)) {
      throw Refusal(fmt::format("the region at {} has {} cells, expected {}",
                                cell_name(layout, region[0]), region.size(), layout.side()));
    }
    for (const int cell : region) labels[cell] = -1;
  }
  return labels;
}

/// A jigsaw gives the regions if there are none, and else comes on top of them.
void add_jigsaw(const Statement& jigsaw, Draft& draft) {
  const std::vector<int> labels = labels_in_jigsaw(jigsaw, draft.layout);
  if (std::ranges::max(draft.regions()) < 0) return draft.set_regions(labels);
  for (Cells& region : groups_of_labels(labels)) draft.add(rule::extra_region, std::move(region));
}

void add_iss_rule(const Statement& statement, Draft& draft) {
  const std::span<const IssRule> rows = iss_rules();
  const auto row = std::ranges::find(rows, statement.name(), &IssRule::name);
  if (row == rows.end()) {
    throw Refusal(is_one_of(custom_iss_names, statement.name())
                      ? "it builds a custom rule, which sudkit does not read"
                      : "sudkit does not know this constraint");
  }
  IssArguments arguments(statement, draft);
  row->read(*row, arguments, draft);
  arguments.finish();
}

void add_strict_rule(const Statement& statement, Draft& draft) {
  IssArguments(statement, draft).finish();
  if (statement.name() == "StrictXV") {
    for (const int sum : {5, 10}) {
      draft.add(rule::banned_sum, draft.cells_of(rule::pair_sum), {sum});
    }
    return;
  }
  Cells dotted = draft.cells_of(rule::difference);
  for (const int cell : draft.cells_of(rule::ratio)) dotted.push_back(cell);
  draft.add(rule::banned_difference, dotted, {1});
  draft.add(rule::banned_ratio, dotted, {2});
}

}  // namespace

bool is_iss_name(std::string_view name) {
  static const std::string names = [] {
    std::string all = fmt::format("{} {}", custom_iss_names, ordered_iss_names);
    for (const IssRule& row : iss_rules()) all.append(" ").append(row.name);
    return lower_case(all);
  }();
  return is_one_of(names, lower_case(name));
}

int stated_side(std::span<const Statement> statements) {
  const auto shape = std::ranges::find(statements, "Shape", &Statement::name);
  if (shape == statements.end()) return 0;
  const std::vector<std::string_view> words = shape->arguments();
  return words.empty() ? 0 : parse_pair<int>(words[0], 'x').value_or(std::pair(0, 0)).first;
}

Draft read_iss(std::span<const Statement> statements, std::optional<Draft> grid, Shape usual) {
  for_statements(statements, named("Shape"), [&](const Statement& shape) {
    const int side = side_in_shape(shape);
    if (!grid) grid.emplace(side == usual.side() ? usual : square_of_side(side));
    if (grid->side() == side) return;
    throw Refusal(fmt::format("found {0}x{0}, but the grid is {1}x{1}", side, grid->side()));
  });
  Draft draft = std::move(grid).value_or(Draft(usual));
  for_statements(statements, named("NoBoxes"), [&](const Statement& statement) {
    IssArguments(statement, draft).finish();
    if (!draft.variant.regions) draft.remove_regions();
  });
  for_statements(statements, named("Jigsaw"),
                 [&](const Statement& jigsaw) { add_jigsaw(jigsaw, draft); });
  for_statements(
      statements, [](std::string_view name) { return !is_one_of(ordered_iss_names, name); },
      [&](const Statement& statement) { add_iss_rule(statement, draft); });
  for_statements(
      statements, [](std::string_view name) { return is_one_of("StrictKropki StrictXV", name); },
      [&](const Statement& statement) { add_strict_rule(statement, draft); });
  return draft;
}

}  // namespace sudkit::reading
