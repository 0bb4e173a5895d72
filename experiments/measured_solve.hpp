#pragma once

#include <map>
#include <optional>
#include <vector>

#include "experiments/lab.hpp"

namespace sudkit::lab {

struct MeasuredSolve {
  std::string status;  ///< "solved", "none" or "unknown"
  double seconds = 0;
  double megabytes = 0;
  double effort = 0;  ///< conflicts, backtracks or flips

  bool is_answered() const { return status != "unknown"; }
};

/// Runs `sudsolve` with these flags in a process of its own. Nothing after Ctrl-C.
std::optional<MeasuredSolve> measure_solve(Lab& lab, const Puzzle& puzzle,
                                           const std::string& flags);

/// Each line of a program's `--json` output, with every value as text.
std::vector<std::map<std::string, std::string>> parse_json_lines(std::string_view text);

}  // namespace sudkit::lab
