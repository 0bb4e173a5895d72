#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

namespace sudkit::minlex {

/// Finds the items that share the least `key`, without a branch to mispredict. It sifts them only
/// at the end, so that the work on one item never waits for the key of another.
template <class Item>
class Least {
 public:
  /// Nothing above `bound` is kept. `room` is for as many as will be offered.
  explicit Least(Item* room, std::uint64_t bound = UINT64_MAX)
      : first_(room), end_(room), key_(bound) {}

  void offer(const Item& item) {
    *end_++ = item;
    key_ = std::min<std::uint64_t>(key_, item.key);
  }

  std::uint64_t key() const { return key_; }

  std::span<const Item> sift() {
    Item* kept = first_;
    for (const Item item : std::span(first_, end_)) {
      *kept = item;
      kept += item.key == key_;
    }
    return {first_, end_ = kept};
  }

 private:
  Item* first_;
  Item* end_;
  std::uint64_t key_;
};

}  // namespace sudkit::minlex
