#include "formats/json/open_lists.hpp"

#include "formats/field_names.hpp"
#include "formats/json/list_rows.hpp"
#include "formats/json/record_facts.hpp"
#include "formats/variants/setter_json.hpp"

namespace sudkit {
namespace {

using Kind = Value::Kind;

/// Whether the items of `list` are whole puzzles, going by the one that is open, if any.
bool holds_whole_puzzles(const Value& list, std::span<const Value> within) {
  constexpr std::size_t longest_row = 64;
  if (list.kind != Kind::list) return false;
  if (list.is_released) return true;
  if (within.empty() && list.items.empty()) return false;
  const Value& item = within.empty() ? list.items.back() : within.front();
  const Value& model = list.items.empty() ? item : list.items.front();
  return item.kind == Kind::record || item.kind == Kind::fault || model.kind == Kind::record ||
         within.size() > 1 || model.text.size() > longest_row || model.items.size() > longest_row ||
         (!item.items.empty() && item.items.front().kind == Kind::list);
}

}  // namespace

std::size_t levels_to_keep(std::span<const Value> open) {
  std::size_t levels = 0;
  for (std::size_t level = 0; level < open.size(); ++level) {
    const Value& value = open[level];
    if ((value.has_key && role_of(value.key) > Role::unknown) || names_its_puzzle(value) ||
        reading::is_open_setter_json(open.subspan(level))) {
      break;
    }
    if (holds_whole_puzzles(value, open.subspan(level + 1))) levels = level + 1;
  }
  return levels;
}

bool begins_next_setter_json(std::span<const Value> open, std::string_view key) {
  if (key != "size" && key != "title" && key != "formatVersion") return false;
  const std::size_t level = levels_to_keep(open);
  if (level == 0 || level + 1 >= open.size() || open[level].items.empty()) return false;
  // A text has a size of its own, and the metadata a title.
  return open[level].items.front().key == key && open[level + 1].key != "text" &&
         open[level + 1].key != "metadata" && reading::is_open_setter_json(open.subspan(level));
}

bool is_within_grid(std::span<const Value> open) {
  const auto is_object_cell = [](const Value& list) {
    return list.kind == Kind::list && list.items.empty();
  };
  bool has_cells = false;
  for (auto list = open.rbegin(); list != open.rend() && list->kind == Kind::list; ++list) {
    if (!list->items.empty()) {
      const Value& last = list->items.back();
      has_cells = has_cells ||
                  (is_list_of_cells(last) && !std::ranges::all_of(last.items, is_object_cell)) ||
                  (last.is_scalar() && last.text.size() <= 4);
    }
    if (list->has_key) {
      return has_cells && role_of(list->key) < Role::likely && !list->key.ends_with('s');
    }
  }
  return false;
}

}  // namespace sudkit
