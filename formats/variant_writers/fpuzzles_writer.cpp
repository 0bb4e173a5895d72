#include "formats/variant_writers/fpuzzles_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "engine/run/ending.hpp"
#include "formats/json/json_list.hpp"
#include "formats/json/json_string.hpp"
#include "formats/variant_writers/fpuzzles_keys.hpp"
#include "formats/variants/lz_string.hpp"

namespace sudkit::writing {
namespace {

constexpr int largest_fpuzzles_side = 16;

std::vector<int> digits_in(DigitSet set) {
  std::vector<int> digits;
  for (const int digit : Members(set)) digits.push_back(digit + 1);
  return digits;
}

std::string cell_json(int cell, FpuzzlesKeys& keys) {
  const DigitSet digits = keys.candidates[cell];
  std::vector<std::string> fields;
  if (digits == 0) {
    // An empty list of marks would allow every digit.
    for (const auto* key : {"odd", "even"}) keys.add(key, R"("cell":)" + keys.name_of(cell));
  } else if (is_single(digits)) {
    fields.push_back(fmt::format(R"("value":{},"given":true)", lowest(digits) + 1));
  } else if (digits != first_digits(keys.layout.side())) {
    // The first list binds, and SudokuPad shows the second.
    fields.push_back(fmt::format(R"("givenPencilMarks":[{0}],"centerPencilMarks":[{0}])",
                                 fmt::join(digits_in(digits), ",")));
  }
  if (!has_usual_boxes(keys.variant, keys.layout)) {
    const int region = keys.regions.full[cell];
    fields.push_back(R"("region":)" + (region < 0 ? "null" : std::to_string(region)));
  }
  return fmt::format("{{{}}}", fmt::join(fields, ","));
}

std::string grid_json(FpuzzlesKeys& keys) {
  const int side = keys.layout.side();
  return json_list(side, [&](int row) {
    return json_list(side, [&](int column) { return cell_json(row * side + column, keys); });
  });
}

std::string rules_in_words(const FpuzzlesKeys& keys, const Legend& legend) {
  std::string words =
      fmt::format("Place 1 to {} once in each {}.", keys.layout.side(),
                  std::ranges::max(keys.regions.full) < 0 ? "row and column"
                                                          : "row, column and outlined region");
  if (!keys.regions.smaller.empty()) words += "\nCage with no number: its digits differ.";
  for (const std::string& sentence : legend.sentences()) words += '\n' + sentence;
  return words;
}

}  // namespace

std::string fpuzzles_json(const Puzzle& puzzle, const Puzzle* solution) {
  const Layout layout = puzzle.layout();
  if (puzzle.grids() > 1) throw Refusal("a pair");
  if (layout.is_samurai()) throw Refusal("a samurai");
  if (layout.side() > largest_fpuzzles_side) throw Refusal("a grid above 16x16");
  const Variant& variant = puzzle.rules->variants()[0];
  const Legend legend(variant, layout);
  FpuzzlesKeys keys{variant, layout, Regions(variant, layout), puzzle.cells};
  for (const std::vector<int>& region : keys.regions.smaller) {
    keys.add("killercage", R"("cells":)" + keys.names_of(region));
  }
  for (std::size_t index = 0; index < variant.rules.size(); ++index) {
    const Rule& rule = variant.rules[index];
    if (!keys.add(rule, legend[index])) throw Refusal("the " + name_and_place(rule, layout));
  }

  std::string json = fmt::format(R"({{"size":{},"ruleset":{})", layout.side(),
                                 json_string(rules_in_words(keys, legend)));
  json += R"(,"grid":)" + grid_json(keys);
  for (const std::string_view flag : keys.flags) json += fmt::format(R"(,"{}":true)", flag);
  for (const auto& [key, items] : keys.lists) {
    json += fmt::format(R"(,"{}":[{}])", key, fmt::join(items, ","));
  }
  if (solution != nullptr) {
    const std::vector<int> digits =
        Filling{solution->layout(), solution->cells}.on(solution->rules->every_cell());
    json += R"(,"solution":)" + json_list(digits);
  }
  return json + '}';
}

// Some sites would collapse a double slash, or turn a plus into a space.
std::string sudokupad_link(std::string_view json) {
  std::string link = "https://sudokupad.app/fpuzzles";
  for (const char letter : lz_compress(json)) {
    if (letter != '=') link += letter == '/' ? "%2F" : letter == '+' ? "%2B" : std::string{letter};
  }
  return link;
}

}  // namespace sudkit::writing
