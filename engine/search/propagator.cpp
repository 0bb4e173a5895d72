#include "engine/search/propagator.hpp"

#include <algorithm>
#include <utility>

#include "engine/constraints/narrower.hpp"

namespace sudkit {
namespace {

/// The set, or none if it has two digits. Which cells are given is too irregular to branch on.
DigitSet if_single(DigitSet set) { return set & -DigitSet{(set & (set - 1)) == 0}; }

}  // namespace

Propagator::Propagator(const Rules& rules)
    : rules_(rules),
      all_digits_(first_digits(rules.digits())),
      is_changed_(rules.houses().size()),
      given_in_house_(rules.houses().size()) {
  if (rules.constraints() != nullptr) narrower_ = std::make_unique<Narrower>(*rules.constraints());
}

Propagator::~Propagator() = default;

bool Propagator::settle(std::span<DigitSet> cells) {
  reset();
  for (int house = 0; house < std::ssize(is_changed_); ++house) {
    is_changed_[house] = 1;
    changed_houses_.push_back(house);
  }
  for (const auto [cell, digits] : rules_.primitives().confinements) cells[cell] &= digits;
  if (narrower_) narrower_->touch_all();
  return strike_givens(cells) && run(cells);
}

bool Propagator::narrow(std::span<DigitSet> cells, int cell, DigitSet allowed) {
  reset();
  const DigitSet remaining = cells[cell] & allowed;
  return remaining == cells[cell] || (shrink(cells, cell, remaining) && run(cells));
}

void Propagator::reset() {
  new_singles_.clear();
  for (const int house : changed_houses_) is_changed_[house] = 0;
  changed_houses_.clear();
}

// Going by houses visits each cell three times, where going by givens would visit every peer.
bool Propagator::strike_givens(std::span<DigitSet> cells) {
  for (std::size_t house = 0; house < given_in_house_.size(); ++house) {
    DigitSet given = 0;
    DigitSet repeated = 0;
    for (const int cell : rules_.houses()[house].cells) {
      const DigitSet digit = if_single(cells[cell]);
      repeated |= given & digit;
      given |= digit;
    }
    if (repeated != 0) return false;
    given_in_house_[house] = given;
  }
  for (int cell = 0; cell < rules_.cells(); ++cell) {
    DigitSet given = 0;
    for (const int house : rules_.houses_of(cell)) given |= given_in_house_[house];
    const DigitSet before = cells[cell];
    const DigitSet after = before & (~given | if_single(before));
    if (after == 0) return false;
    cells[cell] = after;
    if (((after & (after - 1)) | DigitSet{after == before}) == 0) new_singles_.push_back(cell);
  }
  const auto strike = [&](int from, int cell) {
    return (cells[cell] & if_single(cells[from])) == 0 ||
           shrink(cells, cell, cells[cell] & ~cells[from]);
  };
  return std::ranges::all_of(rules_.differing(), [&](const auto& pair) {
    return strike(pair.first, pair.second) && strike(pair.second, pair.first);
  });
}

bool Propagator::shrink(std::span<DigitSet> cells, int cell, DigitSet remaining) {
  if (remaining == 0) return false;
  cells[cell] = remaining;
  if (narrower_) narrower_->touch(cell);
  note_change(cell, remaining);
  return true;
}

void Propagator::note_change(int cell, DigitSet remaining) {
  if (is_single(remaining)) new_singles_.push_back(cell);
  for (const int house : rules_.houses_of(cell)) {
    if (std::exchange(is_changed_[house], 1) == 0) changed_houses_.push_back(house);
  }
}

bool Propagator::place_hidden_singles(std::span<DigitSet> cells, int house) {
  const std::vector<int>& members = rules_.houses()[house].cells;
  DigitSet once = 0;
  DigitSet twice = 0;
  DigitSet placed = 0;
  for (const int cell : members) {
    const DigitSet digits = cells[cell];
    twice |= once & digits;
    once |= digits;
    placed |= if_single(digits);
  }
  if (once != all_digits_) return false;
  const DigitSet hidden = once & ~twice & ~placed;
  if (hidden == 0) return true;
  return std::ranges::all_of(members, [&](int cell) {
    const DigitSet digit = cells[cell] & hidden;
    return digit == 0 || (is_single(digit) && shrink(cells, cell, digit));
  });
}

bool Propagator::run(std::span<DigitSet> cells) {
  while (run_singles(cells)) {
    if (!narrower_) return true;
    if (!narrower_->run(cells.data())) return false;
    if (narrower_->narrowed().empty()) return true;
    for (const int cell : narrower_->narrowed()) note_change(cell, cells[cell]);
  }
  return false;
}

bool Propagator::run_singles(std::span<DigitSet> cells) {
  while (true) {
    while (!new_singles_.empty()) {
      const int cell = new_singles_.back();
      const DigitSet digit = cells[cell];
      new_singles_.pop_back();
      for (const int peer : rules_.peers_of(cell)) {
        if ((cells[peer] & digit) != 0 && !shrink(cells, peer, cells[peer] ^ digit)) return false;
      }
    }
    if (changed_houses_.empty()) return true;
    const int house = changed_houses_.back();
    changed_houses_.pop_back();
    is_changed_[house] = 0;
    if (!place_hidden_singles(cells, house)) return false;
  }
}

}  // namespace sudkit
