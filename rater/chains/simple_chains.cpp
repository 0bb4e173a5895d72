// Chains and cycles. A true candidate makes a rival false; that makes the only other member of a
// field true; and so on. If this leads from an assumption to its opposite, the opposite holds.
//
// If it leads back to the assumption, then either all of the cycle holds, or the opposite of each
// part. So a digit leaves any cell that sees it both true and false in the cycle.

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "rater/chains/chains.hpp"
#include "rater/chains/closure.hpp"
#include "rater/chains/story.hpp"

namespace sudkit::rater {
namespace {

/// A chain or a cycle.
struct Thread {
  int length = 0;
  Linking linking = Linking::mixed;
  Literal start = 0;
  bool is_cycle = false;
  /// A cycle's last true candidate, and the field through which that makes the start true.
  int last = 0;
  int closing_field = 0;

  double price() const {
    const double base = linking == Linking::mixed ? 7.0 : is_cycle ? 6.5 : 6.6;
    return base + price_of_length(length);
  }

  /// The lowest is taken.
  auto order() const {
    return std::tuple(price(), length, linking, candidate_of(start), !is_cycle, !is_on(start));
  }
};

class ThreadSearch {
 public:
  explicit ThreadSearch(Hunt& hunt) : hunt_(hunt), links_(hunt.board()), closure_(links_) {}

  bool run() {
    for (const Linking linking : {Linking::one_digit, Linking::bivalue, Linking::mixed}) {
      linking_ = linking;
      search();
    }
    return best_ && report(*best_);
  }

 private:
  bool would_win(const Thread& thread) const { return !best_ || thread.order() < best_->order(); }
  bool might_want_cycle(int length) const { return would_win({length, linking_, 0, true}); }

  // A candidate that a cycle removes also falsifies itself, by a chain at most two longer. So
  // cycles need be traced only where the closure, one size up, shows such a chain.
  void search() {
    if (!might_want_cycle(4)) return;
    closure_.start(linking_);
    bool has_chain = false;
    bool is_complete = false;
    while (!is_complete && might_want_cycle(closure_.length())) {
      is_complete = !closure_.lengthen();
      has_chain = has_chain || find_chain();
      if (has_chain) find_cycles(closure_.length() - 2, is_complete);
    }
  }

  template <class Test>
  bool any_partner(int candidate, Test test) const {
    bool has_passed = false;
    for (const int partner : closure_.partners_of(candidate)) has_passed |= test(partner);
    return has_passed;
  }

  /// For the first length that has one. Bivalue chains are priced as mixed, and found as such.
  bool find_chain() {
    int first = 0;
    while (first < links_.size() && !closure_.falsifies(first, first)) ++first;
    if (first == links_.size()) return false;
    if (linking_ == Linking::bivalue) return true;
    Thread chain{closure_.length(), linking_, on(first)};
    for (int candidate = 0; candidate < first && is_on(chain.start); ++candidate) {
      const auto leads_back = [&](int one) {
        return any_partner(
            candidate, [&](int other) { return closure_.falsifies(one, other, chain.length - 2); });
      };
      if (any_partner(candidate, leads_back)) chain.start = off(candidate);
    }
    if (would_win(chain)) best_ = chain;
    return true;
  }

  /// By a chain with at most so many literals before the last.
  bool makes_true(int candidate, int other, int length) const {
    return any_partner(other,
                       [&](int partner) { return closure_.falsifies(candidate, partner, length); });
  }

  /// Lists the pairs of a doomed candidate's rivals that a cycle of this length could join: one is
  /// true just if the other is false.
  void find_poles(int longest) {
    poles_.clear();
    for (int doomed = 0; doomed < links_.size(); ++doomed) {
      if (!closure_.falsifies(doomed, doomed)) continue;
      std::array<Id, 25> linked;
      std::size_t count = 0;
      for (const Id rival : links_.rivals_of(doomed, Linking::one_digit)) {
        linked[count] = rival;
        count += closure_.partners_of(rival).empty() ? 0 : 1;
      }
      for (const Id one : std::span(linked).first(count)) {
        for (const Id other : std::span(linked).first(count)) {
          if (one < other && closure_.falsifies(one, other, longest - 2)) {
            try_poles(one, other, longest);
          }
        }
      }
    }
  }

  void try_poles(Id one, Id other, int longest) {
    int there = 2;
    while (!closure_.falsifies(one, other, there)) there += 2;
    const auto leads_back = [&](int partner) {
      return makes_true(partner, other, longest - there);
    };
    if (!any_partner(one, leads_back)) return;
    if (std::ranges::count(poles_, std::pair(one, other)) != 0) return;
    poles_.insert(poles_.end(), {{one, other}, {other, one}});
  }

