#pragma once

#include <string_view>

#include "programs/web/answers/fields.hpp"
#include "programs/web/job.hpp"

// What the page can ask for. All but `open` take a sketch. Each throws `Refusal` with the cause.

namespace sudkit::web {

using Answerer = void (*)(const Fields&, Job&);

/// For a request to /api/NAME; null if there is none.
Answerer answerer_of(std::string_view name);

// counts.cpp

/// The drawing if `frame` is set, the clashes, the count, and under `hints` the candidates.
void answer_count(const Fields& fields, Job& job);
/// What can be known while a count is slow: estimates, and under `hints` the possible digits.
void answer_glance(const Fields& fields, Job& job);

// reading.cpp

/// Puzzle number `index` of `text`. `pairs` is "yes", "no", or empty for pairs only if the text is
/// exactly two grids, or cannot be read otherwise.
void answer_open(const Fields& fields, Job& job);
/// The sketch, once the givens and switches that were typed among its rules are in their places.
void answer_rules(const Fields& fields, Job& job);

// errands.cpp

void answer_solve(const Fields& fields, Job& job);
void answer_rate(const Fields& fields, Job& job);
/// As text in `format`.
void answer_write(const Fields& fields, Job& job);
/// As a PDF on `paper`, with the `solution` if that is set.
void answer_print(const Fields& fields, Job& job);

// generating.cpp

/// By `start`, `kind`, `symmetry`, `difficulty`, `rating`, `clues`, `seed`, `uniform` and `even`.
void answer_generate(const Fields& fields, Job& job);

}  // namespace sudkit::web
