#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "rater/chains/links.hpp"

namespace sudkit::rater {

struct Growth {
  Linking linking = Linking::mixed;
  /// False candidates stay out of their fields, and growth ends at the first contradiction.
  bool is_dynamic = false;
  /// Longer chains are of no interest.
  int longest = std::numeric_limits<int>::max();
};

/// All that follows from one assumption. Growth is breadth first, with true candidates before false
/// ones, and a literal keeps its first derivation: the scale's lengths depend on all of that.
class Branch {
 public:
  struct Node {
    Id candidate;
    /// For a true candidate the field, and for a false one the true rival; or one of those below.
    std::uint16_t cause;
    /// The literals in the chain by which it was reached. No fewer lie behind it.
    int depth;
  };
  static constexpr int assumed = 999;
  static constexpr int first_aid = 1000;

  /// A pattern that makes candidates false.
  struct Aid {
    std::vector<Id> premises;  ///< false candidates
    std::string words;
  };

  /// The links must outlive the use of the result.
  void grow(const Links& links, Literal assumption, Growth growth);

  /// Adds what a pattern makes false, to be followed up by `resume`.
  void add(Aid aid, std::span<const Id> falsified);
  void resume();

  const Links& links() const { return *links_; }
  Literal assumption() const { return assumption_; }
  /// The literal at which growth ended, as its opposite had been reached. It has a node, but does
  /// not count as reached.
  std::optional<Literal> contradiction() const { return contradiction_; }

  bool has_reached(Literal literal) const { return ranks_[literal] != 0; }
  /// Its place among the true, or among the false, in the order reached.
  int rank_of(Literal literal) const { return ranks_[literal]; }
  std::span<const Node> trues() const { return {&trails_[1][1], counts_[1]}; }
  std::span<const Node> falses() const { return {&trails_[0][1], counts_[0]}; }
  const Node& node_of(Literal literal) const { return trails_[literal & 1][ranks_[literal]]; }
  const Aid& aid_of(const Node& node) const { return aids_[node.cause - first_aid]; }

  template <class Visit>
  void for_each_premise(Literal literal, Visit visit) const {
    const Node& node = node_of(literal);
    if (node.cause == assumed) return;
    if (is_on(literal)) {
      for (const int member : links_->members(node.cause)) {
        if (member != node.candidate) visit(off(member));
      }
    } else if (node.cause < first_aid) {
      visit(on(node.cause));
    } else {
      for (const int premise : aid_of(node).premises) visit(off(premise));
    }
  }

  /// The distinct literals behind one, with itself and the assumption; or any number above `most`.
  int count_behind(Literal literal, int most) const;

 private:
  void spread_true(Node node);
  void spread_false(Node node);
  void reach(Literal literal, Node node);
  void end_at(Literal literal, Node node);

  const Links* links_ = nullptr;
  Literal assumption_ = 0;
  Growth growth_;
  std::optional<Literal> contradiction_;
  /// The false and the true. Ranks count from 1, and rank 0 is for the contradiction.
  std::array<std::vector<Node>, 2> trails_;
  std::array<std::size_t, 2> counts_{};
  std::array<std::size_t, 2> spread_{};
  std::vector<std::uint16_t> ranks_;
  std::vector<Aid> aids_;
  Links::Tallies tallies_;
};

}  // namespace sudkit::rater
