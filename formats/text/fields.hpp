#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sudkit {

struct Fields {
  /// Views into the line, without their quotes and padding.
  std::vector<std::string_view> values;
  /// The last field opened a quote that this line does not close.
  bool unclosed = false;
};

/// Splits a CSV record. A delimiter inside quotes is text.
Fields split_fields(std::string_view line, char delimiter);

/// The semicolon, tab or comma that divides a line, or 0. Commas come last, as they also occur
/// inside the fields of the other two.
char find_delimiter(std::string_view line);

}  // namespace sudkit
