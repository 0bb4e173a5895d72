#pragma once

#include "rater/board/hunt.hpp"

// Each `find_` reports its steps to the hunt, and returns whether that ended the hunt.

namespace sudkit::rater {

// Under any rules.

bool find_last_cells(Hunt& hunt);
bool find_box_singles(Hunt& hunt);
bool find_line_singles(Hunt& hunt);
bool find_naked_singles(Hunt& hunt);
/// Places, with no report, all the singles that cost at most this many tenths.
void place_singles(Board& board, int tenths);

bool find_pointing(Hunt& hunt);
bool find_claiming(Hunt& hunt);

bool find_naked_sets(Hunt& hunt, int size);
bool find_hidden_sets(Hunt& hunt, int size);
bool find_fish(Hunt& hunt, int size);

// In the classic 9x9, once the techniques before them on the ladder have nothing.

bool find_direct_pointing(Hunt& hunt);
bool find_direct_hidden_sets(Hunt& hunt, int size);
bool find_xy_wings(Hunt& hunt);
bool find_xyz_wings(Hunt& hunt);
bool find_unique_loops(Hunt& hunt);
bool find_bivalue_graves(Hunt& hunt);
bool find_aligned_pairs(Hunt& hunt);
bool find_aligned_triples(Hunt& hunt);

/// One size of a technique that has several.
template <bool (*Find)(Hunt&, int), int Size>
bool of_size(Hunt& hunt) {
  return Find(hunt, Size);
}

}  // namespace sudkit::rater
