#pragma once

#include <vector>

#include "formats/puzzle_reader.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "tests/support/cases.hpp"

// A sample puzzle of our own, and ways to write it out.

namespace sudkit::test {

using Lines = std::vector<std::string>;

inline constexpr std::string_view sample_line =
    ".3.51..9..1.....7.8.9....2..8.36...1.........7.24.......7.2.5.96...3..8..2.......";
inline constexpr std::string_view sample_solution =
    "236517894415289673879643125984362751153978246762451938347826519691735482528194367";

struct RowStyle {
  std::string separator;
  std::string blank = ".";
  std::string before;  ///< each cell
  std::string after;
  std::string row_end;
};

/// The rows of a one-line grid.
inline Lines rows_of(std::string_view line, const RowStyle& style = {}, std::size_t side = 9) {
  Lines rows(line.size() / side);
  for (std::size_t cell = 0; cell < line.size(); ++cell) {
    rows[cell / side] +=
        style.before + (line[cell] == '.' ? style.blank : std::string(1, line[cell])) + style.after;
    rows[cell / side] += (cell + 1) % side == 0 ? style.row_end : style.separator;
  }
  return rows;
}

inline std::string joined(const Lines& lines, const std::string& ending = "\n") {
  std::string text;
  for (const std::string& line : lines) text += line + ending;
  return text;
}

/// Each entry as its one-line puzzle, or as "line:column: error".
inline Lines read_text(const std::string& text, const ReadOptions& options = {}) {
  Lines results;
  for (const Entry& entry : read_all(Source::text(text), "", options)) {
    results.push_back(entry.failed() ? entry.locate(entry.error).substr(1)
                                     : to_line(entry.puzzle, entry.symbols));
  }
  return results;
}

}  // namespace sudkit::test

template <>
struct doctest::StringMaker<sudkit::test::Lines> {
  static String convert(const sudkit::test::Lines& lines) {
    return sudkit::test::joined(lines).c_str();
  }
};
