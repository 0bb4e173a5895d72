#pragma once

#include <stdexcept>

#include "engine/run/ending.hpp"

namespace sudkit {

/// In rising order of precedence: a run exits with the gravest that it met.
enum class Exit { ok, cut_short, unreadable, usage, interrupted };

constexpr int exit_status(Exit exit) {
  switch (exit) {
    case Exit::ok:
      return 0;
    case Exit::unreadable:
      return 1;
    case Exit::usage:
      return 2;
    case Exit::cut_short:
      return 3;
    case Exit::interrupted:
      break;
  }
  return 130;
}

constexpr Exit exit_for(Ending ending) {
  if (ending == Ending::interrupted) return Exit::interrupted;
  return is_cut_short(ending) ? Exit::cut_short : Exit::ok;
}

/// Wrong usage, or a request that cannot be met.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace sudkit
