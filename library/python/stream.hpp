#pragma once

#include <sys/types.h>

#include <memory>
#include <optional>
#include <vector>

#include "sudkit/sudkit.hpp"

namespace sudkit::python {

/// The search pushes solutions and an iterator pulls them, so the search has a thread of its own,
/// which stays a little ahead.
class SolutionStream {
 public:
  /// A `limit` of 0 is none.
  SolutionStream(const api::Board& puzzle, std::uint64_t limit);
  ~SolutionStream();

  /// Waits for at least one. Empty at the end, and nothing if time runs out first.
  std::optional<std::vector<api::Board>> next(const api::Control& control);

 private:
  struct Search;
  std::unique_ptr<Search> search_;
  pid_t process_;
};

}  // namespace sudkit::python
