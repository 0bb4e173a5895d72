#include "formats/variants/whole_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "engine/rules/kinds.hpp"
#include "formats/characters.hpp"
#include "formats/text/line_scanner.hpp"
#include "formats/text/symbol_reader.hpp"
#include "formats/variants/compact_forms.hpp"
#include "formats/variants/iss_constraints.hpp"
#include "formats/variants/samurai.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit::reading {
namespace {

using GridForm = RawGrid::Form;
using HeldGrids = std::deque<RawGrid>;

constexpr std::size_t samurai_grids = 5;

bool is_plain_grid(const RawGrid& grid) { return grid.form == GridForm::plain; }

std::optional<Draft> readable_draft(const RawGrid& grid, const FoldedOptions& options) {
  try {
    return draft_of(grid, options);
  } catch (const DecodeError&) {
    return std::nullopt;
  }
}

bool has_no_givens(const RawGrid& grid) {
  return !is_plain_grid(grid) &&
         (!grid.draft || grid.draft->cells == Draft(grid.draft->layout).cells);
}

/// Two grids are a pair, unless one has only the rules for the other.
bool are_a_pair(const HeldGrids& grids) {
  return grids.size() == 2 &&
         (std::ranges::none_of(grids, is_plain_grid) || std::ranges::none_of(grids, has_no_givens));
}

/// The cells of five plain 9x9 grids, or none.
std::vector<DigitSet> five_grids_in(const HeldGrids& grids, const FoldedOptions& options) {
  std::vector<DigitSet> cells;
  if (grids.size() != samurai_grids) return cells;
  for (const RawGrid& grid : grids) {
    const std::optional<Draft> draft = readable_draft(grid, options);
    if (!is_plain_grid(grid) || !draft || draft->side() != 9) return {};
    cells.insert(cells.end(), draft->cells.begin(), draft->cells.end());
  }
  // Five times the same grid is a batch, whatever its corners hold.
  return std::equal(cells.begin() + 81, cells.end(), cells.begin()) ? std::vector<DigitSet>()
                                                                    : cells;
}

/// False if the part states again what the whole has: givens, cages, regions or a rule.
bool add_section(const Draft& part, Draft& whole) {
  if (part.layout.cells() != whole.layout.cells()) return false;
  int given_twice = 0;
  for (std::size_t cell = 0; cell < whole.cells.size(); ++cell) {
    given_twice += is_single(part.cells[cell]) && is_single(whole.cells[cell]) ? 1 : 0;
    whole.cells[cell] &= part.cells[cell];
  }
  Cells caged = without_repeats(whole.cells_of(rule::cage));
  for (const int cell : without_repeats(part.cells_of(rule::cage))) caged.push_back(cell);
  const bool has_regions = part.variant.regions && std::ranges::max(*part.variant.regions) >= 0;
  const bool repeats_rule = std::ranges::find_first_of(part.variant.rules, whole.variant.rules) !=
                            part.variant.rules.end();
  if (given_twice > 1 || repeats_rule || without_repeats(caged).size() < caged.size() ||
      (has_regions && whole.variant.regions)) {
    return false;
  }
  if (has_regions) whole.variant.regions = part.variant.regions;
  std::ranges::copy(part.variant.rules, std::back_inserter(whole.variant.rules));
  return true;
}

/// The sections that are no constraints, added up.
std::optional<Draft> grid_of_sections(const HeldGrids& grids, const FoldedOptions& options) {
  std::optional<Draft> whole;
  for (const RawGrid& grid : grids) {
    if (grid.statements) continue;
    std::optional<Draft> part = readable_draft(grid, options);
    if (!part || (whole && !add_section(*part, *whole))) return std::nullopt;
    if (!whole) whole = std::move(part);
  }
  return whole;
}

std::optional<RawGrid> join_sections(const HeldGrids& grids, const FoldedOptions& options) {
  if (grids.size() < 2 || std::ranges::count_if(grids, is_plain_grid) > 1) return std::nullopt;
  std::optional<Draft> whole = grid_of_sections(grids, options);
  if (!whole) return std::nullopt;
  Draft so_far = *whole;
  Statements statements;
  for (const RawGrid& grid : grids) {
    if (!grid.statements) continue;
    const int side = stated_side(*grid.statements);
    if (side != 0 && (side != whole->side() || stated_side(statements) != 0)) return std::nullopt;
    const RawGrid part = variant_grid({}, GridForm::section, [&] {
      return read_iss(*grid.statements, Draft(whole->layout), {});
    });
    if (part.draft && !add_section(*part.draft, so_far)) return std::nullopt;
    statements.insert(statements.end(), grid.statements->begin(), grid.statements->end());
  }
  whole->note =
      fmt::format("the {} sections of this input were read as one puzzle, as in ISS", grids.size());
  return variant_grid(grids.front().position, GridForm::variant,
                      [&] { return read_iss(statements, std::move(whole), {}); });
}

}  // namespace