  /// Those of this length and, if the closure is complete, all longer ones.
  void find_cycles(int length, bool is_complete) {
    if (!might_want_cycle(length) || (length < 4 && !is_complete)) return;
    const int longest = is_complete ? 2 * links_.size() : length;
    find_poles(longest);
    for (int start = 0; start < links_.size() && !poles_.empty(); ++start) {
      const auto is_on_cycle = [&](std::pair<Id, Id> poles) {
        return closure_.falsifies(start, poles.second, longest) &&
               (start == poles.first || makes_true(poles.first, start, longest - 2));
      };
      if (closure_.partners_of(start).empty() || !std::ranges::any_of(poles_, is_on_cycle)) {
        continue;
      }
      if (!would_win({length, linking_, on(start), true})) return;
      find_cycle_from(start, length, longest);
    }
  }

  void find_cycle_from(int start, int shortest, int longest) {
    branch_.grow(links_, on(start), {.linking = linking_, .longest = longest});
    for (const Branch::Node& last : branch_.trues().subspan(1)) {
      Thread cycle{last.depth + 1, linking_, on(start), true, last.candidate};
      if (cycle.length < shortest) continue;
      if (!would_win(cycle)) return;
      for (const int rival : links_.rivals_of(last.candidate, linking_)) {
        for (const int field : links_.fields_of(start, linking_)) {
          cycle.closing_field = field;
          if (links_.partner_in(field, start) != rival) continue;
          if (std::ranges::count(victims_of(cycle), 0) == 9) continue;
          best_ = cycle;
          return;
        }
      }
    }
  }

  int closer_of(const Thread& cycle) const {
    return links_.partner_in(cycle.closing_field, candidate_of(cycle.start));
  }

  /// By digit. None if the cycle goes out and comes back by the same link.
  std::array<Cells, 9> victims_of(const Thread& cycle) const {
    std::array<std::array<Cells, 9>, 2> seen{};
    Cells own = 0;
    const auto enter = [&](Literal literal) {
      const int cell = links_.cell_of(candidate_of(literal));
      seen[literal & 1][links_.digit_of(candidate_of(literal))] |= seen_from[cell];
      own |= just(cell);
    };
    const Literal closer = off(closer_of(cycle));
    for (Literal literal = on(cycle.last); literal != cycle.start;) {
      if (literal == closer) return {};
      enter(literal);
      branch_.for_each_premise(literal, [&](Literal premise) { literal = premise; });
    }
    enter(cycle.start);
    enter(closer);
    std::array<Cells, 9> victims;
    for (int digit = 0; digit < 9; ++digit) {
      victims[digit] = seen[0][digit] & seen[1][digit] & hunt_.planes().with[digit] & ~own;
    }
    return victims;
  }

  bool report(const Thread& thread) {
    if (thread.is_cycle || hunt_.wording() != nullptr) {
      branch_.grow(links_, thread.start, {.linking = thread.linking, .longest = thread.length});
    }
    if (!thread.is_cycle) {
      links_.conclude(opposite(thread.start), hunt_);
      const char* const name = thread.linking == Linking::mixed ? "chain" : "X-chain";
      return hunt_.report(name, thread.price(), [&](const Wording& say) {
        return Story(say, branch_).lead_to(opposite(thread.start)).text() +
               "\nThat contradicts the supposition.";
      });
    }
    const std::array<Cells, 9> victims = victims_of(thread);
    for (int digit = 0; digit < 9; ++digit) hunt_.remove_in(victims[digit], digit);
    constexpr std::array names{"X-cycle", "Y-cycle", "cycle"};
    const char* const name = names[static_cast<std::size_t>(thread.linking)];
    return hunt_.report(name, thread.price(), [&](const Wording& say) {
      Story story(say, branch_);
      story.lead_to(on(thread.last)).infer(off(closer_of(thread)), thread.last);
      return story.infer(thread.start, thread.closing_field).text() +
             "\nThis is a cycle: either all of it holds, or the opposite of each part. A cell "
             "that sees a digit both true and false in it cannot have that digit.";
    });
  }

  Hunt& hunt_;
  Links links_;
  Closure closure_;
  Branch branch_;
  std::vector<std::pair<Id, Id>> poles_;
  Linking linking_ = Linking::mixed;
  std::optional<Thread> best_;
};

}  // namespace

bool find_chains_and_cycles(Hunt& hunt) { return ThreadSearch(hunt).run(); }

}  // namespace sudkit::rater
