#include "isomorph/isomorph.hpp"

#include <fmt/format.h>

#include <string_view>

#include "isomorph/line_orders.hpp"
#include "isomorph/minlex.hpp"
#include "isomorph/plain_minlex.hpp"

namespace sudkit {
namespace {

/// Empty if the puzzle has a canonical form.
std::string formless_kind_of(const Puzzle& puzzle) {
  if (puzzle.grids() == 2) return "a pair";
  if (!puzzle.rules->is_plain()) return "a variant";
  if (puzzle.side() > minlex::largest_side) return fmt::format("a {0}x{0} grid", puzzle.side());
  return puzzle.has_pencil_marks() ? "pencil marks" : "";
}

}  // namespace

void find_canonical_form(const Puzzle& puzzle, CanonicalForm& form) {
  form.puzzle.rules = puzzle.rules;
  form.puzzle.cells.resize(puzzle.cells.size());
  if (puzzle.rules->is_classic() && minlex::find_quickly(puzzle, form)) return;
  if (const std::string kind = formless_kind_of(puzzle); !kind.empty()) {
    throw Refusal(
        "canonical forms and classes are for the givens of one plain grid up to 9x9, not for " +
        kind);
  }
  minlex::find_plainly(puzzle, form);
}

CanonicalForm canonical_form(const Puzzle& puzzle) {
  CanonicalForm form;
  find_canonical_form(puzzle, form);
  return form;
}

void find_canonical_forms(Batch& batch, Supervisor& supervisor,
                          const TakeAnswer<CanonicalForm>& take) {
  const auto together = [&](const ClassicPuzzles& classic) {
    std::vector<Ticket> others;
    CanonicalForm form{Puzzle::blank(Rules::classic())};
    for (std::size_t index = 0; index < classic.puzzles.size(); ++index) {
      if (minlex::find_quickly(*classic.puzzles[index], form)) {
        take(classic.tickets[index], form);
      } else {
        others.push_back(classic.tickets[index]);
      }
    }
    return others;
  };
  const auto alone = [&](const Puzzle& puzzle, Ticket ticket, Task&) {
    take(ticket, canonical_form(puzzle));
  };
  run_batch(batch, {together, alone}, supervisor);
}

bool ClassSet::insert(const CanonicalForm& form) {
  const int side = form.puzzle.side();
  Packed rows{};
  const DigitSet* cell = form.puzzle.cells.data();
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column, ++cell) {
      rows[row] = 10 * rows[row] + is_single(*cell) * (lowest(*cell) + 1);
    }
  }
  rows.back() = 10 * side + form.puzzle.shape().box_height;
  return forms_.insert(rows).second;
}

std::size_t ClassSet::Hash::operator()(const Packed& rows) const noexcept {
  return std::hash<std::string_view>()({reinterpret_cast<const char*>(rows.data()), sizeof rows});
}

}  // namespace sudkit
