#pragma once

#include <functional>
#include <vector>

#include "counter/work_sharing.hpp"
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
  WorkSharing sharing_;
};

}  // namespace sudkit
