#include "engine/sat/encoding.hpp"

#include <algorithm>

#include "engine/sat/constraint_clauses.hpp"

namespace sudkit {

/// One pass over the rules, writing one encoding's clauses.
class ClauseBuilder {
 public:
  ClauseBuilder(const Encoder& encoder, ClauseSink& sink, const Budget& budget)
      : encoder_(encoder),
        rules_(encoder.rules_),
        encoding_(encoder.encoding_),
        sink_(sink),
        budget_(budget),
        poller_(budget, 256),
        variables_(encoder.candidate_variables()) {}

  std::optional<int> build() {
    if (encoder_.givens_clash_) sink_.add({});
    const bool finished = add_cells() && (encoding_ != Encoding::segments || add_segments()) &&
                          add_houses() && add_differences() && add_constraints();
    if (!finished) return std::nullopt;
    if (!renumbers(encoding_)) add_givens();
    return variables_;
  }

 private:
  /// Above this, "at most one" goes through groups of this size rather than through all pairs.
  static constexpr std::size_t largest_group = 8;

  void add(std::initializer_list<Literal> clause) { sink_.add({clause.begin(), clause.size()}); }

  void at_most_one(Clause literals) {
    for (std::size_t first = 0; first < literals.size(); ++first) {
      for (const Literal second : literals.subspan(first + 1)) add({-literals[first], -second});
    }
  }

  /// A literal that is true when one of `literals` is, of which at most one may be; 0 for none.
  Literal one_of(Clause literals) {
    if (literals.size() <= 1) return literals.empty() ? 0 : literals.front();
    const Literal any = ++variables_;
    at_most_one(literals);
    for (const Literal literal : literals) add({-literal, any});
    definition_.assign(literals.begin(), literals.end());
    definition_.push_back(-any);
    sink_.add(definition_);
    return any;
  }

  void at_most_one_by_groups(Clause literals) {
    if (literals.size() <= 2 * largest_group) return at_most_one(literals);
    std::vector<Literal> groups;
    for (std::size_t first = 0; first < literals.size(); first += largest_group) {
      groups.push_back(
          one_of(literals.subspan(first, std::min(largest_group, literals.size() - first))));
    }
    at_most_one(groups);
  }

  bool in_region(int cell) const {
    return encoder_.subset_.region.empty() || encoder_.subset_.region[cell];
  }

  /// Leaves in `literals_` the variables that put `digit` in one of `cells`.
  void gather(const std::vector<int>& cells, int digit) {
    literals_.clear();
    for (const int cell : cells) {
      if (has(encoder_.numbered_[cell], digit) && in_region(cell)) {
        literals_.push_back(encoder_.variable(cell, digit));
      }
    }
  }

  bool add_cells() {
    for (int cell = 0; cell < rules_.cells() && encoder_.subset_.cells; ++cell) {
      if (poller_.spent()) return false;
      if (!in_region(cell) || (renumbers(encoding_) && is_single(encoder_.puzzle_.cells[cell]))) {
        continue;
      }
      literals_.clear();
      for (int v = encoder_.first_variable_[cell]; v < encoder_.first_variable_[cell + 1]; ++v) {
        literals_.push_back(v);
      }
      sink_.add(literals_);
      if (encoding_ == Encoding::segments) {
        at_most_one_by_groups(literals_);
      } else if (encoding_ != Encoding::minimal) {
        at_most_one(literals_);
      }
    }
    return true;
  }

  DigitSet unplaced(int house) const {
    return first_digits(rules_.digits()) & ~encoder_.placed_[house];
  }

  bool needs_own_clauses(int house) const {
    if (encoding_ == Encoding::segments) {
      return !std::ranges::binary_search(rules_.tilings(), house, {}, &Tiling::house);
    }
    const HouseKind kind = rules_.houses()[house].kind;
    return kind == HouseKind::extra || encoder_.subset_.house_kinds[static_cast<std::size_t>(kind)];
  }

  bool add_houses() {
    for (int index = 0; index < std::ssize(rules_.houses()); ++index) {
      const House& house = rules_.houses()[index];
      if (!needs_own_clauses(index)) continue;
      const bool whole =
          std::ranges::all_of(house.cells, [&](int cell) { return in_region(cell); });
      for (const int digit : Members(unplaced(index))) {
        if (poller_.spent()) return false;
        gather(house.cells, digit);
        if (whole && encoding_ >= Encoding::extended) sink_.add(literals_);
        if (!whole || encoding_ != Encoding::compact) at_most_one(literals_);
      }
    }
    return true;
  }

