#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/run/budget.hpp"
#include "engine/run/natural.hpp"

namespace sudkit {

/// A number of solutions, and why counting ended. The number comes out only as a lower bound or
/// through `is_exactly`, so a spent budget cannot pass for "none" or "unique".
class Count {
 public:
  Count(Natural found, Ending ending) : found_(std::move(found)), ending_(ending) {}

  static Count exact(Natural solutions) { return {std::move(solutions), Ending::exact}; }

  /// Reaching the limit hides whatever lies beyond it, so that the result does not depend on how
  /// far an engine's threads overshot.
  Count limited_to(const std::optional<Natural>& limit) const {
    return limit && found_ >= *limit ? Count(*limit, Ending::limit) : *this;
  }

  Ending ending() const { return ending_; }
  const Natural& at_least() const { return found_; }
  bool is_exactly(const Natural& value) const {
    return ending_ == Ending::exact && found_ == value;
  }
  bool was_cut_short() const {
    return ending_ == Ending::timeout || ending_ == Ending::interrupted;
  }

  /// "57562" or ">=1020".
  std::string to_string() const {
    return ending_ == Ending::exact ? found_.to_string() : ">=" + found_.to_string();
  }

 private:
  Natural found_;
  Ending ending_;
};

constexpr std::string_view name_of(Ending ending) {
  switch (ending) {
    case Ending::exact:
      return "exact";
    case Ending::limit:
      return "limit";
    case Ending::timeout:
      return "timeout";
    case Ending::interrupted:
      break;
  }
  return "interrupted";
}

}  // namespace sudkit
