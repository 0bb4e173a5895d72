#include "engine/search/field_order.hpp"

#include <algorithm>
#include <functional>

namespace sudkit {

FieldOrder::FieldOrder(const Cover& cover)
    : entries_(cover.fields().size()), failures_(entries_.size()), places_(entries_.size()) {
  for (int field = 0; field < std::ssize(entries_); ++field) {
    entries_[field] = {cover.fields()[field].bits, cover.fields()[field].word, field};
    places_[field] = field;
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

void FieldOrder::blame(int field) {
  constexpr int half_life = 256;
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
