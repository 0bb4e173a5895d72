#include "formats/text/csv_table.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "formats/characters.hpp"
#include "formats/text/fields.hpp"

namespace sudkit {
namespace {

/// In order of preference.
constexpr std::array<std::string_view, 10> puzzle_column_names = {
    "puzzle",    "puzzles", "quiz",   "quizzes", "question",
    "questions", "problem", "sudoku", "grid",    "board"};

/// A quote that stays open longer than this is a slip, and must not swallow the file.
constexpr std::size_t most_lines_in_a_record = 80;

}  // namespace

std::optional<CsvTable> CsvTable::from_header(std::string_view line) {
  const char delimiter = find_delimiter(line);
  if (delimiter == '\0') return std::nullopt;
  const std::vector<std::string_view> names = split_fields(line, delimiter).values;
  for (const std::string_view wanted : puzzle_column_names) {
    const auto found = std::ranges::find(names, wanted, lower_case);
    if (found != names.end()) return CsvTable(delimiter, found - names.begin());
  }
  return std::nullopt;
}

CsvTable::Verdict CsvTable::add(std::string_view line, std::size_t number,
                                const ReadOptions& options) {
  if (!incomplete_) {
    if (trim(line).starts_with('#')) return Verdict::no_record;
    record_.clear();
    position_ = {number, 1};
  }
  record_ += incomplete_ ? " " + std::string(line) : line;
  const Fields fields = split_fields(record_, delimiter_);
  incomplete_ = fields.unclosed && number - position_.line < most_lines_in_a_record;
  if (incomplete_) return Verdict::incomplete;
  if (fields.unclosed) return Verdict::failed;
  if (fields.values.size() == 1 || std::ranges::all_of(fields.values, &std::string_view::empty)) {
    return Verdict::no_record;
  }

  const std::string_view text = column_ < fields.values.size()
                                    ? fields.values[column_]
                                    : std::string_view(record_).substr(record_.size());
  position_.column = text.data() - record_.data() + 1;
  field_ = scan_line(text, options);
  if (field_.kind == ScannedLine::Kind::cells && field_.filled() >= min_side * min_side) {
    confirmed_ = true;
    return Verdict::puzzle;
  }
  if (from_header(record_)) return Verdict::no_record;
  if (confirmed_) return Verdict::failed;
  // The puzzle may be missing from the very first record, but then only a solution is left in it.
  const ScannedLine whole = scan_line(record_, options);
  const bool holds_puzzle = whole.word.empty() || std::ranges::any_of(whole.word, may_be_blank);
  return whole.kind == ScannedLine::Kind::cells && whole.filled() > 1 && holds_puzzle
             ? Verdict::no_table
             : Verdict::failed;
}

}  // namespace sudkit
