#pragma once

#include <string>
#include <vector>

namespace sudkit {

/// A JSON list of `size` items, where `write(index)` is each one's JSON.
template <class Write>
std::string json_list(int size, const Write& write) {
  std::string list = "[";
  for (int index = 0; index < size; ++index) {
    list.append(index == 0 ? "" : ",").append(write(index));
  }
  list += ']';
  return list;
}

/// The same, where `write(item)` is.
template <class Item, class Write>
std::string json_list(const std::vector<Item>& items, const Write& write) {
  return json_list(static_cast<int>(items.size()), [&](int index) { return write(items[index]); });
}

inline std::string json_list(const std::vector<int>& numbers) {
  return json_list(numbers, [](int number) { return std::to_string(number); });
}

}  // namespace sudkit
