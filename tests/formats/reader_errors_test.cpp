#include <vector>

#include "formats/bytes/line_reader.hpp"
#include "tests/support/reading.hpp"

namespace sudkit::test::errors {
namespace {

const std::string puzzle(sample_line);
const std::string solution(sample_solution);
const std::string grid = joined(rows_of(puzzle));

/// The faulty text between two good grids must be exactly one error, and lose neither of them.
void check_error(const std::string& faulty, const std::string& error) {
  INFO(faulty);
  CHECK(read_text(grid + '\n' + faulty + "\n\n" + grid) == Lines{puzzle, error, puzzle});
}

std::string with_row(std::size_t index, const std::string& row, const RowStyle& style = {}) {
  Lines rows = rows_of(puzzle, style);
  rows[index] = row;
  return joined(rows);
}

}  // namespace

TEST_CASE("a line of the wrong length is an error in its place") {
  for (const std::size_t length : {12, 30, 50, 79, 80, 82, 90}) {
    const std::string line = (puzzle + puzzle).substr(0, length);
    const std::string cause =
        ":1: found " + std::to_string(length) + " cells on one line, expected 81 for a 9x9 grid";
    CHECK(read_text(joined({puzzle, line, line, puzzle})) ==
          Lines{puzzle, '2' + cause, '3' + cause, puzzle});
  }
  CHECK(read_text(puzzle.substr(1) + ',' + solution) ==
        Lines{"1:1: found 80 cells on one line, expected 81 for a 9x9 grid"});
  CHECK(read_text(puzzle + puzzle) ==
        Lines{"1:1: found 162 cells on one line, which is two grids; for a pair, pass --pair"});
  CHECK(read_text(puzzle + ' ' + puzzle) ==
        Lines{"1:83: found a second puzzle on this line; for a pair, pass --pair"});
}

TEST_CASE("a wrong symbol is an error at its column") {
  for (const std::string symbol : {"A", "z", "$"}) {
    CHECK(read_text(puzzle.substr(0, 40) + symbol + puzzle.substr(41)) ==
          Lines{"1:41: found '" + symbol + "', expected a blank or one of 1 to 9"});
  }
  check_error(with_row(0, "1234Z6789"), "11:5: found 'Z', expected a blank or one of 1 to 9");
  check_error(with_row(4, "oops.oops"), "15:1: found 'o', expected a blank or one of 1 to 9");
  check_error(with_row(2, "0,12,0,0,0,0,0,0,0", {",", "0"}),
              "13:3: found '12', expected a blank or one of 1 to 9");
  check_error(with_row(2, "0,#N/A,0,0,0,0,0,0,0", {",", "0"}),
              "13:3: found '#N/A', expected a blank or one of 1 to 9");
  CHECK(read_text("1234341221434325").front() ==
        "1:16: found '5', expected a blank or one of 1 to 4");
}

TEST_CASE("a grid with too few or too many rows borrows from no other") {
  check_error(grid.substr(10), "11:1: found 8 rows of 9 cells, expected 9 rows");
  check_error(grid.substr(30), "11:1: found 6 rows of 9 cells, expected 9 rows");
  check_error(grid.substr(0, 30) + '\n' + grid.substr(30, 20) + '\n' + grid.substr(60),
              "11:1: found 8 rows of 9 cells, expected 9 rows");
  check_error(grid + ".........",
              "11:1: found 10 rows of 9 cells, expected 9 rows, or 10 cells in each");
  CHECK(read_text("Grid 01\n" + grid.substr(10) + "Grid 02\n" + grid) ==
        Lines{"2:1: found 8 rows of 9 cells, expected 9 rows", puzzle});
  CHECK(read_text(grid.substr(10) + grid) ==
        Lines{"1:1: found 17 rows of 9 cells, expected 9 rows for each grid"});
  CHECK(read_text(grid.substr(10) + puzzle) ==
        Lines{"1:1: found 8 rows of 9 cells, expected 9 rows", puzzle});
}

TEST_CASE("a row with too few or too many cells is the one that is named") {
  for (const std::size_t row : {0, 1, 4, 8}) {
    const std::string place = std::to_string(11 + row) + ":1: found ";
    check_error(with_row(row, "1......."), place + "8 cells in this row, expected 9");
    check_error(with_row(row, "1........."), place + "10 cells in this row, expected 9");
    check_error(with_row(row, "1,0,0,0,0,0,0,0,", {",", "0", "", "", ","}),
                place + "8 cells in this row, expected 9");
    check_error(with_row(row, "1,,,,,,,", {",", ""}), place + "8 cells in this row, expected 9");
  }
  check_error(with_row(4, "1.."), "15:1: found 3 cells in this row, expected 9");
}

TEST_CASE("input without a puzzle is an error") {
  for (const std::string text : {"", "\n\n", "# nothing\n", "Just some words.\n",
                                 "puzzle,solution\n", "<opensudoku></opensudoku>"}) {
    CHECK(read_text(text) == Lines{"1:1: found no puzzle in this input"});
  }
}

TEST_CASE("pairs stay in step around an error") {
  const ReadOptions pair{.pair = true};
  CHECK(read_text(grid + grid + '\n' + grid, pair) ==
        Lines{puzzle + puzzle, "20:1: found one grid left over, expected two for each pair"});
  CHECK(read_text(grid + grid.substr(10) + '\n' + grid + grid, pair) ==
        Lines{"1:1: found 17 rows of 9 cells, expected 9 rows for each grid", puzzle + puzzle});
  CHECK(read_text(joined({puzzle.substr(1), puzzle, puzzle, solution}), pair).back() ==
        puzzle + solution);
  CHECK(read_text(joined({puzzle, std::string(36, '.')}), pair) ==
        Lines{"2:1: found a 6x6 grid, expected 9x9 like the first of this pair"});
}

TEST_CASE("two grids in one CSV get a note that suggests --pair") {
  const std::vector<Entry> entries =
      read_all(Source::text(joined(rows_of(puzzle + puzzle, {",", "0"}))), "");
  REQUIRE(entries.size() == 2);
  CHECK(entries.back().note.ends_with("pass --pair"));
}

TEST_CASE("a table's solution is never answered in place of a missing puzzle") {
  const std::string missing = ": found no puzzle in the column that the header names for it";
  CHECK(read_text(joined(
            {"puzzle,solution", ',' + solution, "7.0E+79," + solution, puzzle + ',' + solution})) ==
        Lines{"2:1" + missing, "3:1" + missing, puzzle});
}

TEST_CASE("a stray quote, bracket or minus spoils only its own puzzle") {
  check_entries("id,puzzle\n\"1," + puzzle + "\n2," + puzzle,
                {"!2:1: a quote in this record", puzzle});
  const RowStyle spaced{" ", "0"};
  const std::string rest = '\n' + joined(rows_of(puzzle, spaced));
  check_entries(with_row(2, "8 0 9 0 0 0 0 -2 0", spaced) + rest, {"!3:1: ", puzzle});
  check_entries(with_row(0, "[0 3 0 5 1 0 0 9 0", spaced) + rest, {"!never closed", puzzle});
}

TEST_CASE("malformed XML loses only its own line") {
  const std::string game = "<game data='" + puzzle + "'/>";
  const Lines results = read_text(joined({"<opensudoku>", "<name>Tom & Ann</name>", game,
                                          "<game data='123'/>", game, "</opensudoku>"}));
  REQUIRE(results.size() == 4);
  CHECK(results[0].starts_with("2:"));
  CHECK(results[2].starts_with("4:1: found 3 cells"));
  CHECK(Lines{results[1], results[3]} == Lines{puzzle, puzzle});
}

TEST_CASE("sizes that do not fit are named") {
  CHECK(read_text(puzzle, {.shape = Shape{4, 4}}) ==
        Lines{"1:1: found a 9x9 grid, expected 16x16 as the options say"});
  CHECK(read_text("3x4\n" + grid) == Lines{"2:1: found a 9x9 grid, but line 1 announces 3x4"});
  CHECK(read_text(joined(Lines(5, "1 . . . ."))) ==
        Lines{"1:1: found a 5x5 grid, but no box of at least 2x2 tiles that side"});
  CHECK(read_text(std::string(6561, '.')).front().starts_with("1:1: this is a grid of side 81"));
  CHECK(read_text("01G" + std::string(253, '.')).front().ends_with("pass --symbols"));
  const std::string wide_row = rows_of(std::string(100, '.'), {" "}, 100).front();
  CHECK(read_text(joined(Lines(100, "100" + wide_row.substr(1))))
            .front()
            .starts_with("1:1: this is a grid of side 100, but the largest side is 64"));
}

TEST_CASE("a line past the limit and binary data are refused") {
  CHECK(read_text(joined({puzzle, std::string(3 * max_line_bytes, '1'), puzzle})) ==
        Lines{puzzle, "2:1: this line is longer than the limit of 1 MB", puzzle});
  CHECK(read_text(std::string(100'000, '\0')) == Lines{"1:1: this is binary data, not text"});
  CHECK(read_text("# a stray \x1b[0m control\n" + puzzle) == Lines{puzzle});
}

}  // namespace sudkit::test::errors
