#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sudkit {

inline constexpr std::string_view not_text_error = "this is binary data, not text";

/// If these first bytes are those of a well-known binary format: what it is, and what to do.
std::optional<std::string> explain_binary_file(std::string_view head);

/// A stray control character spoils only its line; random bytes are one in ten of them.
bool looks_binary(std::string_view text);

}  // namespace sudkit
