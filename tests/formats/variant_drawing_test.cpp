#include <set>

#include "formats/sheets/svg_sheet.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {
namespace {

std::string sheet_of(const Puzzle& puzzle) {
  return draw_sheets({{{puzzle, {}, Symbols::compact(puzzle.side()), ""}}});
}

std::string sheet_with(const std::vector<Rule>& rules) {
  return sheet_of(with_rules(Puzzle::blank(classic), rules));
}

bool shows(const std::string& svg, std::string_view part) {
  return svg.find(part) != std::string::npos;
}

}  // namespace

TEST_CASE("no two kinds of rule are drawn alike") {
  std::set<std::string> sheets{sheet_with({})};
  for (const RuleKind* kind : every_rule_kind()) {
    CAPTURE(kind->name);
    Random random(8);  // kinds of one form get the same cells
    const std::string svg = sheet_with({random_rule(*kind, classic, random)});
    CHECK(sheets.insert(svg).second);
    CHECK(!shows(svg, "nan"));
  }
}

TEST_CASE("a kind without a sign is drawn by its mark, and named") {
  std::set<std::string> sheets;
  for (const Mark mark :
       {Mark::caption, Mark::outline, Mark::shading, Mark::dot, Mark::line, Mark::outside}) {
    RuleKind novel = rule::little_killer;
    novel.name = "novelty <1>";
    novel.mark = mark;
    const std::string svg = sheet_with({{&novel, {0, 1, 2, 3, 4, 5, 6, 7, 8}, {45}}});
    CHECK(shows(svg, "ovelty &#60;1&#62;."));
    CHECK(sheets.insert(svg).second);
  }
}

TEST_CASE("the key tells apart what would look alike") {
  const std::string svg = sheet_with({{&rule::whisper, {0, 1}, {5}},
                                      {&rule::whisper, {9, 10}, {4}},
                                      {&rule::whisper, {18, 19}, {5}},
                                      {&rule::cage, {40, 41}, {17}},
                                      {&rule::antiknight}});
  CHECK(shows(svg,
              ">Green line: whisper, 5 or more apart. Orange line: whisper, 4 or more apart. "
              "Anti-knight.<"));
  CHECK(shows(svg, ">17<"));
  CHECK(shows(svg, "stroke-dasharray"));
}

TEST_CASE("thick lines follow a jigsaw's regions and a samurai's outline") {
  // On a page of its own a grid is 180 mm wide.
  const std::vector<int> regions{0, 0, 0, 1, 2, 0, 1, 1, 2, 2, 3, 1, 2, 3, 3, 3};
  CHECK(shows(sheet_of(Puzzle::blank(Rules::of(Shape{2, 2}, {{regions}}))),
              "M0 0.00h180.00M0.00 0v180.00M0 45.00h45.00M90.00 45.00h45.00M45.00 "
              "45.00v45.00M45.00 135.00v45.00"));
  CHECK(shows(sheet_of(Puzzle::blank(Rules::of(Layout::samurai(), {{}}))),
              "\"M0 0.00h77.14M102.86 0.00h77.14"));
}

TEST_CASE("odd and even cells are drawn, also where they came as candidates") {
  Puzzle puzzle = Puzzle::blank(classic);
  puzzle.cells[0] = 0b101010101;
  CHECK(shows(sheet_of(puzzle), "<circle"));
  puzzle.cells[1] = 0b111;
  CHECK(sheet_of(puzzle) == sheet_with({}));
  CHECK(shows(sheet_of(with_rules(puzzle, {{&rule::antiking}})), ">123<"));
}

}  // namespace sudkit::test
