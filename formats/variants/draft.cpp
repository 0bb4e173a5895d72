#include "formats/variants/draft.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"

namespace sudkit::reading {

int Draft::cell_at(Spot spot) const {
  const int cell = layout.cell_at(spot);
  if (cell >= 0) return cell;
  throw Refusal(fmt::format("r{}c{} is off the {}", spot.row + 1, spot.column + 1,
                            layout.is_samurai() ? "samurai" : fmt::format("{0}x{0} grid", side())));
}

Cells Draft::ray(Spot first, Spot step) const {
  cell_at(first);  // refuses a start that is off the grid
  return sudkit::ray(first, step, layout);
}

Cells Draft::line_from(Spot outside) const {
  const auto inwards = [&](int line) { return line == -1 ? 1 : line == side() ? -1 : 0; };
  const Spot step{inwards(outside.row), inwards(outside.column)};
  if ((step.row == 0) == (step.column == 0) || layout.cell_at(outside + step) < 0) {
    throw Refusal(fmt::format("r{0}c{1} is not beside a row or a column of the {2}x{2} grid",
                              outside.row + 1, outside.column + 1, side()));
  }
  return ray(outside + step, step);
}

int Draft::digit_value(int value) const {
  if (value >= 1 && value <= side()) return value;
  throw Refusal(fmt::format("found the digit {}, expected 1 to {}", value, side()));
}

void Draft::add(const RuleKind& kind, Cells rule_cells, std::vector<int> values) {
  if (std::ssize(variant.rules) == most_rules) {
    throw Refusal(fmt::format("there are more rules than the limit of {}", most_rules));
  }
  if (std::max(rule_cells.size(), values.size()) > most_cells_of_rule) {
    throw Refusal(fmt::format("this {} has more cells or values than the limit of {}", kind.name,
                              most_cells_of_rule));
  }
  Rule added{&kind, std::move(rule_cells), std::move(values)};
  const bool is_repeat = kind.mark == Mark::caption && std::ranges::count(variant.rules, added) > 0;
  if (!is_repeat) variant.rules.push_back(std::move(added));
}

bool Draft::has(const RuleKind& kind) const {
  return std::ranges::count(variant.rules, &kind, &Rule::kind) > 0;
}

Cells Draft::cells_of(const RuleKind& kind) const {
  Cells all;
  for (const Rule& each : variant.rules) {
    if (each.kind == &kind) all.insert(all.end(), each.cells.begin(), each.cells.end());
  }
  return all;
}

void Draft::set_regions(std::span<const int> labels) {
  if (std::ssize(labels) != layout.cells()) {
    throw Refusal(
        fmt::format("found regions for {} cells, expected {}", labels.size(), layout.cells()));
  }
  remove_regions();
  int number = 0;
  for (const Cells& region : groups_of_labels(labels)) {
    for (const int cell : region) (*variant.regions)[cell] = number;
    ++number;
  }
  if (variant.regions == layout.boxes()) variant.regions.reset();
}

void Draft::require_whole_regions() const {
  for (const Cells& region : groups_of_labels(regions())) {
    if (std::ssize(region) == side()) continue;
    throw Refusal(fmt::format("the region at {} has {} cells, expected {}",
                              cell_name(layout, region[0]), region.size(), side()));
  }
}

void Draft::add_region_sum_line(const Cells& line, std::vector<int> pieces) {
  if (std::ranges::max(pieces) < 0) {
    add_note("a region sum line lies in no region, so it restricts nothing");
  }
  add(rule::region_sum_line, line, std::move(pieces));
}

void Draft::add_arrows(const Cells& bulb, const std::vector<Cells>& lines,
                       const std::vector<int>& values) {
  const std::size_t before = variant.rules.size();
  for (const Cells& line : lines) {
    if (std::ranges::count(bulb, line[0]) == 0) throw Refusal("a line does not start in the bulb");
    Cells arrow = bulb;
    arrow.insert(arrow.end(), line.begin() + 1, line.end());
    if (line.size() > 1) add(rule::arrow, std::move(arrow), values);
  }
  if (variant.rules.size() == before) {
    add_note("an arrow's bulb has no line; any rule that it stands for is left out");
  }
}

void Draft::add_diagonals() {
  add(rule::rising_diagonal);
  add(rule::falling_diagonal);
}

void Draft::add_entropic_line(Cells line) {
  if (side() % 3 != 0) {
    throw Refusal(fmt::format("{} digits do not fall into three equal classes", side()));
  }
  std::vector<int> values{3};
  for (int each = 0; each < side(); ++each) values.push_back(3 * each / side());
  add(rule::group_line, std::move(line), std::move(values));
}

void Draft::add_modular_line(Cells line, int modulus) {
  if (modulus < 1) throw Refusal(fmt::format("found the modulus {}, expected 1 or more", modulus));
  std::vector<int> values{modulus};
  for (int each = 0; each < side(); ++each) values.push_back(each % modulus);
  add(rule::group_line, std::move(line), std::move(values));
}

void Draft::add_note(std::string_view text) {
  if (note.find(text) == std::string::npos) append_note(text, note);
}

Layout square_of_side(int side) {
  if (side < min_side || side > max_side) {
    throw Refusal(fmt::format("found a side of {}, expected {} to {}", side, min_side, max_side));
  }
  return default_shape(side).value_or(Shape{1, side});
}

int integer_in(std::string_view text, std::string_view what) {
  const std::optional<int> number = parse_number<int>(text);
  if (!number) throw Refusal(fmt::format("found {}, expected {}", quoted_excerpt(text), what));
  if (*number > largest_rule_value || *number < -largest_rule_value) {
    throw Refusal(fmt::format("{} is past the limit of {}", *number, largest_rule_value));
  }
  return *number;
}

Cells without_repeats(const Cells& cells) {
  Cells once;
  for (std::set<int> seen; const int cell : cells) {
    if (seen.insert(cell).second) once.push_back(cell);
  }
  return once;
}

}  // namespace sudkit::reading
