#include "formats/json/record_facts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/characters.hpp"
#include "formats/field_names.hpp"

namespace sudkit {
namespace {

using Kind = Value::Kind;

bool is_null(const Value& value) {
  return value.kind == Kind::word && is_one_of("null None nil NaN", value.text);
}

/// By JSON's grammar, so that it can be written out again as it is.
bool is_json_number(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  const std::string_view whole = text.substr(0, text.find('.'));
  return is_number(whole) && (whole.size() == 1 || whole[0] != '0') &&
         (whole.size() == text.size() || is_number(text.substr(whole.size() + 1)));
}

int number_of(const Value& value) { return parse_number<int>(value.text).value_or(0); }

/// "2x3", [2, 3], {"rows": 2, "cols": 3} or 3.
Shape box_of(const Value& value) {
  if (value.items.size() == 2) {
    const Shape shape{number_of(value.items[0]), number_of(value.items[1])};
    const std::string first = lower_case(value.items[0].key);
    const bool is_turned = first.starts_with('w') || first.starts_with('c') || first == "x";
    return is_turned ? Shape{shape.box_width, shape.box_height} : shape;
  }
  const auto sides = parse_pair<int>(lower_case(value.text), 'x');
  return sides ? Shape{sides->first, sides->second} : Shape{number_of(value), number_of(value)};
}

/// What is known of the box after a member that gives it, or one side of it.
Shape box_after(const Value& member, Role role, Shape shape) {
  if (role == Role::box) return box_of(member);
  (role == Role::box_height ? shape.box_height : shape.box_width) = number_of(member);
  return shape;
}

/// Whether a value under the name of a rule says anything: `[]` and `{"x": false}` do not.
bool says_anything(const Value& value) {
  if (value.is_scalar()) return states_rule("rule", value.text);
  return value.kind == Kind::fault || std::ranges::any_of(value.items, [](const Value& item) {
           return says_anything(item) || (!item.has_key && is_number(item.text));
         });
}

bool is_rule(const Value& member) {
  return member.is_scalar() ? states_rule(member.key, member.text)
                            : role_of(member.key) == Role::rule && says_anything(member);
}

void pair_up(std::vector<RawGrid>& grids, std::size_t first) {
  for (std::size_t index = first; index < grids.size(); ++index) {
    RawGrid& grid = grids[index];
    if (grid.grids % 2 == 0) continue;
    if (index + 1 < grids.size() && grids[index + 1].grids == 1 && !grids[index + 1].opens_pair) {
      grid.opens_pair = true;
      ++index;
      continue;
    }
    if (grid.error.empty()) grid.error = "found one grid, but this record says that it is a pair";
    grid.grids = 2;
  }
}

}  // namespace

void RecordFacts::refuse_rule(const Value& member) {
  if (!failure) failure = RawGrid::failure(member.position, unknown_rule_error(member.key));
}

RecordFacts read_facts(const Value& record) {
  RecordFacts facts;
  const Value* box = nullptr;
  for (const Value& member : record.items) {
    const Role role = role_of(member.key);
    if (is_null(member)) continue;
    if (is_rule(member)) facts.refuse_rule(member);
    if (role == Role::id && (facts.id == nullptr || member.key == "id")) facts.id = &member;
    if (role == Role::box || role == Role::box_height || role == Role::box_width) {
      box = &member;
      facts.shape = box_after(member, role, facts.shape.value_or(Shape{0, 0}));
    }
    if (role != Role::pair) continue;
    const std::string answer = lower_case(member.text);
    if (is_one_of("true false 1 0", answer)) facts.pair = answer == "true" || answer == "1";
    if (!facts.pair) {
      facts.failure = RawGrid::failure(member.position, "expected true or false for 'pair'");
    }
  }
  // Our answers write a grid without boxes as "1x7", and its own text says the same.
  const bool has_no_boxes = facts.shape && facts.shape->box_height == 1 &&
                            facts.shape->box_width >= min_side &&
                            !default_shape(facts.shape->box_width);
  if (has_no_boxes) facts.shape.reset();
  if (facts.shape && !facts.shape->is_supported()) {
    facts.failure = RawGrid::failure(box->position,
                                     "expected a box such as \"2x3\": rows and columns, each 2 or "
                                     "more, with a product of 64 at most");
  }
  return facts;
}

void apply_facts(const RecordFacts& facts, const FoldedOptions& options, bool with_id,
                 std::vector<RawGrid>& grids, std::size_t first) {
  if (facts.pair.value_or(false)) pair_up(grids, first);
  const std::size_t count = grids.size() - first;
  const bool is_one_puzzle =
      count == 1 || (count == 2 && (options.pair || grids[first].opens_pair));
  const bool has_id = with_id && facts.id != nullptr;
  const bool has_id_column = has_id && facts.id->items.size() == count;
  for (std::size_t index = 0; index < count; ++index) {
    RawGrid& grid = grids[first + index];
    if (grid.id.empty() && (has_id_column || (has_id && is_one_puzzle))) {
      const Value& id = has_id_column ? facts.id->items[index] : *facts.id;
      grid.id = id.text;
      grid.id_is_number = id.kind == Kind::word && is_json_number(id.text);
    }
    if (facts.failure) {
      grid.error = facts.failure->error;
      grid.position = facts.failure->position;
      continue;
    }
    if (!grid.stated_shape) grid.stated_shape = facts.shape;
    if (facts.shape && options.shape && facts.shape != options.shape) {
      grid.add_note(
          fmt::format("the options override this record's box of {}", box_name(*facts.shape)));
    }
    if (options.pair && !facts.pair.value_or(true)) {
      grid.add_note("--pair overrides this record, which says that it is no pair");
    }
  }
}

const Value* find_rule(const Value& member) {
  if (member.has_key && is_rule(member)) return &member;
  if (member.has_key && role_of(member.key) == Role::remark) return nullptr;
  for (const Value& item : member.items) {
    if (const Value* const rule = find_rule(item)) return rule;
  }
  return nullptr;
}

bool is_unexplained(const Value& member) {
  if (member.has_key && role_of(member.key) > Role::unknown) return false;
  return std::ranges::any_of(member.items, [](const Value& item) {
    if (item.has_key) return is_unexplained(item);
    const auto digits = std::ranges::count_if(item.text, is_digit);
    return !item.is_scalar() || (digits > 0 && 2 * digits >= std::ssize(item.text));
  });
}

bool names_its_puzzle(const Value& record) {
  return record.kind == Kind::record && !record.is_released &&
         std::ranges::any_of(record.items, [](const Value& member) {
           return role_of(member.key) < Role::likely && member.kind != Kind::word &&
                  !member.key.ends_with('s') &&
                  (!member.is_scalar() || member.text.size() >= min_side * min_side);
         });
}

}  // namespace sudkit
