#include "counter/bands/roles.hpp"

#include <algorithm>

namespace sudkit::bands {
namespace {

/// The classes among `others` whose splits fill a box together with `split`.
template <class Fills>
std::vector<std::uint16_t> crossing(Split split, const SplitClasses& others, Fills fills) {
  const Splits& splits = Splits::table();
  std::array<std::uint16_t, split_count> found;
  std::ptrdiff_t count = 0;
  for (int other = 0; other < others.size(); ++other) {
    found[count] = static_cast<std::uint16_t>(other);
    count += fills(splits.sets(split), splits.sets(others.representatives[other])) ? 1 : 0;
  }
  return {found.begin(), found.begin() + count};
}

}  // namespace

View::View(const Puzzle& puzzle, bool transpose, Grain grain)
    : is_transposed(transpose),
      boxes(boxes_of(puzzle, transpose)),
      stacks{stack_triples(boxes, 0, grain), stack_triples(boxes, 1, grain),
             stack_triples(boxes, 2, grain)} {}

double Roles::table_entries() const {
  double entries = 0;
  for (int index = 0; index < 3; ++index) {
    const double rows = band(index).boxes[outer].size();
    entries += (stack(outer).boxes[index].size() + rows / 3) * stack(inner).boxes[index].size();
  }
  return entries;
}

double Roles::table_work() const {
  double work = 0;
  for (int index = 0; index < 3; ++index) {
    const double outers = stack(outer).boxes[index].size();
    const double inners = stack(inner).boxes[index].size();
    const double rows = band(index).boxes[outer].size();
    work += inners * (outers + rows) +
            crossing_share * inners * (length(band(index)) + outers * rows / 2);
  }
  return work;
}

/// At 64 bytes each, this keeps one thread's tables under 100 MB. Givens need a fifth of it.
bool Roles::tables_fit() const { return table_entries() <= 1.5e6; }

std::vector<Roles> Views::all_roles() const {
  std::vector<Roles> all;
  for (const int transposed : {0, 1}) {
    std::array order{0, 1, 2};
    do {
      all.push_back({&views_[transposed], &views_[1 - transposed], order[0], order[1], order[2]});
    } while (std::ranges::next_permutation(order).found);
  }
  return all;
}

std::vector<std::uint16_t> BoxClasses::rows_crossing(Split column_split) const {
  return crossing(column_split, rows, [&](const SplitSets& column, const SplitSets& row) {
    return box.is_filled_by(column, row);
  });
}

Crossings BoxClasses::rows_by_column() const {
  Crossings result;
  for (const Split split : columns.representatives) result.push_back(rows_crossing(split));
  return result;
}

Crossings BoxClasses::columns_by_row() const {
  Crossings result;
  for (const Split split : rows.representatives) {
    result.push_back(crossing(split, columns, [&](const SplitSets& row, const SplitSets& column) {
      return box.is_filled_by(column, row);
    }));
  }
  return result;
}

Crossings BoxClasses::rows_by_blend(const std::vector<Blend>& blends) const {
  Crossings result;
  for (const Blend& blend : blends) {
    std::vector<std::uint16_t>& all = result.emplace_back();
    for (const auto& [column_class, weight] : blend) {
      const std::vector<std::uint16_t> some = rows_crossing(columns.representatives[column_class]);
      for (std::uint32_t copy = 0; copy < weight; ++copy) {
        all.insert(all.end(), some.begin(), some.end());
      }
    }
  }
  return result;
}

BandFactors band_factors(const Roles& roles, int band, const std::vector<Blend>& blends) {
  const BoxClasses outer(roles, band, roles.outer);
  const BoxClasses inner(roles, band, roles.inner);
  const BoxClasses lane(roles, band, roles.lane);
  BandFactors factors{
      .row_triples = roles.band(band).triples,
      .rows_of_outer = outer.rows_by_column(),
      .inner_of_rows = inner.columns_by_row(),
      .rows_of_lane = blends.empty() ? lane.rows_by_column() : lane.rows_by_blend(blends),
      .outer_row_classes = outer.rows.size(),
      .lane_row_classes = lane.rows.size(),
      .inner_classes = inner.columns.size()};
  for (Triple& triple : factors.row_triples) {
    triple.classes = {triple.classes[roles.outer], triple.classes[roles.inner],
                      triple.classes[roles.lane]};
  }
  std::ranges::sort(factors.row_triples, {}, [](const Triple& triple) {
    return triple.classes[0] << 16 | triple.classes[1];
  });
  return factors;
}

}  // namespace sudkit::bands
