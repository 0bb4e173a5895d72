#pragma once

#include <string>
#include <string_view>

namespace sudkit {

/// Appends any bytes as a JSON string. What is not UTF-8 is replaced.
void append_json_string(std::string_view text, std::string& out);

inline std::string json_string(std::string_view text) {
  std::string json;
  append_json_string(text, json);
  return json;
}

/// What stood between quotes, with its escapes resolved. Left as it is if they are not JSON's.
std::string unescaped(std::string text);

}  // namespace sudkit
