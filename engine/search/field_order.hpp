#pragma once

#include <vector>

#include "engine/search/cover.hpp"

namespace sudkit {

/// Where to branch. Fields are kept in order of the failures that they lately had a part in, since
/// a branch there fails soonest.
class FieldOrder {
 public:
  struct Entry {
    Word bits;
    int word;
    int field;
  };

  explicit FieldOrder(const Cover& cover);

  /// The first of the open fields with the fewest candidates. The state must have one.
  const Entry& narrowest(const Word* state) const;

  void blame(int field);

 private:
  std::vector<Entry> entries_;
  std::vector<int> failures_;  ///< by place in `entries_`, falling
  std::vector<int> places_;    ///< by field
  int blamed_ = 0;
};

}  // namespace sudkit
