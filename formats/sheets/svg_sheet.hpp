#pragma once

#include <string>
#include <vector>

#include "formats/sheets/pages.hpp"

namespace sudkit {

/// A document is laid out in memory, so it holds no more puzzles than anyone would print.
inline constexpr std::size_t most_svg_puzzles = 10'000;

/// One SVG document of A4 pages, one below another. Each section starts a new page.
std::string draw_sheets(const std::vector<std::vector<Figure>>& sections);

}  // namespace sudkit
