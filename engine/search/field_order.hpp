#pragma once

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

  /// The state must have an open field.
  const Entry& choose(const Word* state) const {
    return weighs_ ? heaviest(state) : narrowest(state);
  }

  void blame(int field);

 private:
  /// The first of the open fields with the fewest candidates.
  const Entry& narrowest(const Word* state) const;
  /// The most failures for each candidate. Under constraints, a wide cell that they tie down is
  /// often the better place.
  const Entry& heaviest(const Word* state) const;

  bool weighs_;
  int cell_words_;
  std::vector<Entry> entries_;
  std::vector<int> failures_;  ///< by place in `entries_`, falling
  std::vector<int> places_;    ///< by field
  int blamed_ = 0;
};

}  // namespace sudkit
