#include "formats/text/grid_decoder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

struct DecodeError {
  Position position;
  std::string cause;
};

/// Works out which symbols a puzzle uses, and then what each cell says.
class SymbolReader {
 public:
  SymbolReader(std::span<const RawGrid> grids, const ReadOptions& options)
      : side_(grids.front().side),
        grids_(static_cast<int>(grids.size())),
        start_(grids.front().position) {
    bool separated = false;
    for (const RawGrid& grid : grids) {
      for (const RawCell& cell : grid.cells) survey(cell, grid.from_slots);
      separated = separated || grid.separated;
    }
    if (!options.symbols.empty()) {
      symbols_.alphabet = options.symbols;
    } else if (side_ > 9 && (letters() == 0 || teens_ > letters()) &&
               (separated || side_ > std::ssize(symbols_from_one))) {
      symbols_.first_number = zero_is_symbol(count_cells(std::to_string(side_))) ? 0 : 1;
    } else {
      choose_alphabet();
    }
  }

  const Symbols& symbols() const { return symbols_; }
  const std::string& note() const { return note_; }

  std::vector<DigitSet> read_cells() const {
    std::vector<DigitSet> sets;
    sets.reserve(cells_.size());
    for (const Cell& cell : cells_) sets.push_back(read(cell));
    return sets;
  }

 private:
  struct Cell {
    std::string_view text;
    Position position;
    bool is_list;
  };

  void survey(const RawCell& cell, bool from_slots) {
    std::string_view text = cell.text;
    if (text.size() == 2 && side_ <= 9) {
      if (text[0] == 'u' || text[0] == '0') {
        text.remove_prefix(1);  // placed by the user; padded
      } else if (text[1] == '.' && is_digit(text[0])) {
        text.remove_suffix(1);
      }
    }
    if (text.size() == 2 && may_be_blank(text[0]) && text[0] == text[1]) text.remove_suffix(1);
    cells_.push_back({text, cell.position, from_slots});
    for (const char c : text) ++occurrences_[static_cast<unsigned char>(c)];
    if (text.size() > 1) ++long_cells_;
    if (text.size() == 2 && is_number(text) && text[0] == '1') ++teens_;
    if (text.empty() ? !from_slots : is_blank_mark(text[0])) ++marked_blanks_;
  }

  int occurrences(char first, char last) const {
    int count = 0;
    for (char c = first; c <= last; ++c) count += occurrences_[c];
    return count;
  }
  int either_case(char c) const {
    return occurrences_[to_upper(c)] + (is_letter(c) ? occurrences_[to_lower(c)] : 0);
  }
  /// Letters but X, which may be a blank.
  int letters() const { return occurrences('A', 'Z') + occurrences('a', 'z') - either_case('X'); }
  int count_cells(std::string_view text) const {
    return static_cast<int>(std::ranges::count(cells_, text, &Cell::text));
  }

  /// 0 is a symbol (as in 0-F) if it is not needed as the blank and is no commoner than a digit.
  bool zero_is_symbol(int uses_of_last_symbol) {
    const int zeros = long_cells_ > 0 && letters() > 0 ? occurrences_['0'] : count_cells("0");
    const bool listed = long_cells_ > 0 && letters() > 0;
    const bool other_blanks = marked_blanks_ > 0 || (side_ < 33 && either_case('X') > 0);
    if (zeros == 0 || (!listed && zeros > side_ * grids_)) return false;
    if (side_ <= 9) {
      if (other_blanks && uses_of_last_symbol == 0) {
        note_ = fmt::format("0 was read as a blank; if it is a digit, pass --symbols {}",
                            symbols_from_zero.substr(0, side_));
      }
      return false;
    }
    if (uses_of_last_symbol == 0) return listed || other_blanks || zeros == side_ * grids_;
    if (!other_blanks) return false;
    throw DecodeError{start_,
                      fmt::format("found {} different symbols with 0 among them, expected {}; "
                                  "write all blanks alike, or pass --symbols",
                                  side_ + 1, side_)};
  }

  void choose_alphabet() {
    if (side_ > std::ssize(symbols_from_zero)) {
      throw DecodeError{start_, "sides above 36 need numbers, or an alphabet given with --symbols"};
    }
    const int digits = occurrences('1', '9');
    const bool only_letters = letters() > 8 * digits || (letters() > digits && side_ <= 9);
    std::string_view alphabet = symbols_from_a;
    if (!only_letters || side_ > std::ssize(symbols_from_a) ||
        (digits > 0 && fits_digits_and_letters())) {
      const bool from_zero = side_ == std::ssize(symbols_from_zero) ||
                             zero_is_symbol(either_case(symbols_from_one[side_ - 1]));
      alphabet = from_zero ? symbols_from_zero : symbols_from_one;
    }
    const bool lower =
        occurrences('a', 'z') - occurrences_['x'] > occurrences('A', 'Z') - occurrences_['X'];
    symbols_.alphabet = lower ? lower_case(alphabet.substr(0, side_)) : alphabet.substr(0, side_);
    // Among capitals, a small x that is commoner than any digit can be is the blank.
    const char odd_x = lower ? 'X' : 'x';
    if (occurrences_[odd_x] > side_ * grids_ && long_cells_ == 0) forced_blank_ = odd_x;
  }

