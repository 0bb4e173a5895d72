#include "engine/search/field_order.hpp"

#include <algorithm>
#include <functional>

#include "engine/constraints/constraints.hpp"

namespace sudkit {

FieldOrder::FieldOrder(const Cover& cover)
    : weighs_(cover.puzzle().rules->constraints() != nullptr),
      cell_words_(cover.cell_words()),
      entries_(cover.fields().size()),
      failures_(entries_.size()),
      places_(entries_.size()) {
  for (int field = 0; field < std::ssize(entries_); ++field) {
    entries_[field] = {cover.fields()[field].bits, cover.fields()[field].word, field};
    places_[field] = field;
  }
  if (!weighs_) return;
  const Constraints& constraints = *cover.puzzle().rules->constraints();
  for (int constraint = 0; constraint < constraints.size(); ++constraint) {
    for (const int cell : constraints.cells_of(constraint)) {
      if (const int field = cover.wide_field_of(cell).number; field >= 0) blame(field);
    }
  }
}

const FieldOrder::Entry& FieldOrder::narrowest(const Word* state) const {
  for (const Entry& entry : entries_) {
    const Word candidates = state[entry.word] & entry.bits;
    const Word rest = candidates & (candidates - 1);
    if ((rest ^ (rest - 1)) > rest - 1) return entry;  // `is_single(rest)`, without a second branch
  }
  return *std::ranges::min_element(entries_, {}, [&](const Entry& entry) {
    return static_cast<unsigned>(size_of(state[entry.word] & entry.bits) - 2);  // met ones go last
  });
}

const FieldOrder::Entry& FieldOrder::heaviest(const Word* state) const {
  constexpr int least_weight = 8;
  std::size_t best = 0;
  int best_weight = 0;
  int best_size = 1;
  for (std::size_t place = 0; place < entries_.size(); ++place) {
    const int weight = least_weight + failures_[place];
    if (weight * best_size <= best_weight * 2) break;  // no later one can do better
    const Word candidates = state[entries_[place].word] & entries_[place].bits;
    if ((candidates & (candidates - 1)) == 0) continue;
    const int size = size_of(candidates);
    const bool is_cell = entries_[place].word < cell_words_;
    if ((!is_cell && size > 2) || weight * best_size <= best_weight * size) continue;
    best = place;
    best_weight = weight;
    best_size = size;
  }
  return entries_[best];
}

void FieldOrder::blame(int field) {
  const int half_life = weighs_ ? 4096 : 256;
  // Changing places with the first of its equals keeps the order.
  const int place = places_[field];
  const auto first_equal =
      static_cast<int>(std::lower_bound(failures_.begin(), failures_.begin() + place,
                                        failures_[place], std::greater()) -
                       failures_.begin());
  std::swap(entries_[place], entries_[first_equal]);
  places_[entries_[place].field] = place;
  places_[field] = first_equal;
  ++failures_[first_equal];
  if (++blamed_ % half_life != 0) return;
  blamed_ = 0;
  for (int& failures : failures_) failures /= 2;
}

}  // namespace sudkit
