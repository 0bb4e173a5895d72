#pragma once

#include <string>
#include <string_view>

// The compression in setters' links: lz-string, in its base64 flavour.

namespace sudkit {

/// How far a link may expand, in UTF-16 units.
inline constexpr std::size_t max_link_expansion = 1 << 21;

/// `text` is UTF-8. The payload is padded with `=`, as f-puzzles writes it.
std::string lz_compress(std::string_view text);

/// Takes `/` or `-` as the 64th letter, and gives UTF-8. Throws `Refusal` if the payload is damaged
/// or expands too far.
std::string lz_expand(std::string_view payload);

}  // namespace sudkit
