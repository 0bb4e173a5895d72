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
  Classifier(const Box& box, const ColumnKinds& kinds, SplitClasses& classes) : classes_(classes) {
    for (Split order = 0; order < orders_of_a_split; ++order) {
      SplitSets sets = Splits::table().sets(order);
      for (const auto& [one, other] : {std::pair(0, 1), {0, 2}, {1, 2}}) {
        if (kinds[one] == kinds[other] && sets[one] > sets[other]) {
          std::swap(sets[one], sets[other]);
        }
      }
      first_alike_[order] = Splits::table().find(sets);
    }
    for (Split split = 0; split < split_count; ++split) {
      allowed_[split] = box.allows_columns(Splits::table().sets(split));
    }
  }

  bool allows(Split split) const { return allowed_[split]; }

  std::uint16_t classify(Split split) {
    if (classes_.class_of[split] < 0) {
      const auto number = static_cast<std::int16_t>(classes_.size());
      classes_.representatives.push_back(split);
      const int own = split % orders_of_a_split;
      for (int order = 0; order < orders_of_a_split; ++order) {
        if (first_alike_[order] == first_alike_[own]) {
          classes_.class_of[split - own + order] = number;
        }
      }
    }
    return classes_.class_of[split];
  }

 private:
  SplitClasses& classes_;
  std::array<Split, orders_of_a_split> first_alike_{};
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

ColumnKinds alike_columns(const Boxes& boxes, int stack) {
  const auto are_alike = [&](int one, int other) {
    return std::ranges::all_of(
        boxes, [&](const auto& band) { return band[stack].has_alike_columns(one, other); });
  };
  ColumnKinds kinds{};
  for (int column = 1; column < 3; ++column) {
    while (!are_alike(kinds[column], column)) ++kinds[column];
  }
  return kinds;
}

StackTriples stack_triples(const Boxes& boxes, int stack, Grain grain) {
  StackTriples result;
  const auto classifier = [&](int band) {
    const Box& box = boxes[band][stack];
    const ColumnKinds kinds = grain == Grain::arrangement ? alike_columns(boxes, stack)
                              : box.is_plain()            ? ColumnKinds{0, 0, 0}
                                                          : ColumnKinds{0, 1, 2};
    return Classifier(box, kinds, result.boxes[band]);
  };
  Classifier top = classifier(0);
  Classifier middle = classifier(1);
  Classifier bottom = classifier(2);
  // Two arrangements settle the third, so the orders of a top split can always be merged together.
  const int class_size =
      grain == Grain::arrangement || boxes[0][stack].is_plain() ? orders_of_a_split : 1;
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
