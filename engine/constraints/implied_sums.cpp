// Houses have a known total, and so has any run of them. Taking away the sums that lie mostly
// inside a run leaves a sum over the few cells by which they differ from it.

#include "engine/constraints/implied_sums.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <set>
#include <span>

#include "engine/constraints/joined_sums.hpp"

namespace sudkit {
namespace {

/// A longer one seldom strikes anything.
constexpr std::size_t longest_implied = 9;

/// A sum over all the cells, most of whose factors are zero.
class Remainder {
 public:
  explicit Remainder(const Rules& rules) : side_(rules.digits()), factors_(rules.cells()) {}

  Remainder& add(const House& house) {
    for (const int cell : house.cells) ++factors_[cell];
    total_ += side_ * (side_ + 1) / 2;
    return *this;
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

/// The same for a sum and for its negative.
std::vector<int> signature_of(const Sum& sum) {
  const int sign = sum.terms[0].factor > 0 ? 1 : -1;
  std::vector<int> numbers{sign * sum.total};
  for (const auto [cell, factor] : sum.terms) numbers.insert(numbers.end(), {cell, sign * factor});
  return numbers;
}

}  // namespace

std::vector<Sum> with_implied_sums(const Rules& rules, const Sight& sight) {
  const std::vector<Sum>& given = rules.primitives().sums;
  std::vector<Sum> sums;
  std::set<std::vector<int>> known;
  const auto add = [&](const Sum& sum) {
    if (known.insert(signature_of(sum)).second) sums.push_back(sum);
  };
  for (const Sum& sum : given) add(sum);
  if (given.empty()) return sums;
  for (const Sum& sum : joined_sums(given, sight, rules.digits())) add(sum);

  const auto add_implied = [&](const Remainder& run) {
    const std::optional<Sum> sum = Remainder(run).shortened_by(given);
    if (sum && sum->terms.size() <= longest_implied) add(*sum);
  };
  const std::vector<House>& houses = rules.houses();
  for (auto first = houses.begin(); first != houses.end(); ++first) {
    Remainder run(rules);
    for (auto last = first; last != houses.end() && last->kind == first->kind; ++last) {
      add_implied(run.add(*last));
      // Boxes are in reading order, so this is the one below the first.
      if (first->kind == HouseKind::box && last - first == rules.shape().box_height) {
        add_implied(Remainder(rules).add(*first).add(*last));
      }
      if (last - first + 1 == rules.digits()) break;
    }
  }
  return sums;
}

}  // namespace sudkit
