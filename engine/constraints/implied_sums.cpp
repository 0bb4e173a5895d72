// Houses have a known total, and so has any run of them. Taking away the sums that lie mostly
// inside a run leaves a sum over the few cells by which they differ from it.

#include "engine/constraints/implied_sums.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <set>
#include <span>

namespace sudkit {
namespace {

int knob(const char* name, int otherwise) { return getenv(name) ? atoi(getenv(name)) : otherwise; }

/// A sum over all the cells, most of whose factors are zero.
class Remainder {
 public:
  explicit Remainder(const Rules& rules) : side_(rules.digits()), factors_(rules.cells()) {}

  void add(const House& house, int sign = 1) {
    for (const int cell : house.cells) factors_[cell] += sign;
    total_ += sign * side_ * (side_ + 1) / 2;
  }

  /// Adds or subtracts each sum that shortens it. Empty if none does, or nothing is left.
  std::optional<Sum> shortened_by(std::span<const Sum> sums) && {
    bool is_shorter = false;
    for (bool again = true; again;) {
      again = false;
      for (const Sum& sum : sums) {
        for (const int sign : {-1, 1}) {
          if (growth(sum, sign) >= 0) continue;
          for (const auto [cell, factor] : sum.terms) factors_[cell] += sign * factor;
          total_ += sign * sum.total;
          is_shorter = again = true;
        }
      }
    }
    Sum result{{}, total_};
    for (int cell = 0; cell < std::ssize(factors_); ++cell) {
      if (factors_[cell] != 0) result.terms.push_back({cell, factors_[cell]});
    }
    if (!is_shorter || result.terms.empty()) return std::nullopt;
    return result;
  }

 private:
  int growth(const Sum& sum, int sign) const {
    int cells = 0;
    for (const auto [cell, factor] : sum.terms) {
      cells += std::abs(factors_[cell] + sign * factor) - std::abs(factors_[cell]);
    }
    return cells;
  }

  int side_;
  std::vector<int> factors_;
  int total_ = 0;
};

Sum with_positive_start(Sum sum) {
  if (sum.terms[0].factor > 0) return sum;
  for (Term& term : sum.terms) term.factor = -term.factor;
  sum.total = -sum.total;
  return sum;
}

}  // namespace

std::vector<Sum> with_implied_sums(const Rules& rules) {
  const std::vector<Sum>& given = rules.primitives().sums;
  std::vector<Sum> sums;
  std::set<Sum> known;
  const auto add = [&](const Sum& sum) {
    if (known.insert(with_positive_start(sum)).second) sums.push_back(sum);
  };
  for (const Sum& sum : given) add(sum);
  if (given.empty()) return sums;

  const std::size_t longest = knob("LONG", 6);
  const std::span<const House> houses = rules.houses();
  for (std::size_t first = 0; first < houses.size(); ++first) {
    Remainder run(rules);
    for (const House& house :
         houses.subspan(first, std::min<std::size_t>(rules.digits(), houses.size() - first))) {
      if (house.kind != houses[first].kind) break;
      run.add(house);
      const std::optional<Sum> sum = Remainder(run).shortened_by(given);
      const bool is_single_house = &house == &houses[first];
      if (sum && sum->terms.size() <= (is_single_house ? knob("LONG1", 7) : longest)) add(*sum);
    }
  }
  return sums;
}

}  // namespace sudkit
