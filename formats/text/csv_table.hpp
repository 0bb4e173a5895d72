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
    puzzle,      ///< see `record()` and `field()`
    failed,      ///< the puzzle column holds something else; see `field()`
    incomplete,  ///< a quoted field goes on in the next line
    no_record,   ///< a comment, a footer or an empty row
    no_table,    ///< the header was only a title, such as "Sudoku, easy"
  };

  Verdict add(std::string_view line, std::size_t number, const ReadOptions& options);

  /// The last record, which may span lines, and its scanned puzzle column.
  std::string_view record() const { return record_; }
  const ScannedLine& field() const { return field_; }
  Position position() const { return position_; }
  bool is_incomplete() const { return incomplete_; }

 private:
  CsvTable(char delimiter, std::size_t column) : delimiter_(delimiter), column_(column) {}

  char delimiter_;
  std::size_t column_;
  bool confirmed_ = false;
  bool incomplete_ = false;
  std::string record_;
  ScannedLine field_;
  Position position_;
};

}  // namespace sudkit
