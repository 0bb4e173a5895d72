#pragma once

#include <span>

#include "formats/json/value.hpp"
#include "formats/variants/draft.hpp"

// The JSON of setters' tools. The readers also throw `DecodeError`.

namespace sudkit::reading {

/// Whether a record is a puzzle of f-puzzles or of SudokuMaker.
bool is_setter_json(const Value& record);
/// Whether the first of these open values shows by now that it is one.
bool is_open_setter_json(std::span<const Value> open);
Draft read_setter_json(const Value& record);

Draft read_fpuzzles(const Value& record);
Draft read_sudokumaker(const Value& record);

}  // namespace sudkit::reading
