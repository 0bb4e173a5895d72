#include "counter/bands/lane_pairs.hpp"

#include <algorithm>
#include <map>

namespace sudkit::bands {
namespace {

std::uint32_t lower_classes(const Triple& triple) {
  return std::uint32_t{triple.classes[1]} << 16 | triple.classes[2];
}

/// Each triple's top class is the number of a blend. They are sorted by their lower classes.
struct BlendedStack {
  std::vector<Blend> blends;
  std::vector<Triple> triples;
};

BlendedStack blend_tops(std::vector<Triple> triples) {
  std::ranges::stable_sort(triples, {}, lower_classes);
  BlendedStack blended;
  std::map<Blend, std::uint16_t> numbers;
  Blend blend;
  for (auto triple = triples.begin(); triple != triples.end();) {
    const Triple first = *triple;
    for (blend.clear(); triple != triples.end() && lower_classes(*triple) == lower_classes(first);
         ++triple) {
      blend.emplace_back(triple->classes[0], triple->weight);
    }
    const auto [entry, is_new] =
        numbers.try_emplace(blend, static_cast<std::uint16_t>(numbers.size()));
    if (is_new) blended.blends.push_back(blend);
    blended.triples.push_back({{entry->second, first.classes[1], first.classes[2]}, 1});
  }
  return blended;
}

/// The triple that stands for an orbit has the lowest blend, which leaves few without a partner.
std::vector<Triple> orbits_of(const std::vector<Triple>& triples, const StackTriples& stack,
                              const DigitSymmetry& symmetry) {
  const auto image_of = [&](Triple triple, std::pair<int, int> swap) {
    for (const int box : {1, 2}) {
      const SplitClasses& classes = stack.boxes[box];
      const Split split = classes.representatives[triple.classes[box]];
      triple.classes[box] =
          classes.class_of[Splits::table().with_digits_swapped(split, swap.first, swap.second)];
    }
    return std::ranges::lower_bound(triples, lower_classes(triple), {}, lower_classes) -
           triples.begin();
  };

  const std::vector<std::pair<int, int>> swaps = symmetry.swaps();
  std::vector<Triple> orbits;
  std::vector<bool> reached(triples.size());
  std::vector<std::ptrdiff_t> frontier;
  for (std::ptrdiff_t first = 0; first < std::ssize(triples); ++first) {
    if (reached[first]) continue;
    reached[first] = true;
    Triple& orbit = orbits.emplace_back(Triple{triples[first].classes, 0});
    for (frontier = {first}; !frontier.empty();) {
      const Triple& member = triples[frontier.back()];
      frontier.pop_back();
      orbit = {std::min(orbit.classes, member.classes), orbit.weight + member.weight};
      for (const auto& swap : swaps) {
        const std::ptrdiff_t image = image_of(member, swap);
        if (!reached[image]) frontier.push_back(image);
        reached[image] = true;
      }
    }
  }
  return orbits;
}

}  // namespace

LanePairs pack_lanes(const StackTriples& stack, const DigitSymmetry& symmetry) {
  const BlendedStack blended = blend_tops(stack.triples);
  LanePairs packed;
  for (const std::vector<Triple>& group :
       by_top_factor(orbits_of(blended.triples, stack, symmetry))) {
    const int blend = static_cast<int>(packed.blends.size());
    packed.blends.push_back(blended.blends[group.front().classes[0]]);
    for (std::size_t index = 0; index < group.size(); index += 2) {
      LanePair& pair = packed.pairs.emplace_back(LanePair{{}, group[index].weight});
      pair.classes[0] = {blend, LanePair::none};
      for (const int band : {1, 2}) {
        pair.classes[band] = {group[index].classes[band], index + 1 < group.size()
                                                              ? group[index + 1].classes[band]
                                                              : LanePair::none};
      }
    }
  }
  return packed;
}

std::vector<Triple> unblended_orbits(const StackTriples& stack, const DigitSymmetry& symmetry) {
  std::vector<Triple> triples = stack.triples;
  std::ranges::stable_sort(triples, {}, lower_classes);
  return orbits_of(triples, stack, symmetry);
}

std::size_t blended_length(const StackTriples& stack) {
  const std::size_t bottoms = stack.boxes[2].size();
  std::vector<bool> seen(stack.boxes[1].size() * bottoms);
  std::size_t length = 0;
  for (const Triple& triple : stack.triples) {
    auto was_seen = seen[triple.classes[1] * bottoms + triple.classes[2]];
    length += was_seen ? 0 : 1;
    was_seen = true;
  }
  return length;
}

}  // namespace sudkit::bands
