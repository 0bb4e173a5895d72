#include "isomorph/stage.hpp"

namespace sudkit::minlex {

void write_rows(std::span<const Stage, 9> stages, DigitSet* cells) {
  static constexpr std::array<DigitSet, 16> cell_of_name{511, 1, 2, 4, 8, 16, 32, 64, 128, 256};
  for (const Stage& stage : stages) {
    const Key row = stage.row;
#pragma GCC unroll 9
    for (int place = 0; place < 9; ++place) {
      *cells++ = cell_of_name[row >> shift_of_place(place) & 0xF];
    }
  }
}

}  // namespace sudkit::minlex
