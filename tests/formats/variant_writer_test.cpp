#include <set>

#include "engine/search/solutions.hpp"
#include "formats/json/json_line.hpp"
#include "tests/support/random_rules.hpp"
#include "tests/support/reading.hpp"

namespace sudkit::test {
namespace {

constexpr Format variant_formats[] = {Format::iss, Format::fpuzzles, Format::link};

Puzzle blank_with(Layout layout, std::vector<Rule> rules,
                  std::optional<std::vector<int>> regions = {}) {
  return Puzzle::blank(Rules::of(layout, {{std::move(regions), std::move(rules)}}));
}

std::string written_as(Format format, const Puzzle& puzzle, const Puzzle* solution = nullptr) {
  std::string text;
  write_puzzle(puzzle, Symbols::compact(puzzle.side()), format, text, solution);
  return text;
}

bool is_writable(const Puzzle& puzzle, Format format) {
  return !why_unwritable(puzzle.rules, format);
}

std::set<std::vector<DigitSet>> all_fillings(const Puzzle& puzzle) {
  std::set<std::vector<DigitSet>> fillings;
  list_solutions(puzzle, {},
                 [&](const Puzzle& solution) { return fillings.insert(solution.cells).second; });
  return fillings;
}

void check_same_solutions(const Puzzle& puzzle, Format format) {
  const std::string text = written_as(format, puzzle);
  CAPTURE(text);
  CHECK(all_fillings(parse(text, puzzle.grids() == 2)) == all_fillings(puzzle));
}

/// A full grid with one rule, less the rule's cells and three digits, which can then change places.
Puzzle opened_under(const RuleKind& kind, Shape shape, Random& random) {
  const Puzzle full = random_puzzle(random, shape, shape.cells());
  Puzzle puzzle = with_rules(full, {random_rule_for(kind, full, random)});
  for (const int cell : puzzle.rules->variants()[0].rules[0].cells) {
    if (kind.mark != Mark::caption) puzzle.cells[cell] = puzzle.all_digits();
  }
  for (DigitSet& cell : puzzle.cells) {
    if (cell < only(3)) cell = puzzle.all_digits();
  }
  return puzzle;
}

std::vector<int> regions_in(std::string_view labels) {
  std::vector<int> regions;
  for (const char label : labels) regions.push_back(label == '.' ? -1 : label - 'a');
  return regions;
}

}  // namespace

TEST_CASE("each kind of rule reads back with the same solutions, or is refused") {
  const std::set<const RuleKind*> beyond_iss{&rule::mixed_blocks, &rule::look_and_say,
                                             &rule::counting_circles};
  const std::set<const RuleKind*> beyond_fpuzzles{
      &rule::mixed_blocks,  &rule::look_and_say,  &rule::counting_circles, &rule::sum,
      &rule::sequence_line, &rule::step_relation, &rule::pairs_relation,   &rule::numbered_room};
  // Only some of their forms have a key, and the next test has those.
  const std::set<const RuleKind*> partly_in_fpuzzles{
      &rule::banned_difference, &rule::banned_ratio, &rule::banned_sum,   &rule::quadruple,
      &rule::same_values,       &rule::group_line,   &rule::lockout_line, &rule::arrow};
  Random random(21);
  for (const RuleKind* kind : every_rule_kind()) {
    CAPTURE(kind->name);
    for (const Shape shape : {Shape{2, 2}, Shape{2, 3}, classic}) {
      if (kind == &rule::windoku && shape.box_height != shape.box_width) continue;
      const Puzzle puzzle = opened_under(*kind, shape, random);
      CHECK(is_writable(puzzle, Format::iss) == !beyond_iss.contains(kind));
      if (!partly_in_fpuzzles.contains(kind)) {
        CHECK(is_writable(puzzle, Format::fpuzzles) == !beyond_fpuzzles.contains(kind));
      }
      for (const Format format : variant_formats) {
        if (!is_writable(puzzle, format)) {
          CHECK_THROWS_AS(written_as(format, puzzle), Refusal);
        } else if (format != Format::link || shape.side() == 4) {
          check_same_solutions(puzzle, format);
        }
      }
    }
  }
}

TEST_CASE("a rule gets a format's name only where the two mean the same") {
  using namespace rule;
  struct Case {
    std::vector<Rule> rules;
    std::string_view in_iss;
    std::string_view in_fpuzzles;  ///< empty if it is refused
  };
  const Rule white{&difference, {0, 1}, {1}};
  const Rule black{&ratio, {0, 1}, {2}};
  const Rule five{&pair_sum, {0, 4}, {5}};
  const std::vector<Case> cases{
      {{{&banned_difference, {}, {1}}}, ".AntiConsecutive", R"("nonconsecutive":true)"},
      {{black, {&banned_difference, {}, {1}}}, ".AntiConsecutive", ""},
      {{black, {&banned_difference, {1, 0}, {1}}}, "_banned-difference", "nonconsecutive"},
      {{white, {&banned_difference, {0, 1}, {1}}, {&banned_ratio, {0, 1}, {2}}},
       ".StrictKropki",
       R"("negative":["ratio"])"},
      {{white, {&banned_difference, {0, 1}, {1}}, {&banned_ratio, {}, {2}}}, "_banned-ratio", ""},
      {{{&ratio, {0, 1}, {3}}, {&banned_ratio, {0, 1}, {2}}}, "_black-dot", ""},
      {{five, {&banned_sum, {0, 4}, {5}}, {&banned_sum, {0, 4}, {10}}},
       ".StrictXV",
       R"("negative":["xv"])"},
      {{five, {&banned_sum, {0, 4}, {5}}}, "_banned-sum", ""},
      {{{&difference, {0, 5}, {1}}}, ".Pair", ""},
      {{{&maximum, {0, 1}}}, "_maximum", "maximum"},
      {{{&maximum, {0}}, {&maximum, {1}}}, "_maximum", ""},
      {{{&region_sum_line, {0, 1, 2}, {7, 7, 3}}}, ".RegionSumLine", "regionsumline"},
      {{{&region_sum_line, {0, 1, 6, 5}, {0, 0, 1, 0}}}, ".Sum~0_=_", ""},
      {{{&arrow, {0, 1, 5, 6, 10, 11, 15}, {2}}}, ".PillArrow~2", R"("cells":["R1C1","R1C2"])"},
      {{{&arrow, {1, 0, 5, 6, 10, 11, 15}, {2}}}, ".Sum~0_=_-1_-10_1", ""},
      {{{&renban, {0, 1, 5, 0}}}, ".~R1C1_1~R1C1_2", ""},
      {{{&quadruple, {5, 0, 1, 4}, {1}}}, ".Quad~R1C1~1", "quadruple"},
      {{{&quadruple, {0, 1, 2}, {1, 2}}}, ".ContainAtLeast~1_2", ""},
      {{{&same_values, {0, 6, 9}, {3}}}, ".SameValues~3", "cloneCells"},
      {{{&lockout_line, {0, 1, 2}, {2}}}, ".Lockout~2", R"("angle":45)"},
      {{{&group_line, {0, 1, 6}, {3, 5, 6, 7, 5}}}, ".Modular~3", "modularline"},
      {{{&group_line, {0, 1, 6}, {2, 0, 0, 1, 1}}}, ".Pair", ""},
      {{{&little_killer, {15, 10, 5, 0}, {8}}}, ".LittleKiller~8~R1C1", R"("direction":"UL")"},
      {{{&little_killer, {3}, {2}}}, ".Sum~2~R1C4", "littlekillersum"},
      {{{&x_sum, {12, 8, 4, 0}, {6}}}, ".XSum~C1~~6", R"("cell":"R5C1")"}};
  for (const auto& [rules, in_iss, in_fpuzzles] : cases) {
    const std::string_view expected = in_iss;
    CAPTURE(expected);
    const Puzzle puzzle = blank_with(Shape{2, 2}, rules);
    CHECK(written_as(Format::iss, puzzle).find(in_iss) != std::string::npos);
    check_same_solutions(puzzle, Format::iss);
    REQUIRE(is_writable(puzzle, Format::fpuzzles) == !in_fpuzzles.empty());
    if (in_fpuzzles.empty()) continue;
    CHECK(written_as(Format::fpuzzles, puzzle).find(in_fpuzzles) != std::string::npos);
    check_same_solutions(puzzle, Format::fpuzzles);
  }
}

TEST_CASE("regions and candidates of every form read back") {
  std::vector<Puzzle> puzzles{
      blank_with(Shape{1, 5}, {}), Puzzle::blank(Shape{3, 2}),
      blank_with(Shape{1, 5}, {}, regions_in("aaabbaabbbcccddcceddeeeed")),
      blank_with(Shape{2, 2}, {{&rule::disjoint_groups}}, regions_in("aaabcabbccdbcddd")),
      blank_with(Shape{2, 2}, {}, regions_in("aa..aab..b...cc."))};
  for (Puzzle& puzzle : puzzles) {
    // The first row, and in the largest grid the next two.
    for (int cell = 0; cell < (puzzle.side() == 6 ? 18 : puzzle.side()); ++cell) {
      puzzle.cells[cell] = only((cell + cell / puzzle.side() * 2) % puzzle.side());
    }
    puzzle.cells.back() = only(0) | only(1);
  }
  puzzles.push_back(puzzles[0]);
  puzzles.back().cells[7] = 0;
  for (const Puzzle& puzzle : puzzles) {
    for (const Format format : variant_formats) {
      if (format == Format::iss || puzzle.rules->variants()[0].rules.empty()) {
        check_same_solutions(puzzle, format);
      }
    }
  }
}

TEST_CASE("above 9x9 a pill keeps its own way of joining digits") {
  const std::vector<int> cells{0, 1, 13, 14, 15};
  const Puzzle decimal = blank_with(Shape{3, 4}, {{&rule::arrow, cells, {2}}});
  CHECK(parse(written_as(Format::fpuzzles, decimal)).cells[1] == first_digits(9));
  const Puzzle joined = blank_with(Shape{3, 4}, {{&rule::arrow, cells, {2, 1}}});
  CHECK(why_unwritable(joined.rules, Format::iss) ==
        "--format iss cannot hold the arrow at r1c1; --format fpuzzles can");
  CHECK(parse(to_line(joined)) == joined);
}

TEST_CASE("samurai, pairs and large grids read back from one line") {
  const Rule killer{&rule::cage, {367, 368}, {3}};
  Puzzle marked = blank_with(Layout::samurai(), {});
  marked.cells[368] = only(0) | only(8);
  const Variant diagonal{.rules = {{&rule::rising_diagonal}}};
  for (Puzzle puzzle :
       {blank_with(Layout::samurai(), {}), blank_with(Layout::samurai(), {killer}), marked,
        Puzzle::blank(Rules::of(Layout::samurai(), {{}, {}})),
        Puzzle::blank(Rules::of(Layout::samurai(), {diagonal, diagonal})),
        Puzzle::blank(Rules::of(Shape{2, 3}, {diagonal, {.rules = {{&rule::antiking}}}})),
        Puzzle::blank(Rules::of(Shape{5, 5}, {diagonal, diagonal})),
        blank_with(Shape{6, 6}, diagonal.rules), blank_with(Shape{1, 17}, {})}) {
    puzzle.cells[3] = only(puzzle.side() - 1);
    if (puzzle.grids() == 2) puzzle.cells[4] = only(0);
    const std::string line = to_line(puzzle);
    CAPTURE(line);
    CHECK(line.find('\n') == std::string::npos);
    CHECK(parse(line, puzzle.grids() == 2) == puzzle);
    CHECK(parse(written_as(Format::iss, puzzle), puzzle.grids() == 2) == puzzle);
    CHECK(!is_writable(puzzle, Format::link));
  }
  Puzzle samurai = blank_with(Layout::samurai(), {});
  samurai.cells[200] = only(4);
  CHECK(default_format(*samurai.rules) == Format::line);
  CHECK(to_line(samurai).size() == 441);
  for (const Format format : {Format::csv, Format::grid}) {
    CHECK(parse(written_as(format, samurai)) == samurai);
  }
}

TEST_CASE("no format drops a rule in silence") {
  const Puzzle killer = blank_with(Shape{2, 2}, {{&rule::cage, {0, 1}, {3}}});
  CHECK(default_format(*killer.rules) == Format::iss);
  CHECK(to_line(killer) == ".Shape~4x4.Cage~3~R1C1~R1C2");
  CHECK_THROWS_WITH(written_as(Format::csv, killer),
                    "--format csv cannot hold the killer cage at r1c1; --format iss can");
  CHECK(why_unwritable(blank_with(Shape{1, 7}, {}).rules, Format::line) ==
        "--format line cannot hold a grid without boxes; --format iss can");

  for (const Puzzle& puzzle : {blank_with(classic, {{&rule::counting_circles, {0, 10, 20}}}),
                               blank_with(Shape{5, 5}, {{&rule::thermometer, {0, 1}}}),
                               blank_with(Shape{5, 5}, {{&rule::odd, {0}}})}) {
    CHECK(why_unwritable(puzzle.rules, Format::iss)
              .value()
              .ends_with("only --format svg or pdf can show this puzzle"));
    std::string json;
    JsonLine(json).puzzle(puzzle, {}).finish();
    CHECK(json == "{\"puzzle\":null}\n");
  }
}

TEST_CASE("a variant's solution is written in any format") {
  const Puzzle puzzle =
      blank_with(Shape{2, 2}, {{&rule::renban, {0, 1}}}, regions_in("aaaabbbbccccdddd"));
  const Puzzle solution{puzzle.rules, parse("1234341221434321").cells};
  const auto text_in = [&](Format format) {
    std::string text;
    write_solution(solution, puzzle, Symbols::compact(4), format, text);
    return text;
  };
  CHECK(text_in(Format::line) == "1234341221434321\n");
  CHECK(text_in(Format::grid) ==
        "+---------+\n| 1 2 3 4 |\n| 3 4 1 2 |\n| 2 1 4 3 |\n| 4 3 2 1 |\n+---------+\n");
  CHECK(parse(text_in(Format::iss)).cells == solution.cells);
  CHECK(text_in(Format::fpuzzles)
            .ends_with(R"("solution":[1,2,3,4,3,4,1,2,2,1,4,3,4,3,2,1]})"
                       "\n"));
  CHECK(text_in(Format::fpuzzles).find(R"("line":[{"lines":[["R1C1","R1C2"]])") !=
        std::string::npos);
  CHECK(text_in(Format::link).starts_with("https://sudokupad.app/fpuzzlesN4Ig"));
  CHECK(parse(text_in(Format::link)).clues() == 0);
}

}  // namespace sudkit::test
