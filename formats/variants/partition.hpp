#pragma once

#include <numeric>
#include <vector>

namespace sudkit::reading {

/// Cells that are joined into groups, two at a time.
class Partition {
 public:
  explicit Partition(int cells) : parents_(cells) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  void join(int one, int other) { parents_[label_of(one)] = label_of(other); }

  /// The same for all cells of a group.
  int label_of(int cell) {
    for (; parents_[cell] != cell; cell = parents_[cell]) parents_[cell] = parents_[parents_[cell]];
    return cell;
  }

  std::vector<int> labels() {
    for (int cell = 0; cell < std::ssize(parents_); ++cell) parents_[cell] = label_of(cell);
    return parents_;
  }

 private:
  std::vector<int> parents_;
};

}  // namespace sudkit::reading
