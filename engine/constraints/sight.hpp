#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "engine/board/rules.hpp"

namespace sudkit {

/// Two cells *see* each other if they must differ.
class Sight {
 public:
  explicit Sight(const Rules& rules) : cells_(rules.cells()), sees_(cells_ * cells_) {
    for (const int cell : rules.every_cell()) {
      for (const int peer : rules.peers_of(cell)) sees_[cell * cells_ + peer] = true;
    }
  }

  bool sees(int one, int other) const { return sees_[one * cells_ + other]; }
  bool sees_all(int cell, std::span<const int> others) const {
    return std::ranges::all_of(others, [&](int other) { return sees(cell, other); });
  }

 private:
  std::size_t cells_;
  std::vector<bool> sees_;
};

}  // namespace sudkit
