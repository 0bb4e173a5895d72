#pragma once

#include <string>
#include <vector>

#include "formats/position.hpp"

namespace sudkit {

/// A value of JSON, or of the lists and records of a programming language.
struct Value {
  enum class Kind {
    word,  ///< a number, `null`, or anything else without quotes
    string,
    list,
    record,  ///< a list in which some items have keys
    fault,   ///< stands in a list for an item that is malformed; `text` says how
  };

  Kind kind = Kind::word;
  bool has_key = false;
  /// Some of the puzzles within were answered before it ended, and have been taken out.
  bool is_released = false;
  /// As a member of such a record: it was known by then.
  bool is_heeded = false;
  Position position;
  std::string key;
  std::string text;
  std::vector<Value> items;

  bool is_scalar() const { return kind == Kind::word || kind == Kind::string; }
};

}  // namespace sudkit
