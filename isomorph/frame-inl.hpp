// A cell map in the making. Highway compiles this once for each instruction set, hence the toggling
// include guard.

#if defined(SUDKIT_FRAME_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SUDKIT_FRAME_INL
#undef SUDKIT_FRAME_INL
#else
#define SUDKIT_FRAME_INL
#endif

#include <hwy/highway.h>

#include <array>
#include <bit>

#include "isomorph/lines.hpp"
#include "isomorph/stage.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::minlex::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

HWY_INLINE Bytes look_up(const Bytes& table, const Bytes& indices) {
  Bytes found;
#if HWY_TARGET == HWY_SCALAR
  for (int slot = 0; slot < 16; ++slot) found[slot] = table[indices[slot]];
#else
  const hn::FixedTag<std::uint8_t, 16> tag;
  hn::StoreU(hn::TableLookupBytes(hn::LoadU(tag, table.data()), hn::LoadU(tag, indices.data())),
             tag, found.data());
#endif
  return found;
}

/// A vector that is read soon after one byte of it was written has to wait, so all are written.
HWY_INLINE void put(std::uint8_t value, std::uint8_t slot, Bytes& bytes) {
#if HWY_TARGET == HWY_SCALAR
  bytes[slot] = value;
#else
  const hn::FixedTag<std::uint8_t, 16> tag;
  hn::StoreU(hn::IfThenElse(hn::Iota(tag, 0) == hn::Set(tag, slot), hn::Set(tag, value),
                            hn::LoadU(tag, bytes.data())),
             tag, bytes.data());
#endif
}

HWY_INLINE Key fold(const Bytes& values) {
  static_assert(std::endian::native == std::endian::little);
  const auto halves = std::bit_cast<std::array<Key, 2>>(values);
  return halves[0] | halves[1] << 4;
}

/// By a stack's new place, its old one, and the order of its columns: the slots to take them from.
/// The other slots have all four bits set, so three of these combine by AND.
inline constexpr auto stack_moves = [] {
  std::array<std::array<std::array<Bytes, 6>, 3>, 3> moves{};
  for (int move = 0; move < 3 * 3 * 6; ++move) {
    const int to = move / 18;
    const int from = move / 6 % 3;
    Bytes& slots = moves[to][from][move % 6];
    slots.fill(blank_slot);
    for (int place = 0; place < 3; ++place) {
      slots[slot_of(3 * to + place)] = slot_of(3 * from + orders_of_three[move % 6][place]);
    }
  }
  return moves;
}();

/// The rows that are placed, and as much of the columns' order and the digits' names as they
/// decide.
struct Frame {
  LineSet unused;
  Bytes columns = in_slots({0, 1, 2, 3, 4, 5, 6, 7, 8});
  /// By digit. A blank keeps its 0.
  Bytes names{0, unnamed, unnamed, unnamed, unnamed, unnamed, unnamed, unnamed, unnamed, unnamed};

  /// With the columns as they stand.
  HWY_INLINE Key values_of(const Bytes& line) const {
    return fold(look_up(names, look_up(line, columns)));
  }

  /// The line, which reads as the last row of `stage`, takes its place.
  HWY_INLINE void add_row(int line, const Lines& lines, const Stage& stage) {
    unused &= ~(1U << line);
    for (const int shift : Members(stage.newly_named)) {
      put(stage.row >> shift & 0xF, lines[line][columns[slot_at(shift)]], names);
    }
  }

  /// Calls `take` with each order of the tied columns in which the line reads least, until that
  /// returns false.
  template <class Take>
  HWY_INLINE bool sort_by(const Bytes& line, const Stage& stage, const Ties& ties,
                          const Take& take) const {
    if (!stage.has_ties()) return take(columns);
    const Key values = values_of(line);
    const std::array stacks{stage.sort_stack(0, values, ties), stage.sort_stack(1, values, ties),
                            stage.sort_stack(2, values, ties)};
    const unsigned stack_orders =
        stage.tied_stacks > 1 ? ties.stack_orders(stacks, stage.tied_stacks) : 1;
    for (const int stack_order : Members(stack_orders)) {
      const auto& from = orders_of_three[stack_order];
      for (const int left : Members(stacks[from[0]].orders)) {
        for (const int middle : Members(stacks[from[1]].orders)) {
          for (const int right : Members(stacks[from[2]].orders)) {
            if (!take(moved(stack_moves[0][from[0]][left], stack_moves[1][from[1]][middle],
                            stack_moves[2][from[2]][right]))) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

 private:
  HWY_INLINE Bytes moved(const Bytes& left, const Bytes& middle, const Bytes& right) const {
    Bytes sources;
    for (int slot = 0; slot < 16; ++slot) sources[slot] = left[slot] & middle[slot] & right[slot];
    return look_up(columns, sources);
  }
};

}  // namespace sudkit::minlex::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
