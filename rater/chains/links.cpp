#include "rater/chains/links.hpp"

#include <cstring>

namespace sudkit::rater {

Links::Links(const Board& board) {
  std::array<std::array<std::uint8_t, 4>, most_candidates> ranks;
  int count = 0;
  for (int cell = 0; cell < 81; ++cell) {
    for (const int digit : Members(board.candidates(cell))) {
      const auto in_house = [&](int way) { return 81 + 9 * houses_at[cell][way] + digit; };
      const std::array<int, 4> fields{cell, in_house(0), in_house(1), in_house(2)};
#pragma GCC unroll 4
      for (int index = 0; index < 4; ++index) {
        const int field = fields[index];
        const int rank = count_in(tallies_[field]);
        fields_[count][index] = field;
        ranks[count][index] = rank;
        members_[field][rank] = count;
        tallies_[field] += weight_of(count);
      }
      digits_[count++] = digit;
    }
  }
  size_ = count;
  int end = 0;
  for (int candidate = 0; candidate < count; ++candidate) {
    first_rivals_[candidate] = end;
#pragma GCC unroll 4
    for (int index = 0; index < 4; ++index) {
      // The members before the candidate, then those after it. Any excess is overwritten.
      const int field = fields_[candidate][index];
      const int rank = ranks[candidate][index];
      std::memcpy(&rivals_[end], members_[field].data(), block * sizeof(Id));
      std::memcpy(&rivals_[end + rank], &members_[field][rank + 1], block * sizeof(Id));
      end += count_in(tallies_[field]) - 1;
    }
  }
  first_rivals_[count] = end;
}

void Links::conclude(Literal literal, Hunt& hunt) const {
  const int candidate = candidate_of(literal);
  if (is_on(literal)) {
    hunt.place(cell_of(candidate), digit_of(candidate));
  } else {
    hunt.remove(cell_of(candidate), only(digit_of(candidate)));
  }
}

// A tenth for each of 4, 6, 8, 12, 16, 24... that the literals between the two ends exceed.
double price_of_length(int literals) {
  double price = 0;
  for (int bound = 4; literals - 2 > bound; bound += bound / (bound % 3 == 0 ? 3 : 2)) price += 0.1;
  return price;
}

}  // namespace sudkit::rater
