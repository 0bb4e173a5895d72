#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace sudkit {

/// Lines and columns count from 1; a column is a character, not a byte.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;
};

/// "file:line:column: text".
inline std::string located(std::string_view file, Position at, std::string_view text) {
  return std::string(file) + ':' + std::to_string(at.line) + ':' + std::to_string(at.column) +
         ": " + std::string(text);
}

}  // namespace sudkit
