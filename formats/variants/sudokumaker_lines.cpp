#include "formats/variants/sudokumaker_lines.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/variants/json_fields.hpp"
#include "formats/variants/partition.hpp"

namespace sudkit::reading::maker {
namespace {

std::vector<Cells> lines_under(std::string_view key, const Value& object,
                               const MakerPuzzle& puzzle) {
  std::vector<Cells> lines;
  for (const Value& line : list_in(field(object, key))) {
    if (is_set(line)) lines.push_back(puzzle.cells_in(line));
  }
  return lines;
}

void add_lines(const RuleKind& kind, const Value& object, const std::vector<int>& values,
               MakerPuzzle& puzzle) {
  for (Cells& line : lines_under("lines", object, puzzle)) {
    puzzle.draft.add(kind, std::move(line), values);
  }
}

/// Joins the successive cells of each line, where their `zones` are the same.
Partition joined_along(const std::vector<Cells>& lines, const std::vector<int>& zones) {
  Partition partition(static_cast<int>(zones.size()));
  for (const Cells& line : lines) {
    for (std::size_t next = 1; next < line.size(); ++next) {
      if (zones[line[next - 1]] == zones[line[next]]) partition.join(line[next - 1], line[next]);
    }
  }
  return partition;
}

/// Lines that share a cell are one, with each cell once.
std::vector<Cells> networks_of(const std::vector<Cells>& lines, Layout layout) {
  Partition partition = joined_along(lines, std::vector<int>(layout.cells()));
  std::map<int, Cells> by_label;
  for (const Cells& line : lines) {
    Cells& network = by_label[partition.label_of(line[0])];
    network.insert(network.end(), line.begin(), line.end());
  }
  std::vector<Cells> networks;
  networks.reserve(by_label.size());
  for (const auto& [label, cells] : by_label) networks.push_back(without_repeats(cells));
  return networks;
}

}  // namespace

std::vector<int> digit_groups(const Value& object, int side) {
  std::vector<int> groups = numbers_in(field(object, "groups"));
  for (int& group : groups) {
    if (group < 0) throw Refusal("a group of digits is negative");
    group = static_cast<int>(group >> 1 & first_digits(side));
  }
  return groups;
}

void plain_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  add_lines(*row.kind, object, {}, puzzle);
}

void lines_with_ends(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  for (Cells& line : lines_under("lines", object, puzzle)) {
    if (line.size() > 2) puzzle.draft.add(*row.kind, std::move(line));
  }
}

void thermometers(const MakerType&, const Value& object, MakerPuzzle& puzzle) {
  const RuleKind& kind =
      flag_in(field(object, "slow")) ? rule::slow_thermometer : rule::thermometer;
  for (Cells& line : lines_under("thermometers", object, puzzle)) {
    puzzle.draft.add(kind, std::move(line));
  }
}

void whispers(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  add_lines(*row.kind, object, {optional_number(object, "minDifference").value_or(5)}, puzzle);
}

void lockout_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  add_lines(*row.kind, object, {puzzle.draft.side() / 2}, puzzle);
}

void group_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  const std::vector<int> groups = digit_groups(object, puzzle.draft.side());
  std::vector<int> values{static_cast<int>(groups.size())};
  for (int digit = 0; digit < puzzle.draft.side(); ++digit) {
    const auto holds_it = [&](int group) { return has(group, digit); };
    if (std::ranges::count_if(groups, holds_it) != 1) {
      throw Refusal("each digit must be in exactly one of its groups");
    }
    values.push_back(static_cast<int>(std::ranges::find_if(groups, holds_it) - groups.begin()));
  }
  add_lines(*row.kind, object, values, puzzle);
}

void renban_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  for (Cells& cells : networks_of(lines_under("lines", object, puzzle), puzzle.draft.layout)) {
    puzzle.draft.add(*row.kind, std::move(cells));
  }
}

void region_sum_lines(const MakerType&, const Value& object, MakerPuzzle& puzzle) {
  const std::vector<Cells> lines = lines_under("lines", object, puzzle);
  const std::vector<int> regions = puzzle.draft.regions();
  const std::vector<int> labels = flag_in(field(object, "singleRegionTotals"))
                                      ? regions
                                      : joined_along(lines, regions).labels();
  for (const Cells& cells : networks_of(lines, puzzle.draft.layout)) {
    std::vector<int> pieces;
    std::map<int, int> numbers;
    for (const int cell : cells) {
      pieces.push_back(
          regions[cell] < 0 ? -1 : numbers.try_emplace(labels[cell], numbers.size()).first->second);
    }
    puzzle.draft.add_region_sum_line(cells, std::move(pieces));
  }
}

void arrows(const MakerType&, const Value& object, MakerPuzzle& puzzle) {
  for (const Value& arrow : list_in(field(object, "bulbsWithArrows"))) {
    Cells bulb = puzzle.cells_in(field(arrow, "bulbCells"));
    std::ranges::sort(bulb);
    puzzle.draft.add_arrows(bulb, lines_under("arrows", arrow, puzzle),
                            {static_cast<int>(bulb.size())});
  }
}

}  // namespace sudkit::reading::maker
