#pragma once

#include <atomic>
#include <functional>
#include <vector>

#include "engine/run/parallel.hpp"
#include "engine/search/search.hpp"

namespace sudkit {

/// One tree on all threads. A member that sees a thread idle gives it a branch, as a new search.
class SharedSearch {
 public:
  using Member = std::function<void(Search&, SharedSearch&)>;

  /// Calls `member` for each cube that propagation does not refute, and for all that is shared.
  /// There must be at least one, and each must fit a `Cover`.
  static void run(std::vector<Puzzle> cubes, const Member& member);

  /// For a `pause` of the member's search.
  void share(Search& search);

 private:
  explicit SharedSearch(const Member& member) : member_(member) {}

  void assign(std::vector<Puzzle> cubes);
  void search_cube(Puzzle cube);

  const Member& member_;
  Spawn spawn_;
  int threads_ = thread_count();
  std::atomic<int> tasks_ = 1;
};

}  // namespace sudkit
