#include "formats/json/json_string.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace sudkit {

void append_json_string(std::string_view text, std::string& out) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) {
    out.append(1, '"').append(text) += '"';
  } else {
    out += nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  }
}

std::string unescaped(std::string text) {
  const nlohmann::json parsed = nlohmann::json::parse('"' + text + '"', nullptr, false);
  return parsed.is_string() ? parsed.get<std::string>() : std::move(text);
}

}  // namespace sudkit
