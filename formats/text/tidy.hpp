#pragma once

#include <string>

// Rewrites of one folded line that leave only its cells, spelled plainly. They pad with spaces, so
// that columns stay where they were.

namespace sudkit {

/// Forum and HTML tags, such as [code] and <pre>, the ">" of a quotation, and LaTeX's signs.
void remove_markup(std::string& line);

/// Words to the right of a row, after a wide gap.
void remove_side_text(std::string& line);

/// "r1", "Row 1:" or "1)" in front of a row.
void remove_row_name(std::string& line);

/// The "*", "#", brackets or letters with which a forum post points at cells of a candidate grid.
void remove_candidate_marks(std::string& line);

/// Blanks such as "-1" and "NaN", and whole numbers as NumPy saves them ("1.2e+01").
void respell_cells(std::string& line);

/// Whether a word of a programming language stands for a blank: "null", "None", "-1".
bool is_blank_word(std::string_view word);

}  // namespace sudkit
