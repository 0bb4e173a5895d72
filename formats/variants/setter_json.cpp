#include "formats/variants/setter_json.hpp"

#include <algorithm>

#include "formats/text/symbol_reader.hpp"
#include "formats/variants/json_fields.hpp"

namespace sudkit::reading {
namespace {

bool is_row_of_objects(const Value& row) {
  return row.kind == Value::Kind::list && !row.items.empty() &&
         std::ranges::all_of(row.items, [](const Value& cell) {
           return is_object(cell) || cell.kind == Value::Kind::fault;
         });
}

/// Others write cells as objects too, but for them a value is a clue without saying so.
bool is_fpuzzles(const Value& record) {
  const std::vector<Value>& rows = field(record, "grid").items;
  if (std::ranges::none_of(rows, is_row_of_objects)) return false;
  return find_field(record, "size") != nullptr || std::ranges::any_of(rows, [](const Value& row) {
           return std::ranges::any_of(
               row.items, [](const Value& cell) { return find_field(cell, "given") != nullptr; });
         });
}

bool is_sudokumaker(const Value& record) {
  const Value& puzzle =
      field(record, find_field(record, "puzzle") != nullptr ? "puzzle" : "sudoku");
  return find_field(record, "formatVersion") != nullptr && is_object(puzzle);
}

void refuse_faults(const Value& value) {
  if (value.kind == Value::Kind::fault) throw DecodeError{value.position, value.text};
  for (const Value& item : value.items) refuse_faults(item);
}

}  // namespace

bool is_setter_json(const Value& record) {
  return record.kind == Value::Kind::record && !record.is_released &&
         (is_fpuzzles(record) || is_sudokumaker(record));
}

bool is_open_setter_json(std::span<const Value> open) {
  if (is_setter_json(open[0])) return true;
  if (open.size() == 1 || open[0].kind != Value::Kind::record) return false;
  if (open[1].key == "puzzle" || open[1].key == "sudoku") {
    return find_field(open[0], "formatVersion") != nullptr ||
           find_field(open[1], "constraints") != nullptr ||
           is_row_of_objects(field(open[1], "cells")) ||
           (open.size() > 2 && open[2].key == "cells" && is_row_of_objects(open[2]));
  }
  return open[1].key == "grid" && (std::ranges::any_of(open[1].items, is_row_of_objects) ||
                                   (open.size() > 2 && is_row_of_objects(open[2])) ||
                                   (open.size() > 3 && open[3].kind == Value::Kind::record));
}

Draft read_setter_json(const Value& record) {
  refuse_faults(record);
  return is_sudokumaker(record) ? read_sudokumaker(record) : read_fpuzzles(record);
}

}  // namespace sudkit::reading
