#pragma once

#include "engine/rules/rule.hpp"

namespace sudkit::rule {

/// Whether the digits of an arrow's bulb are joined as text, and not as decimal places.
inline bool joins_as_text(const Rule& pill) {
  return pill.values.size() > 1 && pill.values[1] == 1;
}

}  // namespace sudkit::rule
