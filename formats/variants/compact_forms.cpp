#include "formats/variants/compact_forms.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <type_traits>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/symbols.hpp"

namespace sudkit::reading {
namespace {

constexpr int killer_cells = 81;
constexpr std::string_view killer_sums = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij";
/// Each points where it stands in a block of three by three.
constexpr std::string_view killer_pointers = "`^'< >,v.";

int cell_with_sum(std::string_view text, int first, const Draft& draft) {
  int cell = first;
  for (int steps = 0; !contains(killer_sums, text[cell]); ++steps) {
    const std::string name = cell_name(draft.layout, cell);
    const std::size_t way = killer_pointers.find(text[cell]);
    if (way == std::string_view::npos) {
      throw Refusal(fmt::format("found {} at {} of this killer, expected a sum or a pointer",
                                quoted_excerpt(text.substr(cell, 1)), name));
    }
    if (steps == killer_cells) throw Refusal("this killer's pointers run in a loop at " + name);
    const Spot step{static_cast<int>(way / 3) - 1, static_cast<int>(way % 3) - 1};
    cell = draft.layout.cell_at(draft.layout.spot_of(cell) + step);
    if (cell < 0) throw Refusal("this killer points off the grid at " + name);
  }
  return cell;
}

/// 0 unless so many cells make a square that labels can cover.
int side_of_square(std::size_t cells) {
  const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(cells)));
  const bool fits = side * side == cells && side >= min_side && side <= symbols_from_one.size();
  return fits ? static_cast<int>(side) : 0;
}

/// No label is as common as a blank, and no digit of a solution is beside its like. With a fixed
/// `Later`, the number of cells after the first, this is a few vector instructions.
template <class Count, class Later>
bool may_be_labels(const char* text, Later later, std::size_t side) {
  Count blanks = 0;
  Count beside_their_like = 0;
  for (std::size_t cell = 0; cell < later; ++cell) {
    blanks += static_cast<Count>(text[cell] == '0') | static_cast<Count>(text[cell] == '.');
    beside_their_like += static_cast<Count>(text[cell + 1] == text[cell]);
  }
  return blanks <= 2 * side && beside_their_like >= side / 2;
}

bool are_labels(std::string_view text) {
  const std::size_t side = side_of_square(text.size());
  if (side == 0 || !may_be_labels<std::size_t>(text.data(), text.size() - 1, side)) return false;
  std::size_t in_patches = 0;
  std::size_t below_their_like = 0;
  std::array<std::size_t, 128> uses{};
  for (std::size_t cell = 0; cell < text.size(); ++cell) {
    if (!is_alphanumeric(text[cell]) || ++uses[text[cell]] > 2 * side) return false;
    const bool is_below = cell >= side && text[cell - side] == text[cell];
    below_their_like += is_below ? 1 : 0;
    in_patches += is_below || (cell % side != 0 && text[cell - 1] == text[cell]) ? 1 : 0;
  }
  // Like rows, or like columns, are a grid that was filled wrongly.
  return 2 * in_patches > text.size() && below_their_like > 0 && below_their_like < in_patches;
}

/// Above 9x9, letters alone count from A for 1.
void read_jigsaw_givens(std::string_view givens, Draft& draft) {
  const bool has_digits = givens.find_first_of("123456789") != givens.npos;
  const std::string_view alphabet =
      (draft.side() > 9 && !has_digits ? symbols_from_a : symbols_from_one).substr(0, draft.side());
  for (int cell = 0; cell < std::ssize(givens); ++cell) {
    if (const std::size_t digit = alphabet.find(to_upper(givens[cell])); digit != alphabet.npos) {
      draft.cells[cell] = only(static_cast<int>(digit));
    } else if (!may_be_blank(givens[cell])) {
      throw Refusal(
          fmt::format("found {} at {} of this jigsaw, expected a blank or one of {} to {}",
                      quoted_excerpt(givens.substr(cell, 1)), cell_name(draft.layout, cell),
                      alphabet.front(), alphabet.back()));
    }
  }
}

}  // namespace

