#include "engine/search/enforcer.hpp"

#include <algorithm>

namespace sudkit {

Enforcer::Enforcer(const Cover& cover)
    : cover_(cover),
      constraints_(*cover.puzzle().rules->constraints()),
      narrower_(constraints_),
      digits_((cover.open_cells() + 2) * cover.puzzle().cells.size()),
      seen_(cover.wide_words()),
      key_(cover.cell_words()) {
  std::ranges::copy(cover.puzzle().cells, digits_at(-1));
}

bool Enforcer::settle(int depth, const Word* parent, Word* state, int*& trail) {
  DigitSet* const digits = digits_at(depth);
  std::copy(digits_at(depth - 1), digits, digits);
  for (const Word* before = parent; read_changes(before, state, digits); before = seen_.data()) {
    if (!narrower_.run(digits)) {
      culprits_.clear();
      for (const int cell : constraints_.cells_of(narrower_.broken_constraint())) {
        const Cover::WideField& field = cover_.wide_field_of(cell);
        if (field.number >= 0 && has(parent[field.word] >> field.shift, cover_.puzzle().side())) {
          culprits_.push_back(field.number);
        }
      }
      return false;
    }
    if (narrower_.narrowed().empty()) break;
    write_changes(digits, state);
    const int emptied = place_singles_(cover_, state, cover_.no_rivals(), state, trail);
    if (emptied != no_field) {
      culprits_.assign(1, emptied);
      return false;
    }
  }
  return true;
}

/// False if there are none.
bool Enforcer::read_changes(const Word* before, const Word* state, DigitSet* digits) {
  const DigitSet all = cover_.puzzle().all_digits();
  bool found = false;
  for (int word = 0; word < cover_.wide_words(); ++word) {
    for (Word changed = (before[word] ^ state[word]) & ~cover_.guards()[word]; changed != 0;) {
      const int position = lowest(changed);
      const auto [cell, digit] = cover_.candidate(cover_.candidate_at(64 * word + position));
      changed &= ~(all << (position - digit));
      digits[cell] = state[word] >> (position - digit) & all;
      narrower_.touch(cell);
      found = true;
    }
  }
  return found;
}

void Enforcer::write_changes(const DigitSet* digits, Word* state) {
  const DigitSet all = cover_.puzzle().all_digits();
  for (const int cell : narrower_.narrowed()) {
    const Cover::WideField& field = cover_.wide_field_of(cell);
    for (const int digit : Members(state[field.word] >> field.shift & all & ~digits[cell])) {
      cover_.strike(cover_.candidate_at(64 * field.word + field.shift + digit), state);
    }
  }
  std::copy_n(state, seen_.size(), seen_.begin());
}

std::span<const Word> Enforcer::key_of(int depth, const Word* state) {
  std::copy_n(state, key_.size(), key_.begin());
  for (int word = 0; word < cover_.wide_words(); ++word) {
    const Word open = state[word] & cover_.guards()[word];
    key_[word] &= open | (open - (open >> cover_.puzzle().side()));
  }
  const DigitSet* const digits = digits_at(depth);
  for (const std::vector<int>& tie : constraints_.ties()) {
    int open = 0;
    for (const int cell : tie) open += (digits[cell] & (digits[cell] - 1)) != 0 ? 1 : 0;
    if (open < 2) continue;
    for (const int cell : tie) {
      const Cover::WideField& field = cover_.wide_field_of(cell);
      if (field.number >= 0) key_[field.word] |= digits[cell] << field.shift;
    }
  }
  return key_;
}

}  // namespace sudkit
