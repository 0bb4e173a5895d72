#include "formats/json/puzzle_finder.hpp"

#include <algorithm>
#include <iterator>

#include "formats/characters.hpp"
#include "formats/form_parser.hpp"
#include "formats/json/record_facts.hpp"
#include "formats/text/forms/triples.hpp"
#include "formats/text/small_lines.hpp"
#include "formats/text/wide_rows.hpp"
#include "formats/variants/variant_lines.hpp"

namespace sudkit {
namespace {

using Kind = Value::Kind;

constexpr std::size_t fewest_cells = min_side * min_side;

/// Unlike a hash or a sentence.
bool is_mostly_cells(std::string_view text) {
  return 8 * std::ranges::count_if(text, is_letter) <= std::ssize(text) &&
         2 * std::ranges::count_if(text, is_digit) +
                 2 * std::ranges::count_if(text, is_blank_mark) >=
             std::ssize(text) / 4;
}

void find_in_string(const Value& value, const FindContext& context, Grids& grids) {
  constexpr std::size_t longest_number = 40;
  const std::string_view text = value.text;
  if (text.size() < fewest_cells && !reading::is_variant_line(text)) return;
  const Position start{value.position.line,
                       value.position.column + (value.kind == Kind::string ? 1 : 0)};
  Grids found = grids_in_text(text, start, *context.options, context.depth + 1);
  const bool is_meant = context.is_expected ? !contains(text, ' ') || is_mostly_cells(text)
                                            : text.size() > longest_number && is_mostly_cells(text);
  if (is_meant || std::ranges::any_of(found, [&](const RawGrid& grid) {
        return (grid.form != RawGrid::Form::plain && (context.is_expected || !value.has_key)) ||
               is_readable({&grid, 1}, *context.options);
      })) {
    std::ranges::move(found, std::back_inserter(grids));
  }
}

/// Reads the items of a list that is not itself a list of cells.
class ListReader {
 public:
  ListReader(const Value& list, const FindContext& context) : list_(list), context_(context) {}

  void read(Grids& grids) {
    std::vector<std::optional<Row>> rows;
    std::size_t short_rows = 0;
    std::size_t long_ones = 0;
    for (const Value& item : list_.items) {
      const std::optional<Row>& row =
          rows.emplace_back(row_of_item(item, list_.items.size(), *context_.options));
      const bool is_long =
          row ? row->width > max_side && !is_oversized_row(*row) : item.text.size() > max_side;
      long_ones += is_long ? 1 : 0;
      short_rows += row && !is_long ? 1 : 0;
    }
    // Among whole puzzles, a short one is damaged and no row.
    each_is_whole_ = long_ones > 0 && long_ones >= short_rows;
    for (std::size_t index = 0; index < rows.size(); ++index) add(list_.items[index], rows[index]);
    end_run();
    drop_solution();

    const auto hits = static_cast<std::size_t>(
        std::ranges::count_if(parts_, [](const Part& part) { return !part.grids.empty(); }));
    for (Part& part : parts_) {
      if (part.grids.empty() && is_missed(*part.item, hits)) {
        grids.push_back(missing_puzzle(*part.item, *context_.options));
      }
      std::ranges::move(part.grids, std::back_inserter(grids));
    }
  }

 private:
  struct Part {
    const Value* item;
    Grids grids;
  };

  void add(const Value& item, std::optional<Row>& row) {
    const bool is_rule_of_frame = item.kind == Kind::string && item.text.size() >= min_side &&
                                  !each_is_whole_ &&
                                  item.text.find_first_not_of("-+=| ") == std::string::npos &&
                                  (!row || contains(item.text, '+'));
    if (is_rule_of_frame || (item.kind == Kind::word && item.text.empty())) return;
    const bool is_other_field = each_is_whole_ && item.is_scalar() &&
                                (item.kind == Kind::word || !is_mostly_cells(item.text) ||
                                 (item.text.size() < fewest_cells && !contains(item.text, '.')));
    if (row && !is_other_field) {
      if (run_.empty()) run_start_ = &item;
      return run_.push_back(std::move(*row));
    }
    end_run();
    find_puzzles(item, context_, parts_.emplace_back(Part{&item}).grids);
  }

  void end_run() {
    if (run_.empty()) return;
    int cells = 0;
    for (const Row& row : run_) cells += row.width;
    const bool is_text =
        run_start_->is_scalar() && run_.size() < 3 && !is_mostly_cells(run_start_->text);
    const bool is_narrow = 2 * cells < 5 * std::ssize(run_);
    const bool is_doubtful = is_text || cells < 3 * min_side || is_narrow;
    const bool are_puzzles =
        each_is_whole_ ||
        (list_.is_released && side_with_cells(run_.front().width) != 0 && run_.front().width > 9);
    Grids& grids = parts_.emplace_back(Part{run_start_}).grids;
    const bool is_part_of_triples = run_.size() >= fewest_triples && run_.front().width == 3 &&
                                    run_.size() < list_.items.size();
    if (is_part_of_triples) {
      grids.push_back(
          RawGrid::failure(run_.front().position,
                           "expected a row, a column and a digit in every item of this list"));
      return run_.clear();
    }
    add_grids_of_rows(std::move(run_), are_puzzles, *context_.options, grids);
    if (is_doubtful && !context_.is_expected &&
        !is_readable(std::span(grids).first(1), *context_.options)) {
      grids.clear();
    }
    run_.clear();
  }

