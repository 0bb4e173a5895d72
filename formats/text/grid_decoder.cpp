#include "formats/text/grid_decoder.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <vector>

#include "formats/characters.hpp"
#include "formats/text/symbol_reader.hpp"

namespace sudkit {
namespace {

Shape choose_shape(std::span<const RawGrid> grids, const FoldedOptions& options) {
  const RawGrid& first = grids.front();
  const int side = first.side;
  if (grids.back().side != side) {
    throw DecodeError{
        grids.back().position,
        fmt::format("found a {0}x{0} grid, expected {1}x{1} like the first of this pair",
                    grids.back().side, side),
        grids.back().file};
  }
  if (options.side() != 0 && options.side() != side) {
    throw DecodeError{first.position,
                      fmt::format("found a {0}x{0} grid, expected {1}x{1} as the options say", side,
                                  options.side())};
  }
  if (!options.shape && first.stated_shape && first.stated_shape->side() != side) {
    throw DecodeError{first.position,
                      fmt::format("found a {0}x{0} grid, which the stated box of {1} does not tile",
                                  side, box_name(*first.stated_shape))};
  }
  for (const std::optional<Shape>& shape :
       {options.shape, first.stated_shape, first.shape, default_shape(side)}) {
    if (shape && shape->is_supported() && shape->side() == side) return *shape;
  }
  throw DecodeError{
      first.position,
      fmt::format("found a {0}x{0} grid, but no box of at least 2x2 tiles that side", side)};
}

constexpr DigitSet unreadable = only(9);
constexpr std::array<DigitSet, 256> classic_cells = [] {
  std::array<DigitSet, 256> sets{};
  sets.fill(unreadable);
  for (int digit = 0; digit < 9; ++digit) sets['1' + digit] = only(digit);
  sets['.'] = sets['0'] = first_digits(9);
  return sets;
}();

}  // namespace

std::optional<reading::StatedRules> decode_grids(std::span<const RawGrid> grids,
                                                 const FoldedOptions& options, Entry& entry) {
  const RawGrid& first = grids.front();
  entry.file = first.file;
  entry.position = first.position;
  entry.id = first.id;
  entry.id_is_number = first.id_is_number;
  entry.error.clear();
  entry.note = first.note.empty() ? grids.back().note : first.note;
  try {
    for (const RawGrid& grid : grids) {
      if (!grid.error.empty()) throw DecodeError{grid.position, grid.error, grid.file};
    }
    if (first.draft || grids.back().draft) return reading::decode_drafts(grids, options, entry);
    const Shape shape = choose_shape(grids, options);
    if (grids.size() == 1 && shape == Shape{} && options.symbols.empty() &&
        decode_classic_line(first.word, entry)) {
      return std::nullopt;
    }
    entry.puzzle.rules = Rules::plain(shape, static_cast<int>(grids.size()));
    read_symbols(grids, options, entry);
  } catch (const DecodeError& error) {
    if (!error.file.empty()) entry.file = error.file;
    entry.position = error.position;
    entry.error = error.cause;
  }
  return std::nullopt;
}

bool decode_classic_line(std::string_view text, Entry& entry) {
  Puzzle& puzzle = entry.puzzle;
  if (text.size() != 81 || (contains(text, '.') && contains(text, '0'))) return false;
  puzzle.rules = Rules::classic();
  puzzle.cells.resize(81);
  DigitSet* const cells = puzzle.cells.data();
  DigitSet seen = 0;
#pragma GCC unroll 27
  for (std::size_t cell = 0; cell < 81; ++cell) {
    seen |= cells[cell] = classic_cells[static_cast<unsigned char>(text[cell])];
  }
  if (entry.symbols.alphabet != symbols_from_one.substr(0, 9)) entry.symbols = Symbols::compact(9);
  return (seen & unreadable) == 0;
}

}  // namespace sudkit
