// Sums that run side by side, as little killers do, may each have room to spare while together they
// crowd the same boxes. So the two that lose most room by being added are joined, over and over.

#include "engine/constraints/joined_sums.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <optional>

#include "engine/constraints/combinations.hpp"
#include "engine/constraints/sums.hpp"

namespace sudkit {
namespace {

class Joiner {
 public:
  Joiner(const Sight& sight, int side) : sight_(sight), side_(side) {}

  /// Only a plain total of cells that need not all differ can take part.
  void offer(const Sum& sum) {
    constexpr std::size_t most_parts = 32;
    constexpr std::size_t fewest_cells = 4;
    const auto is_plain = [](Term term) { return term.factor == 1; };
    if (parts_.size() == most_parts || sum.terms.size() < fewest_cells ||
        !std::ranges::all_of(sum.terms, is_plain)) {
      return;
    }
    if (!as_combination(sum, sight_, side_)) add(measured(sum));
  }

  std::vector<Sum> run() {
    std::vector<Sum> tighter;
    while (!joins_.empty()) {
      const Join join = *std::ranges::max_element(joins_, {}, &Join::gain);
      if (join.whole.room < std::max(parts_[join.one].room, parts_[join.other].room)) {
        tighter.push_back(join.whole.sum);
      }
      parts_[join.one].is_joined = parts_[join.other].is_joined = true;
      std::erase_if(joins_, [&](const Join& each) {
        return parts_[each.one].is_joined || parts_[each.other].is_joined;
      });
      add(join.whole);
    }
    return tighter;
  }

 private:
  static constexpr std::size_t longest = 64;

  struct Part {
    Sum sum;
    bool is_high;
    int room;  ///< between its total and the nearer of the extremes that its cells could reach
    bool is_joined = false;
  };

  struct Join {
    std::size_t one;
    std::size_t other;
    Part whole;
    int gain;
  };

  Part measured(Sum sum) const {
    const SumFilter filter(sum, sight_);
    std::map<int, int> sizes;
    int least = 0;
    for (const SumFilter::Member& member : filter.members()) least += ++sizes[member.group];
    const int most = static_cast<int>(sum.terms.size()) * (side_ + 1) - least;
    const int above = most - sum.total;
    const int below = sum.total - least;
    return {std::move(sum), above < below, std::min(above, below)};
  }

  std::optional<Part> added(const Part& one, const Part& other) const {
    if (one.is_joined || one.is_high != other.is_high) return std::nullopt;
    Sum sum{{}, one.sum.total + other.sum.total};
    std::ranges::set_union(one.sum.terms, other.sum.terms, std::back_inserter(sum.terms), {},
                           &Term::cell, &Term::cell);
    const bool overlap = sum.terms.size() < one.sum.terms.size() + other.sum.terms.size();
    if (overlap || sum.terms.size() > longest) return std::nullopt;
    return measured(std::move(sum));
  }

  void add(const Part& part) {
    for (std::size_t index = 0; index < parts_.size(); ++index) {
      const std::optional<Part> whole = added(parts_[index], part);
      const int gain = whole ? parts_[index].room + part.room - whole->room : 0;
      if (gain > 0) joins_.push_back({index, parts_.size(), *whole, gain});
    }
    parts_.push_back(part);
  }

  const Sight& sight_;
  int side_;
  std::vector<Part> parts_;
  std::vector<Join> joins_;
};

}  // namespace

std::vector<Sum> joined_sums(std::span<const Sum> sums, const Sight& sight, int side) {
  Joiner joiner(sight, side);
  for (const Sum& sum : sums) joiner.offer(sum);
  return joiner.run();
}

}  // namespace sudkit
