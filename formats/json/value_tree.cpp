#include "formats/json/value_tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <iterator>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

using Kind = Value::Kind;

constexpr std::size_t bytes_per_value = 128;

std::size_t weight_of(const Value& value) {
  std::size_t weight = 1 + (value.key.size() + value.text.size()) / bytes_per_value;
  for (const Value& item : value.items) weight += weight_of(item);
  return weight;
}

/// In `[1; 2; 3]` and `[| 1, 2, 3 |]` the signs part no rows.
void flatten_if_one_row(std::vector<Value>& rows) {
  const auto is_single = [](const Value& row) { return row.items.size() == 1; };
  if (rows.size() > 1 && !std::ranges::all_of(rows, is_single)) return;
  for (Value& row : std::exchange(rows, {})) std::ranges::move(row.items, std::back_inserter(rows));
}

char closer_of(char bracket) { return bracket == '[' ? ']' : bracket == '{' ? '}' : ')'; }

}  // namespace

std::optional<std::string> ValueTree::add(Token& token) {
  if (token.kind == Token::Kind::fault) return token.text;
  if (token.kind == Token::Kind::sign) {
    std::optional<std::string> fault = add_sign(token.text.front(), token.position);
    if (!fault) last_ = token.text.front();
    return fault;
  }
  weight_ += 1 + token.text.size() / bytes_per_value;
  Value& item = open_.back().items.emplace_back();
  item.kind = token.kind == Token::Kind::word ? Kind::word : Kind::string;
  item.position = token.position;
  item.text = std::move(token.text);
  last_ = 'v';
  give_key(item);
  return std::nullopt;
}

std::optional<std::string> ValueTree::add_sign(char sign, Position position) {
  if (sign == '[' || sign == '{' || sign == '(') {
    if (open_.size() == max_nesting) {
      return fmt::format("brackets are nested deeper than the limit of {}", max_nesting);
    }
    Value list{.kind = Kind::list, .position = position};
    if (!open_.empty()) give_key(list);
    if (!open_.empty() && open_.back().kind == Kind::record && innermost_bracket() == '{' &&
        !list.has_key) {
      return fmt::format("found '{}', expected a key or '}}'", sign);
    }
    ++weight_;
    open_.push_back(std::move(list));
    syntax_.push_back({sign});
    return std::nullopt;
  }
  if (sign == ':' || sign == '=') return make_key();
  if (std::optional<std::string> fault = check_item_ends()) return fault;
  Syntax& syntax = syntax_.back();
  if (sign == ',') {
    if (last_ == ',' || last_ == syntax.bracket) add_empty_item(position);
  } else if (sign == '|') {
    syntax.has_bars = syntax.has_bars || last_ == '[';
    if (syntax.has_bars) end_row();
  } else if (sign == ';') {
    if (syntax.bracket == '[') end_row();
  } else {
    return close(sign, position);
  }
  return std::nullopt;
}

void ValueTree::give_key(Value& item) {
  if (std::optional<std::string>& key = syntax_.back().key) {
    item.has_key = true;
    item.key = std::move(*key);
    key.reset();
  }
}

std::optional<std::string> ValueTree::make_key() {
  Value& parent = open_.back();
  if (last_ != 'v' || parent.items.empty() || parent.items.back().has_key ||
      (innermost_bracket() == '[' && is_number(parent.items.back().text))) {
    return "found a ':' with no key before it";
  }
  const bool is_quoted = parent.items.back().kind == Kind::string;
  syntax_.back().key = std::move(parent.items.back().text);
  parent.items.pop_back();
  const bool follows_stray = !parent.items.empty() && !parent.items.back().has_key;
  if (is_quoted && (innermost_bracket() != '{' || follows_stray)) {
    return "found the key " + quoted_excerpt(*syntax_.back().key) + " among items that have none";
  }
  parent.kind = Kind::record;
  return std::nullopt;
}

std::optional<std::string> ValueTree::check_item_ends() const {
  if (const std::optional<std::string>& key = syntax_.back().key) {
    return "the key " + quoted_excerpt(*key) + " has no value";
  }
  const Value& parent = open_.back();
  const bool is_stray = parent.kind == Kind::record && innermost_bracket() == '{' &&
                        !parent.items.empty() && !parent.items.back().has_key;
  if (is_stray) {
    return "found " + quoted_excerpt(parent.items.back().text) + ", expected a key and a ':'";
  }
  return std::nullopt;
}

/// As in `[5,,3]`.
void ValueTree::add_empty_item(Position position) {
  Value& parent = open_.back();
  if (parent.kind == Kind::record || (!parent.items.empty() && !parent.items.back().is_scalar())) {
    return;
  }
  ++weight_;
  parent.items.push_back({.position = position});
  syntax_.back().has_empty_items = true;
}

void ValueTree::end_row() {
  std::vector<Value>& items = open_.back().items;
  const auto first =
      std::find_if_not(items.rbegin(), items.rend(), std::mem_fn(&Value::is_scalar)).base();
  if (first == items.end()) return;
  Value row{.kind = Kind::list,
            .position = first->position,
            .items = {std::move_iterator(first), std::move_iterator(items.end())}};
  items.erase(first, items.end());
  items.push_back(std::move(row));
  syntax_.back().has_rows = true;
  ++weight_;
}

std::optional<std::string> ValueTree::close(char bracket, Position position) {
  const Syntax& syntax = syntax_.back();
  if (bracket != closer_of(syntax.bracket)) {
    return fmt::format("found '{}', expected '{}'", bracket, closer_of(syntax.bracket));
  }
  if (syntax.has_empty_items && last_ == ',') add_empty_item(position);
  if (syntax.has_rows) {
    end_row();
    flatten_if_one_row(open_.back().items);
  }
  Value value = std::move(open_.back());
  // Parentheses around one item, as in `int64(5)`, add nothing.
  if (bracket == ')' && value.kind == Kind::list && value.items.size() == 1 && !value.is_released) {
    Value inner = std::move(value.items.front());
    inner.has_key = value.has_key;
    inner.key = std::move(value.key);
    value = std::move(inner);
  }
  open_.pop_back();
  syntax_.pop_back();
  if (open_.empty()) {
    document_ = std::move(value);
    weight_ = 0;
  } else {
    open_.back().items.push_back(std::move(value));
  }
  return std::nullopt;
}

void ValueTree::keep_open(std::size_t count) {
  open_.resize(count);
  syntax_.resize(count);
  if (count > 0) syntax_.back().key.reset();
  if (count == 0) weight_ = 0;
  last_ = ']';
}

void ValueTree::weigh_again() {
  weight_ = 0;
  for (const Value& value : open_) weight_ += weight_of(value);
}

}  // namespace sudkit
