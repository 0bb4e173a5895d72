#include <fmt/format.h>

#include "tests/support/reading.hpp"

namespace sudkit::test {
namespace {

std::string labelled(const Lines& rows, const std::string& pattern, int first,
                     bool letters = false) {
  std::string text;
  for (const std::string& row : rows) {
    text += replaced(pattern, "@",
                     letters ? std::string(1, static_cast<char>(first)) : std::to_string(first)) +
            row + '\n';
    ++first;
  }
  return text;
}

std::string as_framed(const Puzzle& puzzle) {
  std::string text;
  write_puzzle(puzzle, default_symbols(puzzle.side(), Format::grid), Format::grid, text);
  return text;
}

std::string triples(const std::string& pattern, int base = 1) {
  std::string text;
  for (int cell = 0; cell < 81; ++cell) {
    if (sample[cell] != '.') {
      text += fmt::format(fmt::runtime(pattern), cell / 9 + base, cell % 9 + base, sample[cell]);
    }
  }
  return text;
}

}  // namespace

TEST_CASE("row and column labels are no cells") {
  for (const std::string blank : {"0", "", "."}) {
    const Lines rows = rows_of(sample, {",", blank});
    for (const std::string& text :
         {",0,1,2,3,4,5,6,7,8\n" + labelled(rows, "@,", 0),
          ",1,2,3,4,5,6,7,8,9\n" + labelled(rows, "@,", 1),
          ",A,B,C,D,E,F,G,H,I\n" + labelled(rows, "@,", 1),
          ",1,2,3,4,5,6,7,8,9\n" + labelled(rows, "@,", 'A', true),
          ",c1,c2,c3,c4,c5,c6,c7,c8,c9\n" + labelled(rows, "r@,", 1),
          "0,1,2,3,4,5,6,7,8\n" + joined(rows), labelled(rows, "@,", 0)}) {
      check_reads(text);
      check_reads(text + '\n' + text, {sample, sample});
    }
  }
  const Lines spaced = rows_of(sample, {" "});
  for (const char* pattern : {"@ ", "@: ", "Row @: ", "R@ | ", "@) "}) {
    check_reads(labelled(spaced, pattern, 1));
  }
  check_reads("   0  1  2  3  4  5  6  7  8\n" +
              labelled(rows_of(sample, {"  ", "NaN"}), "@  ", 0));
  check_reads(
      "|   | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 |\n|---|---|---|---|---|---|---|---|---|---|\n" +
      labelled(rows_of(sample, {" | ", " ", "", "", " |"}), "| @ | ", 1));
  check_reads("    1 2 3   4 5 6   7 8 9\n" +
              replaced(replaced(as_framed(parse(sample)), "\n|", "\nA |"), "|\n", "| A\n"));
  for (const char* header : {",0,1,2,,4,5,6,7,8\n", "Unnamed: 0,0,1,2,3,4,5,6,7,8\n"}) {
    check_reads(header + labelled(rows_of(sample, {",", "0"}), "@,", 0));
  }
  const std::string header = ",0,1,2,3,4,5,6,7,8\n";
  check_reads(header + labelled(rows_of(sample + other_sample, {",", "0"}), "@,", 0),
              {sample + other_sample}, {.pair = true});
}

TEST_CASE("a first row or column that counts up is still cells") {
  const std::string counting = "123456789" + std::string(72, '.');
  check_reads(joined(rows_of(counting + counting, {",", "0"})), {counting, counting});
  check_reads(joined(rows_of(counting), "\n\n"), {counting});
  std::string first_column(81, '.');
  for (std::size_t row = 0; row < 9; ++row) first_column[9 * row] = symbols_from_one[row];
  check_reads(joined(rows_of(first_column, {",", "", "", "", ","})), {first_column});
  std::string column(100, '.');
  for (std::size_t row = 0; row < 9; ++row) column[10 * row] = symbols_from_one[row];
  check_reads(joined(rows_of(column, {}, 10)), {column});
  check_reads(joined(rows_of(column, {}, 10), "\n\n"), {column});
}

TEST_CASE("a table with a column for every cell") {
  std::string header;
  for (int column = 0; column < 81; ++column) header += ',' + std::to_string(column);
  const Lines rows = rows_of(sample + other_sample, {",", "0"}, 81);
  check_reads(header + '\n' + labelled(rows, "@,", 0), {sample, other_sample});
  check_reads(header.substr(1) + '\n' + joined(rows), {sample, other_sample});
  check_reads("3 " + rows_of(sample, {" ", "0"}, 81).front());
}

TEST_CASE("HoDoKu's lines keep their placed digits and deleted candidates") {
  const std::string placed = replaced(replaced(sample, "5", "+5"), "2", "+2");
  check_reads(":0100:3:" + placed + "::318 319:\n:0000-1:x:" + sample + ":::\n" + placed,
              Lines(3, sample));
  Puzzle marked = parse(sample);
  marked.cells[0] &= ~(only(1) | only(3));
  marked.cells[9 * 8 + 2] &= ~only(7);
  CHECK(parse(":0000:x:" + placed + ":211 411 893:512::") == marked);
  check_entries(":0000:x:" + placed + ":21::\n:0000:x:" + placed.substr(1) + ":::",
                {"!expected a deleted candidate", "!found 80 cells"});
}

TEST_CASE("row, column and digit triples") {
  for (const char* pattern : {"{},{},{}\n", "{} {} {}\n", "{}{}{} 0\n", "{}{}{}\n", "r{}c{}={}\n",
                              "given({},{},{}).\n", "({}, {}, {}),\n"}) {
    check_reads(triples(pattern) + '\n' + triples(pattern), {sample, sample});
  }
  check_reads("row,col,value\n" + triples("{},{},{}\n", 0));
  check_reads("value;row;column\n" + triples("{2};{0};{1}\n"));
  check_reads("row,col,value,\n" + triples("{},{},{},\n"));
  check_reads(triples("{}.0,{}.0,{}.0\n"));
  check_reads(replaced(triples("{},{},{}\n"), "1,2,3\n", "1,2,3\n,,\n"));
  for (const char* given : {"1,2,3", "2,8,7"}) {
    check_entries(replaced(triples("{},{},{}\n"), given, "n/a,2,3"), {"!found 'n/a,2,3'"});
  }
  check_entries(replaced(triples("{},{},{}\n"), "2,8,7", "2,8,77"), {"!beyond a 9x9 grid"});
  check_reads("9 9 24\n" + triples("{} {} {}\n"));
  check_reads("givens = [" + triples("({}, {}, {}), ") + ']');
  check_entries(triples("{},{},{}\n") + "1,2,4\n", {"!25:1: found a second digit for r1c2"});
  check_entries(replaced(triples("{},{},{}\n"), "2,8,7", "2,8"),
                {"!expected a row, a column and a digit"});
  CHECK(entries_of("1 1 1\n2 3 1\n3 2 4\n4 4 2\n")
            .front()
            .note.starts_with("these givens were placed in a 4x4 grid"));
}

TEST_CASE("space, + and -1 are blanks") {
  for (const std::string separator : {" ", ",", "\t", ", "}) {
    for (const char* blank : {"+", "-1", "-1.0", "None"}) {
      check_reads(joined(rows_of(sample, {separator, blank})));
    }
  }
  for (const std::string& puzzle :
       {sample, std::string(9, '.') + sample.substr(9), "1" + std::string(79, '.') + "2"}) {
    check_reads(replaced(puzzle, ".", "+"), {puzzle});
    check_reads(joined(Lines(2, replaced(puzzle, ".", " "))), {puzzle, puzzle});
    check_reads(replaced(as_framed(parse(puzzle)), ".", " "), {puzzle});
    check_reads(replaced(replaced(as_framed(parse(puzzle)), " ", ""), ".", " "), {puzzle});
  }
  check_reads(joined(rows_of(sample, {"", " "})) + '\n' + joined(rows_of(sample, {"", " "})),
              {sample, sample});
  Random random(8);
  for (const Shape shape : {Shape{2, 2}, Shape{2, 3}, Shape{3, 2}, Shape{3, 4}, Shape{4, 4}}) {
    const Puzzle puzzle = random_puzzle(random, shape, shape.cells() / 2);
    CHECK(parse(replaced(as_framed(puzzle), ".", " ")) == puzzle);
  }
  const std::string spaced = replaced(sample, ".", " ");
  check_reads(spaced.substr(0, 74) + '\n' + spaced + "  ", {sample, sample});
  CHECK(entries_of(spaced.substr(0, 74)).front().note ==
        "this line of 74 characters was filled up with blanks");
  const std::string open_frame =
      replaced(replaced('\n' + as_framed(parse(sample)), "\n| ", "\n"), " |\n", "\n");
  check_reads(replaced(open_frame, ".", " "));
  check_entries(replaced(sample, "51", "+1"), {"!1:4: found '+'"});
}

TEST_CASE("frames with ! bars, marks, tags and words beside them") {
  const std::string frame = as_framed(parse(sample));
  check_reads(replaced(frame, "|", "!") + '\n' + other_sample, {sample, other_sample});
  check_reads(replaced(replaced(frame, "9 . |\n", "9 . |   q - quit, 1 to 9: play\n"), "+\n",
                       "+   Keys\n"));
  check_reads(replaced(joined(rows_of(sample, {" "})), "9 .\n", "9 .    q - stop\n"));
  check_reads(
      "[code]" + joined(rows_of(sample, {" "})) + "[/code]\n<pre>" + other_sample + "</pre>",
      {sample, other_sample});
  check_reads(replaced(joined(rows_of(sample)), "7", "[b]7[/b]"));

  Puzzle marked = parse(solved);
  for (const int cell : {0, 9, 13, 40}) marked.cells[cell] |= 0b11;
  const std::string candidates = as_framed(marked);
  for (const char* mark : {"*124", "#124", "124*", "a124", "(124)", "12-4"}) {
    CHECK(parse(replaced(candidates, "124", mark)) == marked);
  }
}

TEST_CASE("titles that look like cells") {
  for (const char* title :
       {"800x600:24 PNG", "From http://puzzles.maths.example.org/~club/list.php, 12,345 in all",
        "someone.special@mail.example.com", "Done! (no. 5) [easy]"}) {
    check_reads(title + ('\n' + joined(rows_of(sample, {" ", "0"}))));
    check_reads(title + ('\n' + sample));
  }
}

TEST_CASE("cells in no known form are an error or a note, and never vanish") {
  check_entries(joined(rows_of(sample, {"~"})) + '\n' + other_sample,
                {"!1:1: found lines of digits", other_sample});
  check_entries(rows_of(sample, {":"}, 81).front() + '\n' + other_sample,
                {"!1:1: found 81 digits", other_sample});
  for (const char* slip : {"9:", "9<", "9>"}) {
    const std::string line = replaced(sample, ".", " ").replace(7, 2, slip);
    check_entries(joined({sample, line, sample}), {sample, "!2:1: found 24 digits", sample});
  }
  check_entries(sample + "\n.3.\n", {sample, "!2:1: found 3 cells"});
  CHECK(entries_of(sample + "\n53\n" + sample).back().note ==
        "'53' in line 2 was taken for a title");
}

TEST_CASE("LaTeX arrays") {
  const auto body = [](const std::string& blank, const std::string& ending) {
    return joined(rows_of(sample, {" & ", blank}), ending);
  };
  for (const std::string& text :
       {"\\begin{array}{ccccccccc}\n" + body(".", " \\\\\n") + "\\end{array}",
        "\\begin{tabular}{|c|c|c||c|c|c||c|c|c|}\n\\hline\n" +
            replaced(body("", " \\\\ \\cline{1-9} % row\n"), "7 ",
                     "\\textcolor{red}{\\textbf{7}} ") +
            "\\end{tabular}",
        "$\\begin{pmatrix}" + body("\\cdot", "\\\\[2pt]") + "\\end{pmatrix}$",
        "\\begin{sudoku}\n|" + joined(rows_of(sample, {"|", " "}), "|.\n|") + "\n\\end{sudoku}"}) {
    check_reads("\\section{One}\n" + text + '\n' + text, {sample, sample});
  }
  check_entries("\\begin{array}{c}\n" + body(".", " \\\\\n").substr(4) + "\\end{array}",
                {"!2:1: found 8 cells in this row"});
  check_reads("\\hline\n" + body("", " \\\\\n\\hline\n"));
  check_reads("\\begin{tabular}{ll}\nEasy & " + sample + " \\\\\n\\end{tabular}");
}

TEST_CASE("a pair side by side") {
  Random random(9);
  for (const Shape shape : {Shape{2, 2}, Shape{3, 3}, Shape{2, 4}, Shape{4, 4}}) {
    const Puzzle pair = random_puzzle(random, shape, shape.cells(), 2);
    const std::string line = to_line(pair);
    for (const auto& [style, between] :
         {std::pair(RowStyle{",", "0"}, ","), std::pair(RowStyle{",", ""}, ",,"),
          std::pair(RowStyle{" "}, "    ")}) {
      const Lines rows = rows_of(line, style, shape.side());
      std::string text;
      for (int row = 0; row < shape.side(); ++row) {
        text += rows[row] + between + rows[row + shape.side()] + '\n';
      }
      check_reads(text, {line}, {.pair = true});
      check_reads(joined(Lines(4, text)), Lines(4, line), {.pair = true});
      if (shape.side() == 9 && style.blank == "0") {
        check_entries(text, {"!for two grids side by side, pass --pair"});
      }
    }
  }
}

TEST_CASE("a side over 64 is one error") {
  for (const int side : {65, 81, 100}) {
    Lines rows;
    for (int row = 0; row < side; ++row) {
      rows.push_back(std::to_string(side - row) + joined(Lines(side - 1, ",0"), ""));
    }
    const std::string error =
        fmt::format("!this is a grid of side {}, but the largest side is 64", side);
    check_entries(joined(rows) + sample, {error, sample});
    check_entries(replaced("[[" + joined(rows, "],[") + "]]", ",[]", ""), {error});
  }
}

}  // namespace sudkit::test
