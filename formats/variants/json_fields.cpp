#include "formats/variants/json_fields.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/text/symbol_reader.hpp"
#include "formats/variants/draft.hpp"

namespace sudkit::reading {
namespace {

Refusal unexpected(const Value& value, std::string_view expected) {
  const std::string found = value.is_scalar()                 ? quoted_excerpt(value.text)
                            : value.kind == Value::Kind::list ? "a list"
                                                              : "an object";
  return Refusal(fmt::format("found {}{}, expected {}", found,
                             value.has_key ? " as " + quoted_excerpt(value.key) : "", expected));
}

bool is_null_word(const Value& value) {
  return value.kind == Value::Kind::word && (value.text.empty() || value.text == "null");
}

}  // namespace

bool is_object(const Value& value) {
  return value.kind == Value::Kind::record ||
         (value.kind == Value::Kind::list && value.items.empty());
}

bool is_set(const Value& value) {
  if (!value.is_scalar()) return !value.items.empty();
  return value.kind == Value::Kind::string ? !trim(value.text).empty()
                                           : !is_null_word(value) && value.text != "false";
}

const Value* find_field(const Value& object, std::string_view key) {
  const auto found = std::ranges::find(object.items, key, &Value::key);
  return found == object.items.end() ? nullptr : &*found;
}

const Value& field(const Value& object, std::string_view key) {
  static const Value absent;
  const Value* const found = find_field(object, key);
  return found == nullptr ? absent : *found;
}

std::span<const Value> list_in(const Value& value) {
  if (is_set(value) && value.kind != Value::Kind::list) throw unexpected(value, "a list");
  return value.items;
}

int number_in(const Value& value) {
  std::string_view text = trim(value.text);
  // Spreadsheets and data frames write 4 as 4.0.
  const std::size_t point = text.find('.');
  if (point != text.npos && trim(text.substr(point + 1), "0").empty()) text = text.substr(0, point);
  if (!parse_number<int>(text)) throw unexpected(value, "a whole number");
  return integer_in(text);
}

std::vector<int> numbers_in(const Value& list) {
  std::vector<int> numbers;
  for (const Value& item : list_in(list)) numbers.push_back(number_in(item));
  return numbers;
}

std::optional<int> optional_number(const Value& object, std::string_view key) {
  const Value& value = field(object, key);
  return is_set(value) ? std::optional(number_in(value)) : std::nullopt;
}

bool flag_in(const Value& value, bool usual) {
  if (is_null_word(value)) return usual;
  if (!is_set(value) || value.text == "0") return false;
  if (value.text == "true" || value.text == "1") return true;
  throw unexpected(value, "true or false");
}

void read_object(const Value& object, std::string_view name, const std::function<void()>& read) {
  read_value(object, name, [&] {
    if (!is_object(object)) throw unexpected(object, "an object");
    read();
  });
}

void read_value(const Value& value, std::string_view name, const std::function<void()>& read) {
  try {
    read();
  } catch (const Refusal& refusal) {
    throw DecodeError{value.position, fmt::format("{}: {}", name, refusal.what())};
  }
}

}  // namespace sudkit::reading
