#pragma once

#include <string>
#include <vector>

#include "formats/sheets/pages.hpp"

namespace sudkit {

/// A PDF file with its fonts in it, and no date, so that the same figures give the same bytes. Each
/// section starts a new page. Throws `Refusal` if a library or a character's font is missing.
std::string draw_pdf(const std::vector<std::vector<Figure>>& sections, const PageOptions& options,
                     const Budget& budget);

}  // namespace sudkit
