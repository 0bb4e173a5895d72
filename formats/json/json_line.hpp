#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace sudkit {

struct Entry;
struct Puzzle;
struct Symbols;

/// Appends one JSON object, on one line, to a string.
class JsonLine {
 public:
  explicit JsonLine(std::string& out) : out_(out) { out_ += '{'; }

  /// Any bytes: what is not UTF-8 is replaced.
  JsonLine& text(std::string_view key, std::string_view value);
  JsonLine& integer(std::string_view key, std::uint64_t value) {
    return raw(key, std::to_string(value));
  }
  JsonLine& real(std::string_view key, double value);
  JsonLine& boolean(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }
  JsonLine& null(std::string_view key) { return raw(key, "null"); }
  /// A value that is JSON already.
  JsonLine& raw(std::string_view key, std::string_view json);

  /// `puzzle`: on one line with all its rules, or null if no text can hold them.
  JsonLine& puzzle(const Puzzle& puzzle, const Symbols& symbols);
  /// `file`, `line` and, if the input has one, `id`: what joins an answer to its data set.
  JsonLine& origin(const Entry& entry);
  /// `box` and `pair`: what the reader needs besides the cells. A prime side has a null box.
  JsonLine& box_and_pair(const Puzzle& puzzle);

  void finish() { out_ += "}\n"; }

 private:
  std::string& out_;
  bool empty_ = true;
};

}  // namespace sudkit