void WholeInput::saw(const Piece& piece) {
  constexpr std::size_t most_gaps = 1000;
  const std::string_view text = trim(piece.text);
  const bool is_frame = text.find_first_not_of("+-=| ") == text.npos;
  if (text.empty()) {
    after_gap_ = true;
  } else if (!is_frame && !is_comment(text) && std::exchange(after_gap_, false)) {
    lines_after_gaps_.push_back(piece.start.line);
  }
  if (!piece.ends_line || lines_after_gaps_.size() > most_gaps || !may_become_one()) let_go();
}

bool WholeInput::may_become_one() const {
  const auto is_part = [](const RawGrid& grid) {
    return grid.form != GridForm::variant && !grid.opens_pair &&
           (grid.error.empty() || grid.statements);
  };
  const auto is_classic = [](const RawGrid& grid) { return is_plain_grid(grid) && grid.side == 9; };
  return grids_.size() <= samurai_grids && std::ranges::all_of(grids_, is_part) &&
         (std::ranges::count_if(grids_, is_plain_grid) <= 1 ||
          std::ranges::all_of(grids_, is_classic));
}

/// An empty line comes before each section, though a jigsaw's labels may follow its givens.
bool WholeInput::are_set_apart() const {
  return std::all_of(grids_.begin() + 1, grids_.end(), [&](const RawGrid& grid) {
    const bool is_labels =
        !grid.statements && grid.draft && grid.draft->variant.regions && has_no_givens(grid);
    return is_labels || std::ranges::binary_search(lines_after_gaps_, grid.position.line);
  });
}

std::optional<RawGrid> WholeInput::joined() const {
  if (!is_holding_ || grids_.size() < 2 || !may_become_one()) return std::nullopt;
  if (options_.pair && are_a_pair(grids_)) return std::nullopt;
  const std::vector<DigitSet> five = five_grids_in(grids_, options_);
  if (five.empty()) return are_set_apart() ? join_sections(grids_, options_) : std::nullopt;
  if (overlaps_of(five) != Overlaps::agree) return std::nullopt;
  RawGrid grid =
      variant_grid(grids_.front().position, GridForm::variant, [&] { return samurai_of(five); });
  grid.add_note("these five grids are alike where a samurai's overlap, and were read as one");
  return grid;
}

void WholeInput::settle() {
  if (!is_holding_) return;
  if (std::optional<RawGrid> grid = joined()) {
    grid->id = grids_.front().id;
    grids_ = {std::move(*grid)};
  } else if (const std::vector<DigitSet> five = five_grids_in(grids_, options_);
             !five.empty() && overlaps_of(five) == Overlaps::blank) {
    grids_.front().add_note(
        "these five grids were read as five puzzles; if they are a samurai, put them on one line");
  } else if (!options_.pair && may_become_one() && join_sections(grids_, options_)) {
    grids_.back().add_note(
        "this was read as a puzzle of its own; to add it to the one above, put an empty line "
        "between them");
    is_holding_ = false;
  }
  let_go();
}

void WholeInput::let_go() {
  if (!std::exchange(is_holding_, false) || options_.pair) return;
  for (std::size_t index = 1; index < grids_.size(); ++index) {
    RawGrid& grid = grids_[index];
    const auto is_loose = [](const RawGrid& each) {
      return each.form == GridForm::section && each.draft && !each.draft->layout.is_samurai() &&
             (!each.statements || stated_side(*each.statements) == 0);
    };
    if ((is_loose(grid) || is_loose(grids_[index - 1])) && grid.note.empty() &&
        std::ranges::binary_search(lines_after_gaps_, grid.position.line)) {
      return grid.add_note(
          "the sections of this input were read as separate puzzles, as they do not add up to one");
    }
  }
}

}  // namespace sudkit::reading
