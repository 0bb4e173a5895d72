#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sudkit {

constexpr bool is_ascii(char c) { return (c & 0x80) == 0; }
constexpr bool continues_character(char c) { return (c & 0xC0) == 0x80; }

/// Consumes one UTF-8 character, or else one byte, which is taken as Latin-1.
char32_t take_character(std::string_view& text);

void append_character(char32_t code, std::string& text);

/// Valid UTF-8, whatever the bytes.
std::string to_utf8(std::string_view text);

std::size_t count_characters(std::string_view text);

/// Each character together with the accents and modifiers that follow it.
std::vector<std::string_view> split_symbols(std::string_view text);

/// The columns that a terminal gives to this text.
std::size_t display_width(std::string_view text);

}  // namespace sudkit
