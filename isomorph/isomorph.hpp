#pragma once

#include <array>
#include <cstdint>
#include <unordered_set>

#include "engine/run/batch.hpp"

// Puzzles that are the same but for their look: the one entry point. A cell map reorders the bands,
// the stacks, and the rows and columns within them, and may transpose if the boxes are square. Two
// puzzles are in one class if such a map and a renaming of the digits turn one into the other.

namespace sudkit {

struct CanonicalForm {
  /// The least of its class, read row by row with a blank before any digit.
  Puzzle puzzle;
  /// The cell maps that keep the puzzle, but for the digits' names. At least 1.
  std::uint32_t automorphisms = 0;
};

/// For the givens of one plain grid up to 9x9, whether or not they have a solution. Throws
/// `Refusal` for anything else. The second reuses the storage of `form`.
CanonicalForm canonical_form(const Puzzle& puzzle);
void find_canonical_form(const Puzzle& puzzle, CanonicalForm& form);

void find_canonical_forms(Batch& batch, Supervisor& supervisor,
                          const TakeAnswer<CanonicalForm>& take);

/// The classes met so far, told apart by their whole forms and not by a hash.
class ClassSet {
 public:
  /// Whether its class is new.
  bool insert(const CanonicalForm& form);

 private:
  /// Each row as a decimal number, and then the shape.
  using Packed = std::array<std::uint32_t, 10>;
  struct Hash {
    std::size_t operator()(const Packed& rows) const noexcept;
  };

  std::unordered_set<Packed, Hash> forms_;
};

/// A random member of the puzzle's class, for any size, pair or pencil marks. A variant is only
/// turned and mirrored, and its digits are renamed if no rule reads their values. The map depends
/// on the rules, `seed` and `index` alone, so the same call carries a solution along. Throws
/// `Refusal` for a rule that cannot be moved.
Puzzle random_isomorph(const Puzzle& puzzle, std::uint64_t seed, std::uint64_t index = 0);

}  // namespace sudkit
