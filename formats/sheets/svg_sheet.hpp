#pragma once

#include <string>
#include <vector>

#include "formats/sheets/pages.hpp"

namespace sudkit {

/// One SVG document of pages, one below another. Each section starts a new page.
std::string draw_sheets(const std::vector<std::vector<Figure>>& sections,
                        const PageOptions& options = {}, const Budget& budget = {});

/// An `<svg>` element with the figure's grids and keys on white, and no page or caption.
std::string draw_cropped(const Figure& figure);

/// An `<svg>` element with one grid alone, `size` units square, and no background.
std::string draw_grid(const Figure& figure, int grid, double size);

}  // namespace sudkit
