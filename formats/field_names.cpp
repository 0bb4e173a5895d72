#include "formats/field_names.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <vector>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

using Words = std::vector<std::string>;

/// Found anywhere in a name, as in "killercage" and "antiKnight".
constexpr std::string_view rule_stems =
    "cage killer thermo arrow diagonal knight antiking kropki whisper renban sandwich palindrome "
    "jigsaw irregular inequalit consecutive windoku hyper disjoint skyscraper quadruple futoshiki "
    "samurai constraint region nonomino greaterthan squiggl";
/// Found only as whole words, which "checksum" and "ranking" are not.
constexpr std::string_view rule_words =
    "anti king queen xv sum sums dots odd odds even evens parity lines zones areas houses groups "
    "boxes clone clones ratio ratios between window windows extra rule rules ruleset variant "
    "variants variation";
/// What may be said of a puzzle without rules of its own.
constexpr std::string_view ordinary_words =
    "classic classical standard normal regular vanilla plain basic default traditional ordinary "
    "sudoku rule rules apply none null nil nan false no n a";

/// "boxWidth", "BOX_WIDTH" and "box width 2" all give "box" and "width".
Words words_of(std::string_view name) {
  Words words;
  char last = ' ';
  for (const char c : name) {
    if (is_letter(c)) {
      if (!is_letter(last) || (is_lower(last) && is_upper(c))) words.emplace_back();
      words.back() += to_lower(c);
    }
    last = c;
  }
  return words;
}

bool has_any(const Words& words, std::string_view list) {
  return std::ranges::any_of(words, [&](const std::string& word) { return is_one_of(list, word); });
}

bool has_rule_stem(std::string_view text) {
  return std::ranges::any_of(split(rule_stems),
                             [&](std::string_view stem) { return text.find(stem) != text.npos; });
}

Role work_out_role(std::string_view name) {
  const Words words = words_of(name);
  std::string whole;
  for (const std::string& word : words) whole += word;
  if (is_one_of("id uid uuid puzzleid sudokuid gameid", whole)) return Role::id;
  if (is_one_of("box boxsize boxshape blocksize", whole)) return Role::box;
  if (is_one_of("boxheight boxrows boxh blockheight blockrows", whole)) return Role::box_height;
  if (is_one_of("boxwidth boxcols boxcolumns boxw blockwidth blockcols", whole)) {
    return Role::box_width;
  }
  if (whole == "pair") return Role::pair;
  if (has_any(words, "solution solutions solved sol soln answer answers target output completed")) {
    return Role::solution;
  }
  if (has_any(words, "symmetry symmetric technique techniques strategies stats statistics")) {
    return Role::remark;
  }
  if (has_rule_stem(whole) || has_any(words, rule_words)) return Role::rule;
  if (has_any(words,
              "id name title author source file url date time timestamp created updated hash seed "
              "count counts error message status difficulty rating level tags steps moves history "
              "hints notes mask fixed editable size shape index columns version estimate")) {
    return Role::remark;
  }
  if (has_any(words, "puzzle puzzles quiz quizzes")) return Role::puzzle;
  if (has_any(words, "sudoku sudokus grid grids board boards")) return Role::grid;
  return has_any(words,
                 "question questions problem problems givens clues mission initial start unsolved "
                 "input task value values cells rows data")
             ? Role::likely
             : Role::unknown;
}

}  // namespace

Role role_of(std::string_view name) {
  // Every record of a data set has the same few names.
  constexpr std::size_t most_remembered = 256;
  constexpr std::size_t longest_name = 100;
  thread_local std::unordered_map<std::string, Role> remembered;
  if (remembered.size() > most_remembered) remembered.clear();
  const auto [known, is_new] = remembered.try_emplace(std::string(name.substr(0, longest_name)));
  if (is_new) known->second = work_out_role(known->first);
  return known->second;
}

bool states_rule(std::string_view name, std::string_view text) {
  const Role role = role_of(name);
  if (role == Role::rule) {
    const Words words = words_of(text);
    if (words.empty()) return !trim(text, " \t0[]{}-").empty();
    return !std::ranges::all_of(
        words, [](const std::string& word) { return is_one_of(ordinary_words, word); });
  }
  if (role == Role::remark || text.size() > 64 || !has_any(words_of(name), "type kind mode game")) {
    return false;
  }
  return has_rule_stem(lower_case(text)) ||
         is_one_of("x xv sudokux sudoku-x sudoku_x x-sudoku", lower_case(text));
}

std::string unknown_rule_error(std::string_view name) {
  return "found " + quoted_excerpt(name) +
         ", which may add a rule that sudkit does not read; remove it to use the classic rules "
         "alone";
}

}  // namespace sudkit
