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

inline const std::string sample(sample_line);
inline const std::string solved(sample_solution);
/// The sample with its digits renamed.
inline const std::string other_sample = [] {
  std::string line = sample;
  for (char& cell : line) cell = cell == '.' ? cell : static_cast<char>('1' + (cell - '0') % 9);
  return line;
}();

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

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos;
       at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

/// A one-line grid as "[[0, 3, ...], ...]", with `between` after each row but the last.
inline std::string nested(std::string_view line, const std::string& blank = "0",
                          const std::string& between = ", ", std::size_t side = 9) {
  const std::string rows = joined(rows_of(line, {", ", blank, "", "", "]"}, side), between + '[');
  return "[[" + rows.substr(0, rows.size() - between.size() - 1) + ']';
}

inline std::string in_quotes(const std::string& text) { return '"' + text + '"'; }

inline std::vector<Entry> entries_of(const std::string& text, const ReadOptions& options = {}) {
  return read_all(Source::text(text), "", options);
}

/// Each entry as its one-line puzzle, or as "line:column: error".
inline Lines read_text(const std::string& text, const ReadOptions& options = {}) {
  Lines results;
  for (const Entry& entry : entries_of(text, options)) {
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

namespace sudkit::test {

inline void check_reads(const std::string& text, const Lines& expected = {sample},
                        const ReadOptions& options = {}) {
  INFO(text);
  CHECK(read_text(text, options) == expected);
}

/// `expected` has a result, or some words of an error after a "!", for each entry of `text`.
inline void check_results(const std::string& text, Lines results, const Lines& expected) {
  for (std::size_t index = 0; index < std::min(results.size(), expected.size()); ++index) {
    const std::string& wanted = expected[index];
    if (wanted.starts_with('!') && results[index].find(wanted.substr(1)) != std::string::npos) {
      results[index] = wanted;
    }
  }
  INFO(text.substr(0, 2000));
  CHECK(results == expected);
}

inline void check_entries(const std::string& text, const Lines& expected,
                          const ReadOptions& options = {}) {
  check_results(text, read_text(text, options), expected);
}

}  // namespace sudkit::test
