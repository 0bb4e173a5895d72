#pragma once

#include <span>
#include <string_view>

// What may stand beside a variant puzzle on its line.

namespace sudkit::reading {

/// The line up to a `#` that begins a word, without the spaces and quotes round it.
std::string_view without_comment(std::string_view line);

/// As rows or grids are, while an id or a rating is no part of them.
bool are_equally_long(std::span<const std::string_view> words);

bool has_lower_case(std::string_view text);
bool is_id_word(std::string_view word);
bool is_word_of_cells(std::string_view word);
/// Cells without blanks, but for a samurai's gaps.
bool is_solution_word(std::string_view word);

}  // namespace sudkit::reading
