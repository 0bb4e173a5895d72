#pragma once

#include <optional>

#include "engine/run/budget.hpp"
#include "generator/request.hpp"

namespace sudkit {

/// The puzzle's only solution, or why it cannot be dug further. Of a draft, any solution will do.
struct OriginCheck {
  std::optional<Origin> origin;
  std::string refusal;
  Ending ending = Ending::finished;
};

OriginCheck check_origin(const Puzzle& puzzle, bool is_draft, const Budget& budget);

}  // namespace sudkit
