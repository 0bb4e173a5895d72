#include "isomorph/isomorph.hpp"
#include "library/board_batch.hpp"
#include "library/supervision.hpp"

namespace sudkit::api {
namespace {

/// In the usual symbols, so that equal forms are equal as text too.
Canonical to_canonical(const CanonicalForm& form) {
  return {Inside::board(form.puzzle, Symbols::compact(form.puzzle.side())), form.automorphisms};
}

}  // namespace

Canonical canonical(const Board& puzzle) {
  return to_canonical(or_invalid([&] { return canonical_form(Inside::puzzle(puzzle)); }));
}

void canonical_many(const Boards& puzzles, const Take<Canonical>& take, const Refuse& refuse,
                    const Control& control) {
  supervise(control, [&](Supervisor& supervisor) {
    BoardBatch batch(puzzles, take, refuse);
    find_canonical_forms(batch, supervisor, [&](Ticket ticket, const CanonicalForm& form) {
      batch.answer(ticket, to_canonical(form));
    });
  });
}

Board shuffle(const Board& puzzle, std::uint64_t seed, std::uint64_t index) {
  return Inside::board(
      or_invalid([&] { return random_isomorph(Inside::puzzle(puzzle), seed, index); }),
      Inside::symbols(puzzle));
}

}  // namespace sudkit::api
