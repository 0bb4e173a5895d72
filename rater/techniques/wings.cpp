// Wings. A pivot with the candidates x and y sees one cell with x and z, and one with y and z.
// Whichever the pivot takes, one of the two is z, so z leaves the cells that see both. If the pivot
// has z as well, they must also see the pivot.

#include <fmt/format.h>

#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

struct Wing {
  int pivot;
  std::array<int, 2> tips;
  std::array<int, 2> pivot_digits;
  int z;
  bool has_z_in_pivot;

  std::string describe(const Wording& say) const {
    const auto fork = [&](int side) {
      return fmt::format("If {} is {}, then {} is {}.", say.cell(pivot),
                         say.digit(pivot_digits[side]), say.cell(tips[side]), say.digit(z));
    };
    return fmt::format("{} {} {} can have it.", fork(0), fork(1),
                       has_z_in_pivot
                           ? fmt::format("Otherwise {} is {} itself. No cell that sees all three",
                                         say.cell(pivot), say.digit(z))
                           : "It must be one or the other, and no cell that sees both of those");
  }
};

bool find_wings_at(Hunt& hunt, const Planes& planes, int pivot, bool has_z_in_pivot) {
  const DigitSet own = hunt.board().candidates(pivot);
  const Cells tips = planes.bivalue & seen_from[pivot];
  if (!are_several(tips) || size_of(own) != (has_z_in_pivot ? 3 : 2)) return false;
  for (const int z : Members(has_z_in_pivot ? own : first_digits(9) & ~own)) {
    const DigitSet others = own & ~only(z);
    const int x = lowest(others);
    const int y = lowest(others ^ only(x));
    const Cells with_x = tips & planes.with[z] & planes.with[x];
    const Cells with_y = tips & planes.with[z] & planes.with[y];
    for (const int one : EachCell(with_y != 0 ? with_x : 0)) {
      for (const int other : EachCell(with_y)) {
        const Wing wing{pivot, {one, other}, {x, y}, z, has_z_in_pivot};
        const Cells near_pivot = has_z_in_pivot ? seen_from[pivot] : planes.open;
        hunt.remove_in(seen_from[one] & seen_from[other] & near_pivot, z);
        if (hunt.report(has_z_in_pivot ? "XYZ-wing" : "XY-wing", has_z_in_pivot ? 4.4 : 4.2,
                        [&](const Wording& say) { return wing.describe(say); })) {
          return true;
        }
      }
    }
  }
  return false;
}

bool find_wings(Hunt& hunt, bool has_z_in_pivot) {
  const Planes& planes = hunt.planes();
  // A new wing has a cell that has changed: its pivot, or a tip.
  const Cells changed = changed_cells(hunt.board(), hunt.since);
  Cells near_change = changed;
  for (const int tip : EachCell(changed & planes.bivalue)) near_change |= seen_from[tip];
  for (const int pivot :
       EachCell(near_change & (has_z_in_pivot ? planes.trivalue : planes.bivalue))) {
    if (find_wings_at(hunt, planes, pivot, has_z_in_pivot)) return true;
  }
  return false;
}

}  // namespace

bool find_xy_wings(Hunt& hunt) { return find_wings(hunt, false); }
bool find_xyz_wings(Hunt& hunt) { return find_wings(hunt, true); }

}  // namespace sudkit::rater
