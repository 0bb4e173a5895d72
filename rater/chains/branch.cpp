#include "rater/chains/branch.hpp"

#include <algorithm>
#include <bitset>

namespace sudkit::rater {

void Branch::grow(const Links& links, Literal assumption, Growth growth) {
  links_ = &links;
  assumption_ = assumption;
  growth_ = growth;
  contradiction_.reset();
  for (std::vector<Node>& trail : trails_) {
    if (std::ssize(trail) < links.size() + 2) trail.resize(links.size() + 2);
  }
  counts_ = spread_ = {};
  ranks_.resize(2 * links.size());
  std::ranges::fill(ranks_, 0);
  aids_.clear();
  if (growth.is_dynamic) tallies_ = links.tallies();
  reach(assumption, {static_cast<Id>(candidate_of(assumption)), assumed, 1});
  resume();
}

void Branch::add(Aid aid, std::span<const Id> falsified) {
  int depth = 0;
  for (const int premise : aid.premises) depth = std::max(depth, node_of(off(premise)).depth);
  const auto cause = static_cast<std::uint16_t>(first_aid + aids_.size());
  aids_.push_back(std::move(aid));
  for (const Id candidate : falsified) {
    if (!has_reached(off(candidate))) reach(off(candidate), {candidate, cause, depth + 1});
  }
}

void Branch::resume() {
  while (!contradiction_) {
    if (spread_[1] < counts_[1]) {
      spread_true(trails_[1][++spread_[1]]);
    } else if (spread_[0] < counts_[0] && trails_[0][spread_[0] + 1].depth < growth_.longest) {
      spread_false(trails_[0][++spread_[0]]);
    } else {
      return;
    }
  }
}

inline void Branch::reach(Literal literal, Node node) {
  const std::size_t rank = ++counts_[literal & 1];
  trails_[literal & 1][rank] = node;
  ranks_[literal] = rank;
}

void Branch::end_at(Literal literal, Node node) {
  contradiction_ = literal;
  trails_[literal & 1][0] = node;
}

inline void Branch::spread_true(Node node) {
  std::uint16_t* const ranks = ranks_.data();
  Node* const trail = trails_[0].data();
  const std::uint16_t fatal = growth_.is_dynamic ? 0xFFFF : 0;
  std::size_t count = counts_[0];
  for (const Id rival : links_->rivals_of(node.candidate, growth_.linking)) {
    const Node next{rival, node.candidate, node.depth + 1};
    if ((ranks[on(rival)] & fatal) != 0) {
      end_at(off(rival), next);
      break;
    }
    // Whether it is new is too irregular to branch on.
    const std::size_t is_new = ranks[off(rival)] == 0 ? 1 : 0;
    trail[count + 1] = next;
    count += is_new;
    ranks[off(rival)] |= count & -is_new;
  }
  counts_[0] = count;
}

inline void Branch::spread_false(Node node) {
  const bool is_dynamic = growth_.is_dynamic;
  const std::uint16_t* const before = is_dynamic ? tallies_.data() : links_->tallies().data();
  for (const Id field : links_->fields_of(node.candidate, growth_.linking)) {
    const std::uint16_t rest = before[field] - Links::weight_of(node.candidate);
    tallies_[field] = rest;
    const auto last = static_cast<Id>(Links::count_in(rest) == 1 ? Links::last_in(rest) : 0);
    if (((Links::count_in(rest) ^ 1) | ranks_[on(last)]) != 0) continue;
    const Node next{last, field, node.depth + 1};
    if (is_dynamic && has_reached(off(last))) return end_at(on(last), next);
    reach(on(last), next);
  }
}

int Branch::count_behind(Literal literal, int most) const {
  if (!growth_.is_dynamic) return node_of(literal).depth;
  std::bitset<2 * Links::most_candidates> is_listed;
  std::array<std::uint16_t, 2 * Links::most_candidates + 1> behind;
  int count = 0;
  const auto list = [&](Literal premise) {
    behind[count] = premise;
    count += is_listed[premise] ? 0 : 1;
    is_listed[premise] = true;
  };
  list(literal);
  for (int next = 0; next < count && count <= most; ++next) for_each_premise(behind[next], list);
  return count;
}

}  // namespace sudkit::rater
