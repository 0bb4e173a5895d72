#pragma once

#include "engine/rules/rule.hpp"

// Every kind of rule, with the meaning of its cells and {values}. Digits may repeat unless it says
// otherwise. N is the side. A set of digits is a number in which bit 0 stands for the digit 1.

namespace sudkit::rule {

// whole_grid.cpp. In a samurai they hold within each square.

extern const RuleKind rising_diagonal;   ///< no repeats from bottom left to top right
extern const RuleKind falling_diagonal;  ///< nor from top left to bottom right
extern const RuleKind antiknight;
extern const RuleKind antiking;
extern const RuleKind disjoint_groups;  ///< cells at the same place of the shape's boxes differ
extern const RuleKind windoku;          ///< no repeats in the windows between square boxes
/// These three hold for side-by-side cells, but for the pairs that `cells` lists two by two.
extern const RuleKind banned_difference;  ///< {difference}
extern const RuleKind banned_ratio;       ///< {ratio}
extern const RuleKind banned_sum;         ///< {sum}
extern const RuleKind mixed_blocks;  ///< {set...}: each 2x2 meets all the sets, or four of them

// groups.cpp

extern const RuleKind extra_region;  ///< no repeats
extern const RuleKind cage;          ///< {sum}, or {0} for any; no repeats
extern const RuleKind sum;           ///< {sum}, or {sum, a factor for each cell}
extern const RuleKind quadruple;     ///< {digit...}, each there at least as often as it is listed
extern const RuleKind look_and_say;  ///< {count, digit, count, digit...}
extern const RuleKind counting_circles;  ///< a digit d is there d times, or not at all
extern const RuleKind clone;             ///< {parts}: the cells are so many lists, all alike
extern const RuleKind same_values;       ///< {parts}: the same, in any order

// markers.cpp. The first five take any number of cells, and hold for each.

extern const RuleKind odd;
extern const RuleKind even;
extern const RuleKind column_indexer;  ///< digit v at (r,c) puts c at (r,v)
extern const RuleKind row_indexer;     ///< digit v at (r,c) puts r at (v,c)
extern const RuleKind box_indexer;     ///< digit v at place i of a box puts i at its place v
extern const RuleKind maximum;  ///< each is above its side neighbours that are not among the cells
extern const RuleKind minimum;  ///< or below them
/// These four take two cells.
extern const RuleKind difference;    ///< {difference}, a white dot
extern const RuleKind ratio;         ///< {ratio}, a black dot
extern const RuleKind pair_sum;      ///< {sum}, an X or a V
extern const RuleKind greater_than;  ///< the first is the greater

// lines.cpp

extern const RuleKind thermometer;  ///< rising from the first cell
extern const RuleKind slow_thermometer;
extern const RuleKind palindrome;
extern const RuleKind whisper;  ///< {least difference of neighbours}
extern const RuleKind renban;   ///< an unbroken run in any order; no repeats
extern const RuleKind nabner;   ///< no two are equal or consecutive
/// {length, the group of each digit}: within so many successive cells, no group comes twice.
/// Entropic, modular and parity lines.
extern const RuleKind group_line;
extern const RuleKind sequence_line;  ///< a constant step
extern const RuleKind between_line;
extern const RuleKind lockout_line;  ///< {least difference of the ends}
/// {for each digit, the set of those that may follow}: in the next cell, or in any later one.
extern const RuleKind step_relation;
extern const RuleKind pairs_relation;

// sum_lines.cpp

/// {cells of the bulb}: those come first, as a decimal number, and the others add up to it. Above
/// 9x9 its later digits are below 10, unless a second value of 1 has them joined as text.
extern const RuleKind arrow;
extern const RuleKind double_arrow;
extern const RuleKind zipper;
extern const RuleKind region_sum_line;  ///< {for each cell its piece, or -1}: pieces have one sum

// outside.cpp. The cells are the whole row, column or diagonal, beginning at the clue.

extern const RuleKind little_killer;  ///< {sum}
extern const RuleKind sandwich;       ///< {sum between 1 and N}
extern const RuleKind x_sum;          ///< {sum of the first X digits}, X being the first
extern const RuleKind skyscraper;     ///< {digits above all before them}
extern const RuleKind numbered_room;  ///< {the X-th digit}, X being the first

}  // namespace sudkit::rule
