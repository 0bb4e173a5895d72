#include "formats/dimacs/projection.hpp"

#include <fmt/format.h>

#include <span>

#include "formats/characters.hpp"

namespace sudkit {

void ProjectionLines::add(const WordLines& lines) {
  std::span<const std::string_view> words = lines.words();
  if (words.size() < 3 || words[0] != "c") return;
  const bool is_show = words[1] == "p" && words[2] == "show";
  if (!is_show && (words[1] != "ind" || !parse_number<long long>(words[2]))) return;
  words = words.subspan(is_show ? 3 : 2);
  if (!words.empty() && words.back() == "0") words = words.first(words.size() - 1);

  if (!first_line_) first_line_ = lines.position();
  for (const std::string_view word : words) {
    const int variable = parse_number<int>(word).value_or(0);
    if (variable < 1 || variable > max_cnf_variables) {
      if (fault_) continue;
      fault_.emplace(lines.position_of(word),
                     "found " + quoted_excerpt(word) + ", expected a variable to project on");
      continue;
    }
    if (variable >= std::ssize(is_shown_)) {
      is_shown_.resize(variable + 1);
      largest_position_ = lines.position_of(word);
    }
    is_shown_[variable] = true;
  }
}

void ProjectionLines::apply_to(Formula& formula) const {
  if (!first_line_) return;
  formula.projection_position = *first_line_;
  formula.projection_fault = fault_;
  const int largest = static_cast<int>(is_shown_.size()) - 1;
  const int variables = formula.cnf.variables();
  if (!fault_ && largest > variables) {
    formula.projection_fault.emplace(
        largest_position_,
        fmt::format("found the variable {}, but the formula has only {}", largest, variables));
  }
  std::vector<int>& shown = formula.projection.emplace();
  for (int variable = 1; variable <= std::min(largest, variables); ++variable) {
    if (is_shown_[variable]) shown.push_back(variable);
  }
}

}  // namespace sudkit
