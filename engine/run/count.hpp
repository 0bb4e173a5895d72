#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "engine/run/ending.hpp"
#include "engine/run/natural.hpp"

namespace sudkit {

/// A number of solutions, and why counting ended. The number comes out only as a lower bound or
/// through `is_exactly`, so a spent budget cannot pass for "none" or "unique".
class Count {
 public:
  Count(Natural found, Ending ending) : found_(std::move(found)), ending_(ending) {}

  static Count exact(Natural solutions) { return {std::move(solutions), Ending::finished}; }

  /// Reaching the limit hides whatever lies beyond it, so that the result does not depend on how
  /// far an engine's threads overshot.
  Count limited_to(const std::optional<Natural>& limit) const {
    return limit && found_ >= *limit ? Count(*limit, Ending::enough) : *this;
  }

  /// A later count of the same puzzle, which keeps this one's bound if it was cut short below it.
  Count or_better(const Count& later) const {
    return later.was_cut_short() && later.found_ < found_ ? Count(found_, later.ending_) : later;
  }

  Ending ending() const { return ending_; }
  const Natural& at_least() const { return found_; }
  bool is_exactly(const Natural& value) const { return is_exact() && found_ == value; }
  bool is_exact() const { return ending_ == Ending::finished; }
  bool was_cut_short() const { return is_cut_short(ending_); }

  std::string_view status() const {
    constexpr std::array names{"exact", "limit", "unfinished", "timeout", "interrupted"};
    return names[static_cast<std::size_t>(ending_)];
  }

  /// "57562" or ">=1020".
  std::string to_string() const {
    return is_exact() ? found_.to_string() : ">=" + found_.to_string();
  }

 private:
  Natural found_;
  Ending ending_;
};

}  // namespace sudkit
