#pragma once

#include <functional>
#include <optional>
#include <span>

#include "formats/json/value.hpp"

// The fields of setters' JSON. Their tools write a value that is not there in many ways.

namespace sudkit::reading {

/// `{}` is parsed as a list.
bool is_object(const Value& value);
/// False for `null`, `false`, and an empty string, list or object.
bool is_set(const Value& value);

/// Null if the object has no such key.
const Value* find_field(const Value& object, std::string_view key);
/// An absent field is an empty value.
const Value& field(const Value& object, std::string_view key);

/// None if it is not set.
std::span<const Value> list_in(const Value& value);
/// A number, perhaps in quotes.
int number_in(const Value& value);
std::vector<int> numbers_in(const Value& list);
std::optional<int> optional_number(const Value& object, std::string_view key);
bool flag_in(const Value& value, bool usual = false);

/// Runs `read` on an object, and gives a refusal its place and `name`, in a `DecodeError`.
void read_object(const Value& object, std::string_view name, const std::function<void()>& read);
/// The same for any value.
void read_value(const Value& value, std::string_view name, const std::function<void()>& read);

}  // namespace sudkit::reading
