#pragma once

#include <atomic>

#include "engine/run/budget.hpp"

namespace sudkit {

/// For as long as it lives, a background thread raises `flag` again and again once `budget` is
/// spent. Once would not do: CryptoMiniSat lowers its interrupt flag as each call begins.
class Watch {
 public:
  Watch(const Budget& budget, std::atomic<bool>& flag);
  ~Watch();
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;

  void check() const {
    if (budget_.spent()) flag_ = true;
  }

 private:
  const Budget& budget_;
  std::atomic<bool>& flag_;
};

}  // namespace sudkit
