#include "engine/constraints/sums.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>

#include "engine/constraints/narrower.hpp"

namespace sudkit {
namespace {

using Member = SumFilter::Member;
using OpenMembers = std::span<const Member* const>;

constexpr int widest = largest_side_for_sums;

constexpr std::array<std::uint8_t, 256> mirrored_bytes = [] {
  std::array<std::uint8_t, 256> bytes{};
  for (int byte = 1; byte < 256; ++byte) bytes[byte] = bytes[byte / 2] / 2 | (byte % 2) << 7;
  return bytes;
}();

/// Digit d becomes `widest` - 1 - d.
DigitSet mirrored(DigitSet digits) {
  return mirrored_bytes[digits & 255] << 8 | mirrored_bytes[digits >> 8 & 255];
}

int highest(DigitSet digits) { return 63 - std::countl_zero(digits); }

DigitSet shifted(DigitSet digits, int places) {
  return std::abs(places) > widest ? 0 : digits << (widest + places) >> widest;
}

/// Each digit, and those up to so many above it.
DigitSet spread_up(DigitSet digits, int reach) {
  if (reach >= widest) return -(digits & -digits);
  int done = 0;
  for (; 2 * done + 1 <= reach; done = 2 * done + 1) digits |= digits << (done + 1);
  return digits | digits << (reach - done);
}

/// Two open cells with the factors 1 or -1, which with a third of digit d must make up `rest`.
/// Digits count from 0 in all that follows.
bool narrow_three(Narrower& board, OpenMembers open, const Member* first, int rest) {
  // Of three, two have the same sign. With one of them mirrored, their sum is a shift.
  const bool last_is_odd = open[0]->factor == open[1]->factor;
  const Member& odd = *open[last_is_odd ? 2 : open[0]->factor == open[2]->factor ? 1 : 0];
  const Member& one = *open[&odd == open[0] ? 2 : 0];
  const Member& other = *open[last_is_odd || &odd == open[0] ? 1 : 2];
  const auto seen = [&](const Member& from, const Member& to) {
    return has(from.sees, static_cast<int>(&to - first)) ? ~DigitSet{0} : 0;
  };
  const DigitSet odd_sees_one = seen(odd, one);
  const DigitSet odd_sees_other = seen(odd, other);
  const DigitSet one_sees_other = seen(one, other);
  const DigitSet ones = board[one.cell];
  const DigitSet others = mirrored(board[other.cell]);
  DigitSet odd_kept = 0;
  DigitSet one_kept = 0;
  DigitSet other_kept = 0;
  for (const int digit : Members(board[odd.cell])) {
    const int sum = (rest - odd.factor * digit) * one.factor;
    if (sum < 0 || sum > 2 * widest - 2) continue;
    const DigitSet partners = others & ~(only(widest - 1 - digit) & odd_sees_other);
    const DigitSet half = DigitSet{sum % 2 == 0} << sum / 2;
    const DigitSet fitting = ones & partners << sum >> (widest - 1) &
                             ~(only(digit) & odd_sees_one) & ~(half & one_sees_other);
    odd_kept |= DigitSet{fitting != 0} << digit;
    one_kept |= fitting;
    other_kept |= fitting << (widest - 1) >> sum;
  }
  return board.keep(odd.cell, odd_kept) && board.keep(one.cell, one_kept) &&
         board.keep(other.cell, mirrored(other_kept));
}

bool narrow_two(Narrower& board, const Member& one, const Member& other, bool differ, int rest) {
  rest *= one.factor;
  if (one.factor != other.factor) {
    return !(differ && rest == 0) && board.keep(one.cell, shifted(board[other.cell], rest)) &&
           board.keep(other.cell, shifted(board[one.cell], -rest));
  }
  if (rest < 0 || rest > 2 * widest - 2) return false;
  const auto partners = [&](int cell) { return mirrored(board[cell]) << rest >> (widest - 1); };
  const DigitSet half = DigitSet{differ && rest % 2 == 0} << rest / 2;
  return board.keep(one.cell, partners(other.cell) & ~half) &&
         board.keep(other.cell, partners(one.cell));
}

/// The lowest and the highest digits that the open cells of a group could have together.
struct Extremes {
  const Member* const* begin;
  const Member* const* end;
  DigitSet lowest_digits;
  DigitSet highest_digits;
};

/// Each cell takes the first digit from its own extreme on that is still free. In whatever order
/// they come, the same digits are taken. False if there are too few.
bool find_extremes(const Narrower& board, Extremes& group, int& least, int& most) {
  DigitSet all = 0;
  for (const Member* member : OpenMembers(group.begin, group.end)) all |= board[member->cell];
  DigitSet free_low = all;
  DigitSet free_high = all;
  int low_sum = 0;
  int high_sum = 0;
  for (const Member* member : OpenMembers(group.begin, group.end)) {
    const DigitSet digits = board[member->cell];
    const DigitSet above = free_low & -(digits & -digits);
    const DigitSet below = free_high & (only(highest(digits) + 1) - 1);
    if (above == 0 || below == 0) return false;
    low_sum += lowest(above);
    high_sum += highest(below);
    free_low ^= only(lowest(above));
    free_high ^= only(highest(below));
  }
  group.lowest_digits = all ^ free_low;
  group.highest_digits = all ^ free_high;
  const int factor = (*group.begin)->factor;
  least += factor * (factor > 0 ? low_sum : high_sum);
  most += factor * (factor > 0 ? high_sum : low_sum);
  return true;
}

/// A digit outside the extreme ones costs at least its distance from the nearest before it.
bool narrow_by_bounds(Narrower& board, OpenMembers open, int rest) {
  std::array<Extremes, most_cells_of_rule> groups;
  std::size_t count = 0;
  int least = 0;
  int most = 0;
  for (std::size_t first = 0, end = 1; first < open.size(); first = end++) {
    while (end < open.size() && open[end]->group == open[first]->group) ++end;
    groups[count].begin = open.data() + first;
    groups[count].end = open.data() + end;
    if (!find_extremes(board, groups[count++], least, most)) return false;
  }
  if (rest < least || rest > most) return false;
  for (const Extremes& group : std::span(groups).first(count)) {
    const int factor = (*group.begin)->factor;
    int rise = factor > 0 ? rest - least : most - rest;
    int fall = factor > 0 ? most - rest : rest - least;
    if (std::abs(factor) != 1) {
      rise /= std::abs(factor);
      fall /= std::abs(factor);
    }
    if (std::min(rise, fall) > highest(group.highest_digits) - lowest(group.lowest_digits)) {
      continue;
    }
    const DigitSet allowed = spread_up(group.lowest_digits, rise) &
                             mirrored(spread_up(mirrored(group.highest_digits), fall));
    for (const Member* member : OpenMembers(group.begin, group.end)) {
      if (!board.keep(member->cell, allowed)) return false;
    }
  }
  return true;
}

/// The largest group that is found by starting from each term in turn.
std::vector<int> largest_group(std::span<const Term> terms, const Sight& sight) {
  constexpr std::size_t most_starts = 32;
  std::vector<int> largest;
  for (std::size_t start = 0; start < std::min(terms.size(), most_starts); ++start) {
    std::vector<int> group;
    for (std::size_t step = 0; step < terms.size(); ++step) {
      const Term term = terms[(start + step) % terms.size()];
      if (term.factor == terms[start].factor && sight.sees_all(term.cell, group)) {
        group.push_back(term.cell);
      }
    }
    if (group.size() > largest.size()) largest = std::move(group);
  }
  return largest;
}

}  // namespace

SumFilter::SumFilter(const Sum& sum, const Sight& sight) : total_(sum.total) {
  std::vector<Term> rest = sum.terms;
  for (int group = 0; !rest.empty(); ++group) {
    for (const int cell : largest_group(rest, sight)) {
      const auto term = std::ranges::find(rest, cell, &Term::cell);
      members_.push_back({cell, term->factor, group, 0});
      total_ -= term->factor;
      rest.erase(term);
    }
  }
  has_unit_factors_ = members_.size() <= 64;
  for (Member& member : members_) {
    has_unit_factors_ = has_unit_factors_ && std::abs(member.factor) == 1;
    for (int index = 0; index < std::min<int>(64, std::ssize(members_)); ++index) {
      if (sight.sees(member.cell, members_[index].cell)) member.sees |= only(index);
    }
  }
}

std::vector<int> SumFilter::cells() const {
  std::vector<int> cells(members_.size());
  std::ranges::transform(members_, cells.begin(), &Member::cell);
  return cells;
}

bool SumFilter::narrow(Narrower& board) const {
  std::array<const Member*, most_cells_of_rule> open;
  std::size_t count = 0;
  int rest = total_;
  for (const Member& member : members_) {
    const DigitSet digits = board[member.cell];
    const bool is_open = (digits & (digits - 1)) != 0;
    open[count] = &member;
    count += is_open ? 1 : 0;
    rest -= is_open ? 0 : member.factor * lowest(digits);
  }
  if (count == 0) return rest == 0;
  if (count == 1) {
    const int factor = open[0]->factor;
    return rest % factor == 0 && board.keep(open[0]->cell, shifted(1, rest / factor));
  }
  if (count > 3 || !has_unit_factors_) return narrow_by_bounds(board, {open.data(), count}, rest);
  if (count == 3) return narrow_three(board, {open.data(), count}, members_.data(), rest);
  return narrow_two(board, *open[0], *open[1],
                    has(open[0]->sees, static_cast<int>(open[1] - members_.data())), rest);
}

}  // namespace sudkit
