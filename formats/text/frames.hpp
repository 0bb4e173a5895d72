#pragma once

#include "formats/text/line_scanner.hpp"

// Rows between bars.

namespace sudkit {

/// Turns "!" bars into "|", and blanks out the labels and words that stand outside the frame.
void tidy_frame(std::string& line);

/// A row such as "| 8   4 |   9   |", whose cells are known by their places, as blanks are spaces.
/// False if the line is not like that.
bool read_frame_with_spaces(std::string_view line, ScannedLine& scanned);

/// The number of cells between two bars if it is always the same, and otherwise 0.
int framed_width(std::string_view line, const std::vector<std::string_view>& cells);

}  // namespace sudkit
