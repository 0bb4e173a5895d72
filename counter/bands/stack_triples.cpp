#include "counter/bands/stack_triples.hpp"

#include <algorithm>
#include <array>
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

DigitSymmetry::DigitSymmetry(const Puzzle& puzzle) {
  for (int digit = 1; digit < 9; ++digit) {
    int alike = 0;
    for (int earlier = 0; earlier < digit; ++earlier) {
      const auto agrees = [&](DigitSet set) { return has(set, digit) == has(set, earlier); };
      if (std::ranges::all_of(puzzle.cells, agrees) && alike++ == 0) {
        swaps_.emplace_back(earlier, digit);
      }
    }
    group_size_ *= alike + 1;
  }
}

std::vector<Triple> DigitSymmetry::orbits(const StackTriples& stack) const {
  const std::vector<Triple>& triples = stack.triples;
  const auto image_of = [&](Triple triple, std::pair<int, int> swap) {
    for (int box = 0; box < 3; ++box) {
      const SplitClasses& classes = stack.boxes[box];
      const Split split = classes.representatives[triple.classes[box]];
      triple.classes[box] =
          classes.class_of[Splits::table().with_digits_swapped(split, swap.first, swap.second)];
    }
    return std::ranges::lower_bound(triples, triple.classes, {}, &Triple::classes) -
           triples.begin();
  };

  std::vector<Triple> orbits;
  std::vector<bool> reached(triples.size());
  std::vector<std::ptrdiff_t> frontier;
  for (std::ptrdiff_t first = 0; first < std::ssize(triples); ++first) {
    if (reached[first]) continue;
    reached[first] = true;
    orbits.push_back({triples[first].classes, 0});
    for (frontier = {first}; !frontier.empty();) {
      const Triple& member = triples[frontier.back()];
      frontier.pop_back();
      orbits.back().weight += member.weight;
      for (const auto& swap : swaps_) {
        const std::ptrdiff_t image = image_of(member, swap);
        if (!reached[image]) frontier.push_back(image);
        reached[image] = true;
      }
    }
  }
  return orbits;
}

}  // namespace sudkit::bands
