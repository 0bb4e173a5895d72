#include "counter/bands/stack_triples.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <vector>

namespace sudkit::bands {
namespace {

/// Numbers a box's classes as they turn up.
class Classifier {
 public:
  Classifier(const Box& box, SplitClasses& classes) : plain_(box.is_plain()), classes_(classes) {
    for (Split split = 0; split < split_count; ++split) {
      allowed_[split] = box.allows_columns(Splits::table().sets(split));
    }
  }

  bool allows(Split split) const { return allowed_[split]; }

  std::uint16_t classify(Split split) {
    if (classes_.class_of[split] < 0) {
      const auto number = static_cast<std::int16_t>(classes_.size());
      classes_.representatives.push_back(split);
      const int first = plain_ ? split / orders_of_a_split * orders_of_a_split : split;
      std::fill_n(&classes_.class_of[first], plain_ ? orders_of_a_split : 1, number);
    }
    return classes_.class_of[split];
  }

 private:
  bool plain_;
  SplitClasses& classes_;
  std::array<bool, split_count> allowed_{};
};

/// Sorts the triples from `first` on, and makes one of those that are alike.
void merge_equals(std::vector<Triple>& triples, std::ptrdiff_t first) {
  const auto key = [](const Triple& triple) { return triple.classes[1] << 16 | triple.classes[2]; };
  std::ranges::sort(triples.begin() + first, triples.end(), {}, key);
  auto end = triples.begin() + first;
  for (auto triple = end; triple != triples.end(); ++triple) {
    if (end != triples.begin() + first && key(end[-1]) == key(*triple)) {
      end[-1].weight += triple->weight;
    } else {
      *end++ = *triple;
    }
  }
  triples.erase(end, triples.end());
}

}  // namespace

StackTriples stack_triples(const Boxes& boxes, int stack) {
  StackTriples result;
  Classifier top(boxes[0][stack], result.boxes[0]);
  Classifier middle(boxes[1][stack], result.boxes[1]);
  Classifier bottom(boxes[2][stack], result.boxes[2]);
  const int class_size = boxes[0][stack].is_plain() ? orders_of_a_split : 1;
  std::ptrdiff_t class_start = 0;
  for (Split first = 0; first < split_count; ++first) {
    if (top.allows(first)) {
      for (const auto [second, third] : Splits::table().completions(first)) {
        if (!middle.allows(second) || !bottom.allows(third)) continue;
        result.triples.push_back(
            {{top.classify(first), middle.classify(second), bottom.classify(third)}, 1});
      }
    }
    if ((first + 1) % class_size != 0) continue;
    merge_equals(result.triples, class_start);
    class_start = std::ssize(result.triples);
  }
  return result;
}

std::vector<std::vector<Triple>> by_top_factor(const std::vector<Triple>& triples) {
  std::map<std::pair<int, std::uint32_t>, std::vector<Triple>> grouped;
  for (const Triple& triple : triples) {
    grouped[{triple.classes[0], triple.weight}].push_back(triple);
  }
  std::vector<std::vector<Triple>> groups;
  groups.reserve(grouped.size());
  for (auto& [key, group] : grouped) groups.push_back(std::move(group));
  std::ranges::stable_sort(groups, {}, &std::vector<Triple>::size);
  return groups;
}

}  // namespace sudkit::bands
