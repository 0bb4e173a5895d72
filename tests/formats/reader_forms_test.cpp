#include <algorithm>
#include <array>
#include <vector>

#include "tests/support/reading.hpp"

namespace sudkit::test::forms {
namespace {

const std::string puzzle(sample_line);
const std::string solution(sample_solution);

std::string utf16(const std::string& ascii, bool big_endian) {
  std::string bytes;
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

}  // namespace

TEST_CASE("one puzzle a line, among other text") {
  for (const std::string& line :
       {puzzle, "  " + puzzle + " # nice", puzzle + " 7.2 ED=1.5/1.2",
        "00015097c6c3 " + puzzle + "\t9", "Puzzle #3: " + puzzle, puzzle + ',' + solution,
        solution + ';' + puzzle, "17:" + puzzle + ":x", std::string(32, 'a') + ' ' + puzzle,
        joined(rows_of(puzzle), " "), joined(rows_of(puzzle), "|"),
        rows_of(puzzle, {",", "0"}, 81).front(), rows_of(puzzle, {",", ""}, 81).front()}) {
    check_reads(line);
  }
  check_reads("49158\n" + puzzle + "\n\n// a comment\n" + puzzle + "\n2 puzzles in 0.75 seconds.\n",
              {puzzle, puzzle});
}

TEST_CASE("every kind of blank, between every kind of separator") {
  for (const std::string blank : {".", "0", "_", "*", "-", "x", "X", "?"}) {
    check_reads(replaced(puzzle, ".", blank));
    for (const std::string separator : {"", " ", "  ", ",", ", ", ";", "\t", "|", " | "}) {
      check_reads(joined(rows_of(puzzle, {separator, blank})));
    }
  }
}

TEST_CASE("a spreadsheet's habits") {
  for (const RowStyle& style :
       {RowStyle{",", ""}, RowStyle{";", ""}, RowStyle{"\t", ""}, RowStyle{",", "", "\"", "\""},
        RowStyle{",", "0", "", ".0"}, RowStyle{";", "0", "", ",0"},
        RowStyle{",", "0", "", "", ",,,"}, RowStyle{",", "", "", "", ","},
        RowStyle{" ", "0", "", ".000000000000000000e+00"}, RowStyle{" ", "0", "0"},
        RowStyle{"", " ", "| ", " ", "|"}}) {
    check_reads(joined(rows_of(puzzle, style)));
  }
  const std::string csv = joined(rows_of(puzzle, {",", "0"}));
  for (const std::string above :
       {"My puzzle,,,,,,,,\n,,,,,,,,\n", "A,B,C,D,E,F,G,H,I\n", "c1,c2,c3,c4,c5,c6,c7,c8,c9\n",
        "3,,,,,,,,\n", "sep=,\n", "Sudoku, easy\n"}) {
    check_reads(above + csv + ",,,,,,,,\n");
  }
}

TEST_CASE("an empty row of dashes or commas is a row, and elsewhere a divider") {
  const std::string sparse = std::string(9, '.') + puzzle.substr(9, 63) + std::string(9, '.');
  check_reads(joined(rows_of(sparse, {"", "-"})), {sparse});
  check_reads(joined(rows_of(sparse, {",", ""})), {sparse});
  Lines rows = rows_of(puzzle);
  for (const int at : {9, 6, 3, 0}) rows.insert(rows.begin() + at, "---------");
  check_reads(joined(rows));
  check_reads(
      joined(rows_of(puzzle, {",", ""})) + ",,,,,,,,\n" + joined(rows_of(puzzle, {",", ""})),
      {puzzle, puzzle});
  for (const std::size_t grids : {9, 10, 40}) {
    check_reads(joined(Lines(grids, joined(rows_of(puzzle, {",", ""}))), ",,,,,,,,\n"),
                Lines(grids, puzzle));
    check_reads(joined(Lines(grids, joined(rows_of(puzzle, {",", ""})))), Lines(grids, puzzle));
  }
  check_reads(std::string(80, '-') + '\n' + puzzle);
}

TEST_CASE("frames in ASCII and in box-drawing characters") {
  std::string framed;
  write_puzzle(parse(puzzle), {}, Format::grid, framed);
  check_reads(framed + framed, {puzzle, puzzle});
  check_reads(replaced(replaced(replaced(framed, "-", "─"), "|", "│"), "+", "┼"));
  check_reads(
      replaced(replaced(replaced(replaced(framed, "-", "═"), "|", "║"), "+", "╬"), ".", "·"));
}

TEST_CASE("wide spaces in a frame are no blanks where the blanks are written") {
  for (const std::string& line : {puzzle, solution}) {
    Lines rows = rows_of(line, {"   ", "0"});
    for (std::string& row : rows) row = '|' + row.replace(21, 3, "|").replace(9, 3, "|") + '|';
    check_reads(joined(rows), {line});
  }
}

TEST_CASE("titles, size lines and empty lines") {
  const std::string grid = joined(rows_of(puzzle));
  for (const std::string above :
       {"Grid 01", "3", "3x3", "9x9", "9", "3 3", "Easy", "Challenge", "2024", "2024-01-15",
        "No. 5", "Smile: (", "10x10 soon, 9x9 now", "1.", "[Puzzle]", "Schwierigkeitsgrad: mittel",
        "R\xE4tsel f\xFCr Anf\xE4nger", "\xD1\xF3\xE4\xEE\xEA\xF3", "数独 1"}) {
    check_reads(above + '\n' + grid + above + '\n' + grid, {puzzle, puzzle});
  }
  check_reads(joined(rows_of(puzzle), "\n\n"));
  check_reads(grid + grid + '\n' + grid, {puzzle, puzzle, puzzle});
  check_reads(grid + joined(rows_of("1..............2", {}, 4)), {puzzle, "1..............2"});
}

TEST_CASE("encodings and line endings") {
  for (const std::string ending : {"\n", "\r\n", "\r", "\r\r\n"}) {
    const std::string text = joined(rows_of(puzzle), ending);
    for (const std::string& bytes :
         {text, text.substr(0, text.size() - ending.size()), "\xEF\xBB\xBF" + text,
          "\xFF\xFE" + utf16(text, false), "\xFE\xFF" + utf16(text, true), utf16(text, false),
          utf16(text, true)}) {
      check_reads(bytes);
    }
  }
}

TEST_CASE("tables, XML and the files of Sudoku programs") {
  check_reads("id,solution,puzzle,note\n1," + solution + ',' + puzzle +
                  ",\"two\nlines, \"\"quoted\"\"\"\n2," + solution + ',' + puzzle + ",\n",
              {puzzle, puzzle});
  check_reads("Puzzle;State\n" + puzzle + ';' + replaced(puzzle, "1", ".") + '\n');
  check_reads(
      "<?xml version='1.0' encoding='windows-1252'?>\n<opensudoku><name>F\xFCr</name>\n<!-- <game "
      "data='1'/> -->\n<game\n data=\"" +
      replaced(puzzle, ".", "0") + "\"/></opensudoku>\n");
  check_reads("#A someone\n[Puzzle]\n" + joined(rows_of(puzzle)) + "[State]\n" +
              joined(rows_of(solution)) + "[Colours]\n.........\n");
  check_reads(joined(rows_of(puzzle)) + "\nI455\nE290023\n");
}

TEST_CASE("pencil marks as a candidate grid, as .sdx and as 729 characters") {
  Puzzle marked = parse(solution);
  marked.cells[1] = 0b100000011;
  marked.cells[80] = 0b011000000;
  Lines rows = rows_of(solution, {" "});
  rows.front().replace(2, 1, "129");
  rows.back().replace(16, 1, "78");
  CHECK(parse(joined(rows)) == marked);
  rows[4].insert(0, "u");
  rows[5].insert(1, ".");
  CHECK(parse(joined(rows)) == marked);
  CHECK(to_line(marked).size() == 729);
  CHECK(parse(to_line(marked)) == marked);
}

TEST_CASE("output keeps the input's symbols") {
  Random random(1);
  const Puzzle large = random_puzzle(random, {4, 4}, 150);
  for (const Symbols& symbols : {Symbols{"123456789ABCDEFG"}, Symbols{"0123456789abcdef"},
                                 Symbols{"ABCDEFGHIJKLMNOP"}, Symbols{"", 1}, Symbols{"", 0}}) {
    const std::string line = to_line(large, symbols);
    check_reads(line, {line});
    CHECK(parse(line) == large);
  }
  check_reads("SUDO DOSU .... ....", {"SUDODOSU........"}, {.symbols = "SUDO"});
}

TEST_CASE("lines of 16 cells are 4x4 puzzles or 16x16 rows, by their company") {
  const std::string empty(16, '.');
  check_reads(joined({empty, "1" + empty.substr(1)}), {empty, "1" + empty.substr(1)});
  check_reads(joined(Lines(48, "12..........34..")), Lines(48, "12..........34.."));
  for (const std::string& large : {std::string(255, '.') + 'G', "11" + std::string(254, '.')}) {
    check_reads(joined(rows_of(large, {}, 16)), {large});
  }
  CHECK(read_all(Source::text(joined(Lines(16, empty))), "").front().note ==
        "lines of 16 cells were read as 16x16; for 4x4, pass --box 2x2");
  check_reads(joined(Lines(16, empty)), Lines(16, empty), {.shape = Shape{2, 2}});
}

TEST_CASE("trailing separators do not turn a large grid's rows into small puzzles") {
  Random random(4);
  for (const int k : {4, 6, 8}) {
    for (const int clues : {0, 3, k * k * k * k / 2, k * k * k * k}) {
      const Puzzle large = random_puzzle(random, {k, k}, clues);
      std::string csv;
      write_puzzle(large, {}, Format::csv, csv);
      for (const std::string ending : {",\n", ",,,\n"}) {
        CHECK(parse(replaced(csv, "\n", ending)) == large);
      }
    }
  }
}

TEST_CASE("a size line or a frame settles the box") {
  Random random(2);
  const Puzzle tall = random_puzzle(random, {3, 2}, 20);
  std::string framed;
  write_puzzle(tall, {}, Format::grid, framed);
  CHECK(parse(framed) == tall);
  CHECK(parse("3x2\n" + joined(rows_of(to_line(tall), {}, 6))) == tall);
}

TEST_CASE("a pair on rows, on two lines or on one") {
  const Lines expected{puzzle + solution};
  for (const std::string& text : {joined(rows_of(puzzle + solution, {",", "0"})),
                                  joined(rows_of(puzzle)) + '\n' + joined(rows_of(solution)),
                                  puzzle + '\n' + solution, puzzle + solution}) {
    check_reads(text, expected, {.pair = true});
  }
  check_reads(puzzle + ' ' + puzzle, {puzzle + puzzle}, {.pair = true});
  const std::string partner = solution.substr(9) + solution.substr(0, 9);
  check_reads(partner + ' ' + puzzle, {partner + puzzle}, {.pair = true});
  check_reads(joined(Lines(2, puzzle + ' ' + solution)), {puzzle + puzzle}, {.pair = true});
}

TEST_CASE("every writer's output reads back, in every size") {
  Random random(3);
  for (int side = min_side; side <= max_side; ++side) {
    for (int round = 0; default_shape(side) && round < (side <= 16 ? 24 : 3); ++round) {
      const Shape shape = *default_shape(side);
      const int grids = 1 + random.below(2);
      const auto format = static_cast<Format>(round % 3);
      const int clues = grids * shape.cells() * (3 + random.below(8)) / 10;
      const std::array puzzles{side <= 16 ? awkward_puzzle(random, shape, clues, grids)
                                          : random_puzzle(random, shape, clues, grids),
                               random_puzzle(random, shape, clues, grids)};
      std::string text;
      for (const Puzzle& written : puzzles) {
        write_puzzle(written, default_symbols(side, format), format, text += '\n');
      }
      INFO(text);
      std::vector<Puzzle> read;
      for (const Entry& entry : read_all(Source::text(text), "", {.pair = grids == 2})) {
        read.push_back(entry.failed() ? Puzzle() : entry.puzzle);
      }
      CHECK(std::ranges::equal(read, puzzles));
    }
  }
}

}  // namespace sudkit::test::forms
