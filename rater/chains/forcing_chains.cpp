// Forcing chains. One member of a field is true, so whatever follows from each of them holds. So
// does whatever follows both from a candidate and from its absence; and an assumption that ends in
// a contradiction is false. The scale has four strengths:
//
//   Nishio   contradictions within one digit, remembering which candidates have become false
//   forcing  fields, by plain chains
//   dynamic  all three arguments, remembering which candidates have become false
//   aided    the same, with simple patterns as further links

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "rater/chains/aids.hpp"
#include "rater/chains/chains.hpp"
#include "rater/chains/closure.hpp"
#include "rater/chains/story.hpp"

namespace sudkit::rater {
namespace {

/// In the order of preference between proofs of one length.
enum class Argument { either_way, cell, house, contradiction };

struct Strength {
  double price;
  Growth growth;
  bool is_aided;
  /// By argument.
  std::array<std::string_view, 4> names;
};

constexpr Strength nishio{7.5, {Linking::one_digit, true}, false, {"", "", "", "Nishio"}};
constexpr Strength forcing{8.0, {}, false, {"", "cell forcing chains", "house forcing chains", ""}};
constexpr Strength dynamic{8.5,
                           {Linking::mixed, true},
                           false,
                           {"dynamic either-way chains", "dynamic cell chains",
                            "dynamic house chains", "dynamic contradiction"}};
constexpr Strength aided{
    9.0,
    {Linking::mixed, true},
    true,
    {"aided either-way chains", "aided cell chains", "aided house chains", "aided contradiction"}};

struct Proof {
  /// The literals behind the conclusion, counted in each branch apart.
  int length = std::numeric_limits<int>::max() / 2;
  Argument argument = Argument::contradiction;
  Literal conclusion = 0;
  /// The field, or the candidate that is assumed.
  int subject = -1;
};

class ProofSearch {
 public:
  ProofSearch(Hunt& hunt, const Strength& strength)
      : hunt_(hunt), strength_(strength), links_(hunt.board()), is_grown_(links_.size()) {
    if (std::ssize(branches_) < links_.size()) branches_.resize(links_.size());
    if (strength.is_aided) aids_.emplace(hunt.board(), nullptr);
  }

  bool find_in_one_digit() {
    for (int candidate = 0; candidate < links_.size(); ++candidate) {
      if (!hunt_.board().digit_changed(links_.digit_of(candidate), hunt_.since)) continue;
      try_contradiction(grown(spare_, on(candidate)));
      if (has_partner(candidate)) try_contradiction(grown(spare_, off(candidate)));
    }
    return report();
  }

  bool find_static() {
    Closure closure(links_);
    closure.start(Linking::mixed);
    while (closure.lengthen()) continue;
    for_each_field([&](int field) {
      // The scale starts from cells with three candidates or more, even for a house.
      const std::span<const Id> members = links_.members(field);
      if (options_at(members[0]) > 2 && closure.have_common_victim(members)) try_field(field);
    });
    return report();
  }

  bool find_dynamic() {
    for (int candidate = 0; candidate < links_.size(); ++candidate) {
      try_contradiction(if_true(candidate));
      if (!strength_.is_aided && !has_partner(candidate)) continue;
      try_contradiction(grown(spare_, off(candidate)));
      if (options_at(candidate) > 2) {
        try_agreement(std::array{&if_true(candidate), &std::as_const(spare_)}, Argument::either_way,
                      candidate);
      }
    }
    for_each_field([&](int field) { try_field(field); });
    return report();
  }

 private:
  std::size_t options_at(int candidate) const {
    return links_.members(links_.cell_of(candidate)).size();
  }

  bool has_partner(int candidate) const {
    return std::ranges::any_of(links_.fields_of(candidate, strength_.growth.linking),
                               [&](int field) { return links_.members(field).size() == 2; });
  }

  /// In the order of their first members.
  template <class Visit>
  void for_each_field(Visit visit) const {
    for (int candidate = 0; candidate < links_.size(); ++candidate) {
      for (const int field : links_.fields_of(candidate)) {
        if (links_.members(field)[0] == candidate) visit(field);
      }
    }
  }

  const Branch& grown(Branch& branch, Literal assumption) {
    Growth growth = strength_.growth;
    if (!aids_) growth.longest = best_.length;
    branch.grow(links_, assumption, growth);
    if (aids_) aids_->extend(branch);
    return branch;
  }

  const Branch& if_true(int candidate) {
    if (is_grown_[candidate]) return branches_[candidate];
    is_grown_[candidate] = true;
    return grown(branches_[candidate], on(candidate));
  }

  /// Fields and candidates come in the order of preference, so a later proof must be better.
  int longest_wanted(Argument argument) const {
    return best_.length - (argument < best_.argument ? 0 : 1);
  }

