#include "formats/text/symbol_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

constexpr std::string_view blank_marks = "._*-?+";
static_assert(std::ranges::all_of(blank_marks, is_blank_mark));

class SymbolReader {
 public:
  SymbolReader(std::span<const RawGrid> grids, const FoldedOptions& options)
      : side_(grids.front().side),
        grids_(static_cast<int>(grids.size())),
        start_(grids.front().position),
        options_(options) {
    bool separated = false;
    for (const RawGrid& grid : grids) {
      for (const RawCell& cell : grid.cells) survey(cell, grid.from_slots);
      survey_word(grid.word);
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

  Symbols symbols() const { return {options_.unfold(symbols_.alphabet), symbols_.first_number}; }
  const std::string& note() const { return note_; }

  void read_cells(std::span<const RawGrid> grids, std::vector<DigitSet>& sets) {
    sets.resize(static_cast<std::size_t>(grids_) * side_ * side_);
    DigitSet* set = sets.data();
    auto cell = cells_.begin();
    std::array<DigitSet, 256> known{};
    for (const RawGrid& grid : grids) {
      file_ = grid.file;
      for (std::size_t index = 0; index < grid.cells.size(); ++index) *set++ = read(*cell++);
      for (const char& c : grid.word) {
        DigitSet& meaning = known[static_cast<unsigned char>(c)];
        if (meaning == 0) {
          meaning = read({{&c, 1},
                          {grid.position.line, grid.position.column + (&c - grid.word.data())},
                          false});
        }
        *set++ = meaning;
      }
    }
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
    if (contains(text, '/')) {
      for (const std::string_view number : split(text, "/")) listed_numbers_.insert(number);
    }
    for (const char c : text) ++occurrences_[static_cast<unsigned char>(c)];
    if (text.size() > 1) ++long_cells_;
    if (text.size() == 2 && is_number(text) && text[0] == '1') ++teens_;
    if (text.empty() ? !from_slots : is_blank_mark(text[0])) ++marked_blanks_;
  }

  void survey_word(std::string_view word) {
    const auto marks = [&] {
      int count = 0;
      for (const char mark : blank_marks) count += occurrences_[mark];
      return count;
    };
    marked_blanks_ -= marks();
    for (const char c : word) ++occurrences_[static_cast<unsigned char>(c)];
    marked_blanks_ += marks();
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
    if (long_cells_ == 0) return text.size() == 1 ? occurrences_[text[0]] : 0;
    return static_cast<int>(std::ranges::count(cells_, text, &Cell::text) +
                            listed_numbers_.count(text));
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

  int digit_of(std::string_view text) const {
    if (!symbols_.alphabet.empty()) return text.size() == 1 ? digit_of(text[0]) : -1;
    const int number = is_number(text) ? parse_number<int>(text).value_or(-1) : -1;
    return number - symbols_.first_number < side_ ? number - symbols_.first_number : -1;
  }

  DigitSet read(const Cell& cell) const {
    const std::string_view text = cell.text;
    if (text.empty()) return cell.is_list ? 0 : first_digits(side_);
    if (const int digit = digit_of(text); digit >= 0) return only(digit);
    // Beside other blanks, a "+" is what is left of a digit that HoDoKu marked as placed.
    const bool is_stray_plus = text == "+" &&
                               marked_blanks_ + occurrences_['0'] > occurrences_['+'] &&
                               !symbols_.uses_zero();
    if (text.size() == 1 && may_be_blank(text[0]) && !is_stray_plus) return first_digits(side_);
    if (contains(text, '/')) return read_list(cell, split(text, "/"));

    // Candidate grids have no blanks, so a rare "12" among blanks is a slip and not a list.
    const bool among_blanks =
        marked_blanks_ > 0 || (!symbols_.uses_zero() && occurrences_['0'] > 0);
    if (among_blanks && long_cells_ < side_ && !cell.is_list) reject(cell);
    std::vector<std::string_view> characters;
    characters.reserve(text.size());
    for (std::size_t index = 0; index < text.size(); ++index) {
      characters.push_back(text.substr(index, 1));
    }
    if (symbols_.alphabet.empty()) reject(cell);
    return read_list(cell, characters);
  }

  DigitSet read_list(const Cell& cell, const std::vector<std::string_view>& members) const {
    // Alone among blanks and givens, a slash is a slip and not a cell without candidates.
    if (members.empty() && marked_blanks_ + occurrences_['0'] > 0 && side_ <= 35 &&
        long_cells_ == 0) {
      reject(cell);
    }
    DigitSet candidates = 0;
    for (const std::string_view member : members) {
      const int digit = digit_of(member);
      if (digit < 0 || has(candidates, digit)) reject(cell);
      candidates |= only(digit);
    }
    return candidates;
  }

  [[noreturn]] void reject(const Cell& cell) const {
    const bool foreign = contains(cell.text, foreign_character);
    throw DecodeError{
        cell.position,
        fmt::format("found {}, expected a blank or one of {} to {}",
                    foreign ? "a character that is not printable ASCII" : quoted_excerpt(cell.text),
                    symbols().spell(0), symbols().spell(side_ - 1)),
        file_};
  }

  int side_;
  int grids_;
  Position start_;
  std::string_view file_;  ///< of the grid being read
  const FoldedOptions& options_;
  std::vector<Cell> cells_;
  std::set<std::string_view> listed_numbers_;
  std::array<int, 256> occurrences_{};
  int long_cells_ = 0;
  int teens_ = 0;
  int marked_blanks_ = 0;
  char forced_blank_ = 0;
  Symbols symbols_;
  std::string note_;
};

}  // namespace

void read_symbols(std::span<const RawGrid> grids, const FoldedOptions& options, Entry& entry) {
  SymbolReader reader(grids, options);
  reader.read_cells(grids, entry.puzzle.cells);
  entry.symbols = reader.symbols();
  append_note(reader.note(), entry.note);
}

}  // namespace sudkit