bool is_part_of_short_killer(std::string_view text) {
  const auto strays = std::ranges::count_if(
      text, [](char c) { return !contains(killer_sums, c) && !contains(killer_pointers, c); });
  return 9 * strays <= std::ssize(text);
}

bool looks_like_short_killer(std::string_view text) {
  // The other pointers are also found among plain cells, and these in markup and in banners.
  const auto pointers = std::ranges::count_if(
      text, [](char c) { return c == '<' || c == '>' || c == '^' || c == '`'; });
  if (pointers == 0 || 20 * std::ranges::count_if(text, is_alphanumeric) < std::ssize(text)) {
    return false;
  }
  const auto blanks = std::ranges::count_if(text, may_be_blank);
  const bool has_small_cages = text.size() == killer_cells && pointers > blanks;
  return (has_small_cages || 8 * pointers >= std::ssize(text)) && is_part_of_short_killer(text);
}

Draft read_short_killer(std::string_view text) {
  if (text.size() != killer_cells) {
    throw Refusal(fmt::format("found a killer of {} cells, expected 81", text.size()));
  }
  Draft draft(Shape{});
  std::vector<int> heads(killer_cells);
  for (int cell = 0; cell < killer_cells; ++cell) heads[cell] = cell_with_sum(text, cell, draft);
  for (const Cells& cage : groups_of_labels(heads)) {
    draft.add(rule::cage, cage, {static_cast<int>(killer_sums.find(text[heads[cage[0]]]))});
  }
  return draft;
}

bool looks_like_long_killer(std::string_view text) {
  return text.starts_with("3x3::k:") || text.starts_with("3x3:d:k:");
}

bool is_whole_long_killer(std::string_view text) {
  constexpr int colons_in_head = 3;
  return looks_like_long_killer(text) &&
         std::ranges::count(text, ':') >= colons_in_head + killer_cells;
}

Draft read_long_killer(std::string_view text) {
  constexpr int ids = 256;
  Draft draft(Shape{});
  if (text.starts_with("3x3:d")) draft.add_diagonals();
  const std::vector<std::string_view> words = split(text.substr(text.find('k') + 1), ":");
  if (words.size() != killer_cells) {
    throw Refusal(fmt::format("found a killer of {} numbers, expected 81", words.size()));
  }
  std::vector<int> sums;
  std::vector<int> cages;
  for (const std::string_view word : words) {
    const int number = integer_in(word, "a sum times 256 plus a cage's number");
    if (number < 0) throw Refusal(fmt::format("found {} in this killer, expected 0 or more", word));
    sums.push_back(number / ids);
    cages.push_back(number < ids ? -1 : number % ids);
  }
  for (const Cells& cage : groups_of_labels(cages)) {
    if (std::ranges::any_of(cage, [&](int cell) { return sums[cell] != sums[cage[0]]; })) {
      throw Refusal("the cage at " + cell_name(draft.layout, cage[0]) + " has two different sums");
    }
    draft.add(rule::cage, cage, {sums[cage[0]]});
  }
  return draft;
}

bool looks_like_labels(std::string_view text) {
  // Every plain 9x9 line comes by here, and must leave at once.
  using Classic = std::integral_constant<std::size_t, killer_cells - 1>;
  if (text.empty() || text[0] == '.') return false;
  if (text.size() == killer_cells && !may_be_labels<std::uint8_t>(text.data(), Classic(), 9)) {
    return false;
  }
  return are_labels(text);
}

bool looks_like_jigsaw(std::string_view text) {
  return looks_like_labels(text) ||
         (text.size() % 2 == 0 && looks_like_labels(text.substr(text.size() / 2)));
}

Draft read_jigsaw(std::string_view text) {
  const std::size_t givens = side_of_square(text.size()) != 0 ? 0 : text.size() / 2;
  Draft draft(square_of_side(side_of_square(text.size() - givens)));
  read_jigsaw_givens(text.substr(0, givens), draft);
  draft.set_regions(std::vector<int>(text.begin() + givens, text.end()));
  draft.require_whole_regions();
  if (givens == 0) draft.add_note("these cells were read as the regions of a jigsaw");
  return draft;
}

}  // namespace sudkit::reading