  bool fits_digits_and_letters() const {
    int fitting = 0;
    for (const char c : symbols_from_one.substr(0, side_)) {
      fitting += is_letter(c) && c != 'X' ? either_case(c) : 0;
    }
    return fitting == letters();
  }

  int digit_of(char c) const {
    for (const char spelling : {c, to_upper(c), to_lower(c)}) {
      const std::size_t digit = symbols_.alphabet.find(spelling);
      if (digit != std::string::npos && c != forced_blank_) return static_cast<int>(digit);
    }
    return -1;
  }

  DigitSet read(const Cell& cell) const {
    const std::string_view text = cell.text;
    if (text.empty()) return cell.is_list ? 0 : first_digits(side_);
    const int digit = symbols_.alphabet.empty()
                          ? parse_number<int>(text).value_or(-1) - symbols_.first_number
                      : text.size() == 1 ? digit_of(text[0])
                                         : -1;
    if (digit >= 0 && digit < side_) return only(digit);
    if (text.size() == 1 && may_be_blank(text[0])) return first_digits(side_);

    // Candidate grids have no blanks, so a rare "12" among blanks is a slip and not a list.
    const bool among_blanks =
        marked_blanks_ > 0 || (!symbols_.uses_zero() && occurrences_['0'] > 0);
    if (among_blanks && long_cells_ < side_ && !cell.is_list) reject(cell);
    DigitSet candidates = 0;
    for (const char c : text) {
      if (digit_of(c) < 0 || has(candidates, digit_of(c))) reject(cell);
      candidates |= only(digit_of(c));
    }
    return candidates;
  }

  [[noreturn]] void reject(const Cell& cell) const {
    const bool foreign = contains(cell.text, foreign_character);
    throw DecodeError{cell.position, fmt::format("found {}, expected a blank or one of {} to {}",
                                                 foreign ? "a character that is not printable ASCII"
                                                         : quoted_excerpt(cell.text),
                                                 symbols_.spell(0), symbols_.spell(side_ - 1))};
  }

  int side_;
  int grids_;
  Position start_;
  std::vector<Cell> cells_;
  std::array<int, 256> occurrences_{};
  int long_cells_ = 0;
  int teens_ = 0;
  int marked_blanks_ = 0;
  char forced_blank_ = 0;
  Symbols symbols_;
  std::string note_;
};

Shape choose_shape(std::span<const RawGrid> grids, const ReadOptions& options) {
  const RawGrid& first = grids.front();
  const int side = first.side;
  if (grids.back().side != side) {
    throw DecodeError{
        grids.back().position,
        fmt::format("found a {0}x{0} grid, expected {1}x{1} like the first of this pair",
                    grids.back().side, side)};
  }
  if (options.side() != 0 && options.side() != side) {
    throw DecodeError{first.position,
                      fmt::format("found a {0}x{0} grid, expected {1}x{1} as the options say", side,
                                  options.side())};
  }
  for (const std::optional<Shape>& shape : {options.shape, first.shape, default_shape(side)}) {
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

void decode_grids(std::span<const RawGrid> grids, const ReadOptions& options, Entry& entry) {
  entry.position = grids.front().position;
  entry.error.clear();
  entry.note.clear();
  try {
    for (const RawGrid& grid : grids) {
      if (!grid.error.empty()) throw DecodeError{grid.position, grid.error};
      if (!grid.note.empty()) entry.note = grid.note;
    }
    const Shape shape = choose_shape(grids, options);
    const SymbolReader reader(grids, options);
    entry.puzzle = {Rules::plain(shape, static_cast<int>(grids.size())), reader.read_cells()};
    entry.symbols = reader.symbols();
    if (!reader.note().empty()) entry.note = reader.note();
  } catch (const DecodeError& error) {
    entry.position = error.position;
    entry.error = error.cause;
  }
}

bool decode_classic_line(std::string_view text, Puzzle& puzzle) {
  if (text.size() != 81 || (contains(text, '.') && contains(text, '0'))) return false;
  puzzle.rules = Rules::classic();
  puzzle.cells.resize(81);
  DigitSet* const cells = puzzle.cells.data();
  DigitSet seen = 0;
#pragma GCC unroll 27
  for (std::size_t cell = 0; cell < 81; ++cell) {
    seen |= cells[cell] = classic_cells[static_cast<unsigned char>(text[cell])];
  }
  return (seen & unreadable) == 0;
}

}  // namespace sudkit