  /// As in `[puzzle, solution]` and `[7, puzzle, solution, "easy"]`.
  void drop_solution() {
    std::size_t total = 0;
    for (const Part& part : parts_) total += part.grids.size();
    if (total != 2 || list_.is_released) return;
    const auto has_grids = [](const Part& part) { return !part.grids.empty(); };
    const auto first = std::ranges::find_if(parts_, has_grids);
    const auto last = std::find_if(parts_.rbegin(), parts_.rend(), has_grids);
    if (last->item->kind == Kind::record ||
        kinship_of(std::span(last->grids).last(1), std::span(first->grids).first(1),
                   *context_.options) != Kinship::solution) {
      return;
    }
    last->grids.pop_back();
    if (last->grids.empty()) parts_.erase(std::next(last).base());
  }

  /// Whether an item without a puzzle stands where one should, and is not just another field.
  bool is_missed(const Value& item, std::size_t hits) const {
    if (item.is_released) return false;
    if (list_.is_released || (hits >= 2 && 2 * hits > parts_.size())) return true;
    const auto is_its_like = [&](const Part& part) {
      return !part.grids.empty() && part.item->kind == item.kind;
    };
    return hits > 0 && std::ranges::any_of(parts_, is_its_like) && !has_word(item.text);
  }

  const Value& list_;
  const FindContext& context_;
  bool each_is_whole_ = false;
  Rows run_;
  const Value* run_start_ = nullptr;
  std::vector<Part> parts_;
};

/// Whether the items so far are whole puzzles, whatever follows them.
bool can_release(const Value& list, const FindContext& context) {
  if (list.is_released) return true;
  if (list.items.empty() || is_list_of_cells(list) || list.items.back().text.size() == 1) {
    return false;
  }
  if (const std::optional<Row> row = row_of_item(list.items.back(), 0, *context.options)) {
    const int small = side_with_cells(row->width);
    const bool is_whole = row->width > max_side
                              ? !is_oversized_row(*row)
                              : small != 0 && (leaning_of(*row, small) == Leaning::puzzle ||
                                               std::ssize(list.items) > 2 * max_side);
    if (!is_whole) return false;
  }
  Grids found;
  find_in_list(list, context, found);
  return std::ranges::any_of(found, [](const RawGrid& grid) { return grid.side != 0; }) ||
         std::ranges::count(list.items, Kind::fault, &Value::kind) > 0 ||
         std::ssize(found) > 2 * max_side;
}

}  // namespace

void find_puzzles(const Value& value, const FindContext& context, Grids& grids) {
  if (value.kind == Kind::fault) {
    grids.push_back(RawGrid::failure(value.position, value.text, context.options->pair ? 2 : 1));
  } else if (value.kind == Kind::record) {
    find_in_record(value, context, grids);
  } else if (value.kind == Kind::list) {
    find_in_list(value, context, grids);
  } else {
    find_in_string(value, context, grids);
  }
}

void find_in_list(const Value& list, const FindContext& context, Grids& grids) {
  if (!is_list_of_cells(list)) return ListReader(list, context).read(grids);
  if (context.is_expected || list.items.size() >= fewest_cells) {
    add_grids_of_rows({row_of_list(list, *context.options)}, true, *context.options, grids);
  }
}

void release_puzzles(std::span<Value> open, const FindContext& context, Grids& grids) {
  Value& list = open.front();
  if (list.kind == Kind::record) return release_from_record(open, context, grids);
  if (can_release(list, context)) {
    list.is_released = true;
    find_in_list(list, context, grids);
    list.items.clear();
  }
  if (open.size() == 1 || !std::ranges::all_of(list.items, [](const Value& item) {
        return item.text.size() < fewest_cells && item.items.empty();
      })) {
    return;
  }
  // A list in a list may be a puzzle with its solution still to come.
  if (open[1].kind == Kind::list && !open[1].is_released && open.size() == 2 &&
      open[1].items.size() <= min_side) {
    return;
  }
  const std::size_t before = grids.size();
  release_puzzles(open.subspan(1), context, grids);
  list.is_released = list.is_released || (grids.size() > before && list.items.empty());
}

RawGrid missing_puzzle(const Value& value, const FoldedOptions& options) {
  const std::string found = value.is_scalar()          ? quoted_excerpt(value.text)
                            : value.kind == Kind::list ? "a list that is no grid"
                                                       : "a record without a puzzle";
  Grids grids{RawGrid::failure(value.position, "found " + found + ", expected a puzzle",
                               options.pair ? 2 : 1)};
  if (value.kind == Kind::record) apply_facts(read_facts(value), options, true, grids, 0);
  return std::move(grids.front());
}

}  // namespace sudkit
