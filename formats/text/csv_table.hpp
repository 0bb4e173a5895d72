#pragma once

#include <optional>

#include "formats/text/grid_assembler.hpp"

namespace sudkit {

/// A CSV file with one puzzle a record, in the column that its header names.
class CsvTable {
 public:
  /// If `line` is a header with a puzzle column.
  static std::optional<CsvTable> from_header(std::string_view line);

  enum class Verdict {
    puzzle,      ///< see `field()`
    failed,      ///< the puzzle column holds something else
    incomplete,  ///< a quoted field goes on in the next line
    no_record,   ///< a comment, a footer or an empty row
    no_table,    ///< the header was only a title, such as "Sudoku, easy"
  };

  /// `line` is `raw` folded.
  Verdict add(std::string_view line, std::string_view raw, std::size_t number,
              const FoldedOptions& options);

  /// Gives up a record whose quote is still open if `line` is plainly the next one.
  bool drop_unclosed(std::string_view line, const FoldedOptions& options);

  /// Whether a line may be a record of this table, or a part of one.
  bool may_hold(std::string_view line) const {
    return incomplete_ || line.find(delimiter_) != line.npos;
  }

  // About the last record, which may span lines.
  std::string_view field() const { return field_; }
  std::string id() const;
  /// The name of a column that gives the puzzle a rule.
  std::optional<std::string> stated_rule() const;
  Position position() const { return position_; }
  bool is_incomplete() const { return incomplete_; }

 private:
  CsvTable(char delimiter, const std::vector<std::string_view>& names, std::size_t column);

  char delimiter_;
  std::vector<std::string> names_;
  std::size_t column_;
  std::optional<std::size_t> id_column_;
  std::vector<std::size_t> rule_columns_;
  bool confirmed_ = false;
  bool incomplete_ = false;
  std::string record_;
  std::string raw_record_;
  std::string_view field_;
  Position position_;
};

}  // namespace sudkit
