#pragma once

#include <string_view>
#include <vector>

#include "formats/text/folded_options.hpp"

// Tells cells from words. It is lenient on purpose: a damaged puzzle must still be recognised as
// a puzzle, so that it gets an error and is not skipped as a title.

namespace sudkit {

/// How many of the characters could not be cells of a grid with this side, under the alphabet
/// that suits them best. `symbols` is the user's alphabet, if there is one.
int count_misfits(std::string_view characters, int side, std::string_view symbols);

/// Whether these characters are a row or a whole puzzle, give or take a slip.
bool resembles_cells(std::string_view characters, std::string_view symbols);

/// A list of candidates, such as "2479" or "3/17/40", or a placed digit among such lists: "8." or
/// "u8".
bool is_candidate_list(std::string_view token);

struct PuzzleWords {
  std::string_view puzzle;
  std::string_view second;  ///< a puzzle of the same length, if there is another
};

/// Among ids, ratings and solutions, the word of 16 characters or more that is the puzzle.
PuzzleWords find_puzzle_word(const std::vector<std::string_view>& words,
                             const FoldedOptions& options);

}  // namespace sudkit