  void try_contradiction(const Branch& branch) {
    const std::optional<Literal> end = branch.contradiction();
    if (!end) return;
    const int most = longest_wanted(Argument::contradiction);
    int length = branch.count_behind(*end, most);
    length += branch.count_behind(opposite(*end), most - length);
    if (length > most) return;
    const Literal assumption = branch.assumption();
    best_ = {length, Argument::contradiction, opposite(assumption), candidate_of(assumption)};
  }

  void try_field(int field) {
    std::array<const Branch*, 9> branches;
    std::size_t count = 0;
    for (const int member : links_.members(field)) branches[count++] = &if_true(member);
    try_agreement({branches.data(), count},
                  Links::is_cell(field) ? Argument::cell : Argument::house, field);
  }

  /// Of equally long proofs, that of a true candidate is taken, and then the first branch's first.
  void try_agreement(std::span<const Branch* const> branches, Argument argument, int subject) {
    const Branch& smallest = **std::ranges::min_element(
        branches, {}, [](const Branch* branch) { return branch->falses().size(); });
    std::tuple least(longest_wanted(argument), true, std::numeric_limits<int>::max());
    const auto consider = [&](Literal literal) {
      const int length = total_behind(branches, literal, std::get<0>(least));
      const std::tuple order(length, !is_on(literal), branches[0]->rank_of(literal));
      if (order >= least) return;
      least = order;
      best_ = {length, argument, literal, subject};
    };
    for (const Branch::Node& node : smallest.trues()) consider(on(node.candidate));
    for (const Branch::Node& node : smallest.falses()) consider(off(node.candidate));
  }

  /// Any number above `most` if it is, or if some branch does not reach the literal.
  static int total_behind(std::span<const Branch* const> branches, Literal literal, int most) {
    int total = 0;
    for (const Branch* branch : branches) {
      if (!branch->has_reached(literal)) return most + 1;
      total += branch->node_of(literal).depth;
    }
    for (const Branch* branch : branches) {
      if (total > most) break;
      total -= branch->node_of(literal).depth;
      total += branch->count_behind(literal, most - total);
    }
    return total;
  }

  bool report() {
    if (best_.subject < 0) return false;
    links_.conclude(best_.conclusion, hunt_);
    return hunt_.report(strength_.names[static_cast<std::size_t>(best_.argument)],
                        strength_.price + price_of_length(best_.length),
                        [&](const Wording& say) { return describe(say); });
  }

  std::string describe(const Wording& say) {
    if (aids_) aids_.emplace(hunt_.board(), &say);
    if (best_.argument == Argument::contradiction) {
      const Literal end = *grown(spare_, opposite(best_.conclusion)).contradiction();
      return fmt::format("{}\nThat is a contradiction: {}, and it is not.",
                         Story(say, spare_).lead_to(opposite(end)).lead_to(end).text(),
                         statement(say, links_, on(candidate_of(end))));
    }
    std::string text = describe_choice(say);
    const auto tell = [&](Literal assumption) {
      text += '\n' + Story(say, grown(spare_, assumption)).lead_to(best_.conclusion).text();
    };
    if (best_.argument == Argument::either_way) {
      tell(on(best_.subject));
      tell(off(best_.subject));
    } else {
      for (const int member : links_.members(best_.subject)) tell(on(member));
    }
    return fmt::format("{}\nIn each case {}.", text, statement(say, links_, best_.conclusion));
  }

  std::string describe_choice(const Wording& say) const {
    const int subject = best_.subject;
    if (best_.argument == Argument::either_way) {
      return fmt::format("Either {}, or it is not.", statement(say, links_, on(subject)));
    }
    if (best_.argument == Argument::cell) {
      return fmt::format("{} is {}.", say.cell(subject),
                         say.digits(hunt_.board().candidates(subject), "or"));
    }
    const int house = Links::house_of(subject);
    const int digit = links_.digit_of(links_.members(subject)[0]);
    return fmt::format("In {}, {} must go in {}.", say.house(house), say.digit(digit),
                       say.cells(house, hunt_.board().places(house, digit), "or"));
  }

  /// By candidate, what follows from its being true. Kept only for the sake of their memory.
  static inline thread_local std::vector<Branch> branches_;

  Hunt& hunt_;
  const Strength& strength_;
  Links links_;
  std::vector<bool> is_grown_;
  Branch spare_;
  std::optional<Aids> aids_;
  Proof best_;
};

}  // namespace

bool find_nishio(Hunt& hunt) { return ProofSearch(hunt, nishio).find_in_one_digit(); }
bool find_forcing_chains(Hunt& hunt) { return ProofSearch(hunt, forcing).find_static(); }
bool find_dynamic_chains(Hunt& hunt) { return ProofSearch(hunt, dynamic).find_dynamic(); }
bool find_aided_chains(Hunt& hunt) { return ProofSearch(hunt, aided).find_dynamic(); }

}  // namespace sudkit::rater
