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
    }
    if (has_chain) find_cycles(is_complete ? 2 * links_.size() : closure_.length() - 2);
  }

  template <class Test>
  bool any_partner(int candidate, Test test) const {
    return std::ranges::any_of(links_.fields_of(candidate, linking_), [&](int field) {
      const int partner = links_.partner_in(field, candidate);
      return partner >= 0 && test(partner);
    });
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
        return any_partner(candidate, [&](int other) { return closure_.falsified(one, other); });
      };
      if (any_partner(candidate, leads_back)) chain.start = off(candidate);
    }
    if (would_win(chain)) best_ = chain;
    return true;
  }

  bool makes_true(int candidate, int other) const {
    return candidate == other ||
           any_partner(other, [&](int partner) { return closure_.falsifies(candidate, partner); });
  }

  /// The pairs of a doomed candidate's rivals of which exactly one is true.
  std::vector<std::array<int, 2>> find_poles() const {
    std::vector<std::array<int, 2>> poles;
    for (int doomed = 0; doomed < links_.size(); ++doomed) {
      if (!closure_.falsifies(doomed, doomed)) continue;
      const std::span<const Id> rivals = links_.rivals_of(doomed, Linking::one_digit);
      for (const int one : rivals) {
        any_partner(one, [&](int partner) {
          for (const int other : rivals) {
            if (!closure_.falsifies(one, other) || !makes_true(partner, other)) continue;
            const std::array pair{one, other};
            if (std::ranges::count(poles, pair) == 0) poles.push_back(pair);
          }
          return false;
        });
      }
    }
    return poles;
  }

  void find_cycles(int longest) {
    const std::vector<std::array<int, 2>> poles = find_poles();
    for (int start = 0; start < links_.size() && !poles.empty(); ++start) {
      const auto is_on_cycle = [&](const std::array<int, 2>& pair) {
        return closure_.falsifies(start, pair[1]) && makes_true(pair[0], start);
      };
      if (std::ranges::any_of(poles, is_on_cycle)) find_cycle_from(start, longest);
    }
  }

  void find_cycle_from(int start, int longest) {
    branch_.grow(links_, on(start), {.linking = linking_, .longest = longest});
    for (const Branch::Node& last : branch_.trues().subspan(1)) {
      Thread cycle{last.depth + 1, linking_, on(start), true, last.candidate};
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
  Linking linking_ = Linking::mixed;
  std::optional<Thread> best_;
};

}  // namespace

bool find_chains_and_cycles(Hunt& hunt) { return ThreadSearch(hunt).run(); }

}  // namespace sudkit::rater
