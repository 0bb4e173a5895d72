#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <string>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"

namespace sudkit::web {

/// What a request holds, by name. A missing field is an empty one.
class Fields {
 public:
  void set(const std::string& name, std::string value) { values_[name] = std::move(value); }

  std::string operator[](const std::string& name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? "" : found->second;
  }

  bool has(const std::string& name) const { return !(*this)[name].empty(); }

  /// Nothing for an empty field. Throws `Refusal` if `parse` gives nothing for another.
  template <class Parse>
  auto parsed(const std::string& name, std::string_view expected, Parse parse) const {
    const std::string text(trim((*this)[name]));
    const auto value = text.empty() ? std::nullopt : parse(text);
    if (text.empty() || value) return value;
    throw Refusal(fmt::format("{} must be {}, not {}", name, expected, quoted_excerpt(text)));
  }

  /// The enumerator whose position in `names` matches the field.
  template <class Enum>
  std::optional<Enum> choice(const std::string& name,
                             std::span<const std::string_view> names) const {
    const std::string expected = fmt::format("one of {}", fmt::join(names, ", "));
    return parsed(name, expected, [&](std::string_view text) -> std::optional<Enum> {
      const auto found = std::ranges::find(names, text);
      if (found == names.end()) return std::nullopt;
      return static_cast<Enum>(found - names.begin());
    });
  }

 private:
  std::map<std::string, std::string> values_;
};

}  // namespace sudkit::web
