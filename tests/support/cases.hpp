#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <string>

#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"
#include "tests/support/reference.hpp"

// Seeded test cases, and small conveniences for running them.

namespace sudkit::test {

inline constexpr Shape classic{3, 3};

/// The one puzzle that `text` must hold.
Puzzle parse(const std::string& text, bool pair = false);

/// A random solution with all but `clues` cells blank.
Puzzle random_puzzle(Random& random, Shape shape, int clues, int grids = 1);

/// The same, but one time in three a given is changed, and one time in three there are pencil
/// marks.
Puzzle awkward_puzzle(Random& random, Shape shape, int clues, int grids = 1);

Cnf random_formula(Random& random, int variables, int clauses);

/// Whether SUDKIT_THOROUGH=1 asks for many more cases.
bool is_thorough();

void for_each_simd_level(const std::function<void()>& test);

/// A budget whose deadline comes at the given reading of its clock, however fast the machine.
Budget expiring_at_reading(int reading);

}  // namespace sudkit::test
