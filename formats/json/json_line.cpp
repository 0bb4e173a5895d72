#include "formats/json/json_line.hpp"

#include <utility>

#include <fmt/core.h>

#include <nlohmann/json.hpp>

namespace sudkit {

JsonLine& JsonLine::text(std::string_view key, std::string_view value) {
  return raw(key,
             nlohmann::json(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

JsonLine& JsonLine::real(std::string_view key, double value) {
  return raw(key, fmt::format("{:.6g}", value));
}

JsonLine& JsonLine::raw(std::string_view key, std::string_view json) {
  out_.append(std::exchange(empty_, false) ? "\"" : ",\"").append(key).append("\":").append(json);
  return *this;
}

}  // namespace sudkit