  // A digit takes exactly one segment of each line and box. That needs far fewer clauses than all
  // pairs of cells, and lets unit propagation find locked candidates.
  bool add_segments() {
    std::vector<Literal> in_segment(rules_.segments().size());
    for (int digit = 0; digit < rules_.digits(); ++digit) {
      for (std::size_t index = 0; index < in_segment.size(); ++index) {
        if (poller_.spent()) return false;
        gather(rules_.segments()[index].cells, digit);
        in_segment[index] = one_of(literals_);
      }
      for (const Tiling& tiling : rules_.tilings()) {
        if (!has(unplaced(tiling.house), digit)) continue;
        literals_.clear();
        for (const int segment : tiling.segments) {
          if (in_segment[segment] != 0) literals_.push_back(in_segment[segment]);
        }
        sink_.add(literals_);
        at_most_one(literals_);
      }
    }
    return true;
  }

  bool add_differences() {
    for (const auto& [one, other] : rules_.differing()) {
      if (poller_.spent()) return false;
      if (!in_region(one) || !in_region(other)) continue;
      for (const int digit : Members(encoder_.numbered_[one] & encoder_.numbered_[other])) {
        add({-encoder_.variable(one, digit), -encoder_.variable(other, digit)});
      }
    }
    return true;
  }

  bool add_constraints() {
    const auto literal_of = [&](int cell, int digit) {
      if (const Literal variable = encoder_.variable(cell, digit); variable != 0) return variable;
      return encoder_.puzzle_.cells[cell] == only(digit) ? ConstraintClauses::always
                                                         : ConstraintClauses::never;
    };
    const auto is_wanted = [&](int cell) { return in_region(cell); };
    return ConstraintClauses(rules_, {literal_of, is_wanted}, sink_, variables_).add_all(budget_);
  }

  void add_givens() {
    for (int cell = 0; cell < rules_.cells(); ++cell) {
      const DigitSet allowed = encoder_.puzzle_.cells[cell];
      if (!in_region(cell)) continue;
      if (is_single(allowed)) {
        add({encoder_.variable(cell, lowest(allowed))});
        continue;
      }
      for (const int digit : Members(encoder_.numbered_[cell] & ~allowed)) {
        add({-encoder_.variable(cell, digit)});
      }
    }
  }

  const Encoder& encoder_;
  const Rules& rules_;
  Encoding encoding_;
  ClauseSink& sink_;
  const Budget& budget_;
  BudgetPoller poller_;
  int variables_;
  std::vector<Literal> literals_;
  std::vector<Literal> definition_;
};

Encoder::Encoder(Puzzle puzzle, Encoding encoding, RuleSubset subset)
    : puzzle_(std::move(puzzle)),
      rules_(*puzzle_.rules),
      encoding_(encoding),
      subset_(std::move(subset)),
      numbered_(puzzle_.cells.size(), puzzle_.all_digits()),
      placed_(rules_.houses().size()),
      first_variable_{1} {
  if (renumbers(encoding)) strike_givens();
  for (const DigitSet digits : numbered_) {
    first_variable_.push_back(first_variable_.back() + size_of(digits));
  }
}

void Encoder::strike_givens() {
  const auto given = [&](int cell) {
    return is_single(puzzle_.cells[cell]) ? puzzle_.cells[cell] : 0;
  };
  for (int cell = 0; cell < rules_.cells(); ++cell) {
    for (const int house : rules_.houses_of(cell)) {
      givens_clash_ = givens_clash_ || (placed_[house] & given(cell)) != 0;
      placed_[house] |= given(cell);
    }
  }
  for (int cell = 0; cell < rules_.cells(); ++cell) {
    numbered_[cell] = puzzle_.cells[cell];
    for (const int house : rules_.houses_of(cell)) numbered_[cell] &= ~placed_[house];
  }
  for (const auto& [one, other] : rules_.differing()) {
    givens_clash_ = givens_clash_ || (given(one) & given(other)) != 0;
    numbered_[one] &= ~given(other);
    numbered_[other] &= ~given(one);
  }
}

std::optional<int> Encoder::emit(ClauseSink& sink, const Budget& budget) const {
  return ClauseBuilder(*this, sink, budget).build();
}

std::optional<Cnf> Encoder::to_cnf(const Budget& budget) const {
  Cnf cnf;
  const std::optional<int> variables = emit(cnf, budget);
  if (!variables) return std::nullopt;
  cnf.set_variables(*variables);
  return cnf;
}

Puzzle Encoder::decode(const Model& model) const {
  Puzzle grid = puzzle_;
  for (int cell = 0; cell < grid.size(); ++cell) {
    if (numbered_[cell] == 0) continue;
    grid.cells[cell] = 0;
    int variable = first_variable_[cell];
    for (const int digit : Members(numbered_[cell])) {
      if (model[variable++]) grid.cells[cell] |= only(digit);
    }
  }
  return grid;
}

}  // namespace sudkit
