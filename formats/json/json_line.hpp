#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace sudkit {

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
  void finish() { out_ += "}\n"; }

 private:
  JsonLine& raw(std::string_view key, std::string_view json);

  std::string& out_;
  bool empty_ = true;
};

}  // namespace sudkit
