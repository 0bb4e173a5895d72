#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace sudkit::bands {

/// Many short lists end to end, so that walking them takes little of the cache.
template <class Item>
class Lists {
 public:
  Lists() = default;
  explicit Lists(const std::vector<std::vector<Item>>& lists) {
    for (const std::vector<Item>& list : lists) {
      items_.insert(items_.end(), list.begin(), list.end());
      starts_.push_back(static_cast<std::uint32_t>(items_.size()));
    }
  }

  std::size_t size() const { return starts_.size() - 1; }
  /// How many items come before a list; for `size()`, how many there are.
  std::size_t start(std::size_t list) const { return starts_[list]; }
  std::span<const Item> operator[](std::size_t list) const {
    return {items_.data() + starts_[list], items_.data() + starts_[list + 1]};
  }

 private:
  std::vector<Item> items_;
  std::vector<std::uint32_t> starts_{0};
};

}  // namespace sudkit::bands
