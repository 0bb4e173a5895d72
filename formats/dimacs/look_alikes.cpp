#include "formats/dimacs/look_alikes.hpp"

#include <algorithm>
#include <vector>

#include "formats/characters.hpp"
#include "formats/puzzle_reader.hpp"

namespace sudkit {
namespace {

using Words = std::vector<std::string_view>;

bool is_literal(std::string_view word) {
  if (word.starts_with('-')) word.remove_prefix(1);
  return !word.empty() && is_alphanumeric(word[0]) &&
         std::ranges::all_of(word, [](char c) { return is_alphanumeric(c) || c == '_'; });
}

/// "-1" may be a blank.
bool is_negation(std::string_view word) {
  return word[0] == '-' && word != "-1" && is_literal(word);
}

}  // namespace

bool is_formula_header(std::string_view line) {
  constexpr std::size_t longest_header = 64;
  if (line.size() > longest_header || !trim(line).starts_with('p')) return false;
  const Words words = split(line);
  if (words.size() < 3 || words.size() > 5 || words[0] != "p") return false;
  return lower_case(words[1]).ends_with("cnf") ||
         (words.size() == 3 && is_number(words[1]) && is_number(words[2]));
}

std::optional<std::string> explain_formula(std::string_view head) {
  bool has_only_clauses = true;
  int clauses = 0;
  int with_negation = 0;
  Words lines = split(head, "\r\n");
  if (lines.size() > 1 && !head.ends_with('\n')) lines.pop_back();
  for (const std::string_view line : lines) {
    if (is_formula_header(line)) return std::string(formula_error);
    const Words words = split(line.substr(0, line.find('#')));
    if (words.empty() || words[0] == "c") continue;
    const bool is_status =
        words.size() <= 2 && is_one_of("SAT SATISFIABLE UNSAT UNSATISFIABLE", words.back());
    if (has_only_clauses && is_status) {
      return "this is a SAT solver's result, not a puzzle; give it to sat2sud";
    }
    has_only_clauses = has_only_clauses && std::ranges::all_of(words, is_literal);
    ++clauses;
    with_negation += std::ranges::any_of(words, is_negation) ? 1 : 0;
  }
  // One stray minus does not make a formula of some grids.
  const bool is_formula =
      has_only_clauses && with_negation >= (clauses < min_side ? 1 : 2 + clauses / 20);
  return is_formula ? std::optional(std::string(formula_error)) : std::nullopt;
}

bool starts_with_puzzles(std::string_view head) {
  const Words words = split(head, " \t\r\n");
  if (std::ranges::any_of(
          words, [](std::string_view word) { return is_negation(word) && word.size() < 9; })) {
    return false;
  }
  // "1 2 3 4" on four lines may well be a formula, but not with a blank or as one word.
  const bool has_signs = std::ranges::any_of(words, [](std::string_view word) {
    return !is_literal(word) || word[0] == '0' || (is_number(word) && word.size() >= 9);
  });
  const std::vector<Entry> entries = read_all(Source::text(std::string(head)), "");
  return has_signs && std::ranges::any_of(entries, [&](const Entry& entry) {
           return !entry.failed() &&
                  (entry.note.empty() || entry.puzzle.side() > 9 || entries.size() > 1) &&
                  !std::ranges::all_of(words, [](auto word) { return word.size() == 3; });
         });
}

}  // namespace sudkit
