#pragma once

#include "formats/variants/draft.hpp"

namespace sudkit::reading {

/// Whether a word is a link that holds a puzzle, or the data of one.
bool looks_like_link(std::string_view word);
/// The data may have spaces in place of `+`.
Draft read_link(std::string_view text);

/// A link that only names a puzzle on some server.
bool looks_like_short_link(std::string_view word);
/// Always refuses.
Draft read_short_link(std::string_view word);

}  // namespace sudkit::reading
