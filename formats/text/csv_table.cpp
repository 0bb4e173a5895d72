#include "formats/text/csv_table.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "formats/characters.hpp"
#include "formats/field_names.hpp"
#include "formats/text/fields.hpp"
#include "formats/variants/variant_lines.hpp"

namespace sudkit {
namespace {

/// In order of preference.
constexpr std::array<std::string_view, 10> puzzle_column_names = {
    "puzzle",    "puzzles", "quiz",   "quizzes", "question",
    "questions", "problem", "sudoku", "grid",    "board"};

/// A quote that stays open longer than this is a slip, and must not swallow the file.
constexpr std::size_t most_lines_in_a_record = 80;

bool holds_cells(std::string_view field, const FoldedOptions& options) {
  constexpr int fewest_cells = min_side * min_side;
  if (field.size() < fewest_cells) return reading::is_variant_line(field);
  if (contains("[{(", field[0]) || (field.size() == 81 && !contains(field, ' '))) return true;
  if (reading::is_variant_line(field)) return true;
  const ScannedLine scanned = scan_line(field, options);
  return scanned.kind == ScannedLine::Kind::cells && scanned.filled() >= fewest_cells;
}

}  // namespace

CsvTable::CsvTable(char delimiter, const std::vector<std::string_view>& names, std::size_t column)
    : delimiter_(delimiter), names_(names.begin(), names.end()), column_(column) {
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (!id_column_ && role_of(names[index]) == Role::id) id_column_ = index;
    if (states_rule(names[index], "killer")) rule_columns_.push_back(index);
  }
  // pandas leaves its index without a name.
  if (!id_column_ && names.front().empty()) id_column_ = 0;
}

std::string CsvTable::id() const {
  if (!id_column_) return {};
  const std::vector<std::string_view> values = split_fields(raw_record_, delimiter_).values;
  if (*id_column_ >= values.size()) return {};
  // `split_fields` trims every quote, but an id may end in one of its own.
  const std::string_view record = raw_record_;
  const std::string_view value = values[*id_column_];
  const std::size_t offset = value.data() - record.data();
  const std::size_t start = offset == 0 ? 0 : record.rfind(delimiter_, offset - 1) + 1;
  const std::size_t end = std::min(record.find(delimiter_, offset + value.size()), record.size());
  std::string id(value.empty() ? "" : trim(record.substr(start, end - start)));
  if (id.size() < 2 || !id.starts_with('"') || !id.ends_with('"')) return id;
  id = id.substr(1, id.size() - 2);
  for (std::size_t at = 0; (at = id.find("\"\"", at)) != id.npos; ++at) id.erase(at, 1);
  return id;
}

std::optional<std::string> CsvTable::stated_rule() const {
  if (rule_columns_.empty()) return std::nullopt;
  const std::vector<std::string_view> values = split_fields(record_, delimiter_).values;
  for (const std::size_t index : rule_columns_) {
    if (index < values.size() && states_rule(names_[index], values[index])) return names_[index];
  }
  return std::nullopt;
}

std::optional<CsvTable> CsvTable::from_header(std::string_view line) {
  const char delimiter = find_delimiter(line);
  if (delimiter == '\0') return std::nullopt;
  const std::vector<std::string_view> names = split_fields(line, delimiter).values;
  for (const std::string_view wanted : puzzle_column_names) {
    const auto found = std::ranges::find(names, wanted, lower_case);
    if (found != names.end()) return CsvTable(delimiter, names, found - names.begin());
  }
  return std::nullopt;
}

bool CsvTable::drop_unclosed(std::string_view line, const FoldedOptions& options) {
  if (!incomplete_) return false;
  const Fields fields = split_fields(line, delimiter_);
  incomplete_ = fields.unclosed || fields.values.size() < names_.size() ||
                grids_in_word(fields.values[column_], {}, options).empty();
  return !incomplete_;
}

CsvTable::Verdict CsvTable::add(std::string_view line, std::string_view raw, std::size_t number,
                                const FoldedOptions& options) {
  if (!incomplete_) {
    if (trim(line).starts_with('#')) return Verdict::no_record;
    record_.clear();
    raw_record_.clear();
    position_ = {number, 1};
  }
  record_.append(incomplete_ ? " " : "").append(line);
  raw_record_.append(incomplete_ ? "\n" : "").append(raw);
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
  field_ = text;
  if (holds_cells(text, options)) {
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
