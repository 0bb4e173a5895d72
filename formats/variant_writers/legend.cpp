#include "formats/variant_writers/legend.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "engine/rules/kinds.hpp"
#include "formats/characters.hpp"
#include "formats/variant_writers/rule_forms.hpp"

namespace sudkit::writing {
namespace {

namespace palette {
constexpr Colour black{"black", "#000000"};
constexpr Colour grey{"grey", "#C4C4C4"};
constexpr Colour slate{"dark grey", "#9AA5B1"};
constexpr Colour green{"green", "#6FDB7A"};
constexpr Colour pink{"pink", "#F2A0F0"};
constexpr Colour blue{"blue", "#7CC4F8"};
constexpr Colour yellow{"yellow", "#E8D552"};
constexpr Colour peach{"peach", "#FFC4A0"};
constexpr Colour teal{"teal", "#5CCFC4"};
constexpr Colour violet{"violet", "#B9A2F0"};
constexpr Colour red{"red", "#F58C8C"};
constexpr Colour orange{"orange", "#FFAA45"};
constexpr Colour brown{"brown", "#C4A080"};
constexpr Colour spares[] = {orange, brown, red, teal, violet, yellow, blue, pink, peach, green};
}  // namespace palette

/// In `sign`, {} is the name of the colour. In `title` and `meaning` it is the rule's detail, and
/// an empty title is the kind's name.
struct LookRow {
  const RuleKind* kind;
  std::string_view sign;
  Colour colour;
  std::string_view meaning;
  std::string_view title = {};
  bool is_evident = false;
};

constexpr LookRow evident(const RuleKind& kind, std::string_view sign, std::string_view meaning) {
  return {&kind, sign, palette::grey, meaning, "", true};
}

constexpr LookRow named(const RuleKind& kind, std::string_view title, std::string_view meaning) {
  return {&kind, "", palette::blue, meaning, title};
}

constexpr LookRow look_rows[] = {
    named(rule::rising_diagonal, "", "no digit repeats from bottom left to top right"),
    named(rule::falling_diagonal, "", "no digit repeats from top left to bottom right"),
    named(rule::antiknight, "", "cells a knight's move apart differ"),
    named(rule::antiking, "", "cells a king's move apart differ"),
    named(rule::disjoint_groups, "", "cells at the same place in their boxes differ"),
    named(rule::windoku, "", "no digit repeats in a shaded window"),
    named(rule::banned_difference, "no {}", "there is no {}"),
    named(rule::banned_ratio, "no {}", "there is no {}"),
    named(rule::banned_sum, "no {}", "there is no {}"),
    named(rule::mixed_blocks, "each 2x2 mixes {}", "each 2x2 block mixes {}"),
    {&rule::extra_region, "{} cells", palette::grey, "no digit repeats in one region"},
    evident(rule::cage, "cage", "its digits differ, and add up to its number if it has one"),
    {&rule::sum, "dotted cage", palette::black, "its digits add up to its number",
     "sum, repeats allowed"},
    evident(rule::quadruple, "circle with digits", "they are all in the cells round it"),
    {&rule::look_and_say, "{} cage", palette::red, "its label says how often each digit is in it"},
    {&rule::counting_circles, "{} circles", palette::violet, "a digit d is in just d of them"},
    {&rule::clone, "{} cells", palette::peach,
     "the shapes hold the same digits in the same places"},
    {&rule::same_values, "{} cells", palette::teal, "the parts hold the same digits in any order"},
    evident(rule::odd, "grey circle", "the digit is odd"),
    evident(rule::even, "grey square", "the digit is even"),
    {&rule::column_indexer, "{} cells", palette::red,
     "the digit gives the column in which this row holds this column's number"},
    {&rule::row_indexer, "{} cells", palette::blue,
     "the digit gives the row in which this column holds this row's number"},
    {&rule::box_indexer, "{} cells", palette::green,
     "the digit gives the place at which this box holds this place's number"},
    evident(rule::maximum, "arrows out of a cell", "it is greater than the cells they point to"),
    evident(rule::minimum, "arrows into a cell", "it is less than the cells they come from"),
    evident(rule::difference, "white dot", "the digits differ by its number, or else by 1"),
    evident(rule::ratio, "black dot", "one digit is the other times its number, or else times 2"),
    evident(rule::pair_sum, "X or V", "the digits add up to 10 or to 5"),
    evident(rule::greater_than, "thermometer", "digits rise from the bulb"),
    evident(rule::thermometer, "thermometer", "digits rise from the bulb"),
    {&rule::slow_thermometer, "{} line with a hollow bulb", palette::grey,
     "digits never fall from the bulb"},
    {&rule::palindrome, "{} line", palette::slate, "it reads the same from both ends"},
    {&rule::whisper, "{} line", palette::green, "neighbours on it differ by {} or more",
     "whisper, {} or more apart"},
    {&rule::renban, "{} line", palette::pink, "its digits are an unbroken run, in any order"},
    {&rule::nabner, "{} line", palette::yellow, "no two of its digits are equal or consecutive"},
    {&rule::group_line, "{} line", palette::teal, "{}", "{}"},
    {&rule::sequence_line, "{} line", palette::brown, "its digits go in equal steps"},
    {&rule::between_line, "{} line between circles", palette::grey,
     "its digits lie strictly between those in the circles"},
    {&rule::lockout_line, "{} line between diamonds", palette::blue,
     "the diamonds differ by {} or more, and its digits lie outside their range",
     "lockout, ends {} or more apart"},
    {&rule::step_relation, "{} line from a dot", palette::orange, "{}", "next digit {}"},
    {&rule::pairs_relation, "{} line from a dot", palette::red, "{}", "any later digit {}"},
    evident(rule::arrow, "arrow", "its digits add up to the number in its circle or pill"),
    {&rule::double_arrow, "{} line between circles", palette::red,
     "its digits add up to the sum of those in the circles"},
    {&rule::zipper, "{} line", palette::violet,
     "digits equally far from its middle have one sum, which is the middle digit if there is one"},
    {&rule::region_sum_line, "{} line", palette::blue,
     "the borders of the regions cut it into pieces with one sum"},
    evident(rule::little_killer, "number with an arrow", "the diagonal adds up to it"),
    {&rule::sandwich, "number outside", palette::black,
     "the digits between the least and the greatest add up to it"},
    {&rule::x_sum, "number in a circle", palette::black,
     "the first X digits add up to it, where X is the first digit"},
    {&rule::skyscraper, "number in a square", palette::black,
     "so many digits are greater than all before them"},
    {&rule::numbered_room, "number in a diamond", palette::black,
     "it is the X-th digit, where X is the first"},
};

std::string spell_set(DigitSet set, int side) {
  std::vector<int> digits;
  for (const int digit : Members(set & first_digits(side))) digits.push_back(digit + 1);
  return digits.empty() ? "none" : fmt::to_string(fmt::join(digits, side > 9 ? "," : ""));
}

std::string group_line_detail(const Rule& line, int side) {
  if (is_entropic(line)) return "entropic, any 3 in a row are low, middle and high";
  if (modulus_of(line) == 2) return "parity, odd and even take turns";
  if (modulus_of(line)) {
    return fmt::format("modular, any {0} in a row differ mod {0}", line.values[0]);
  }
  std::map<int, DigitSet> groups;
  for (int digit = 0; digit < side; ++digit) groups[line.values[digit + 1]] |= only(digit);
  std::vector<std::string> sets;
  sets.reserve(groups.size());
  for (const auto& [number, set] : groups) sets.push_back(spell_set(set, side));
  return fmt::format("any {} in a row differ in group {}", line.values[0], fmt::join(sets, " / "));
}

/// What of a rule's values belongs in the legend.
std::string detail_of(const Rule& rule, int side) {
  const RuleKind* const kind = rule.kind;
  if (kind == &rule::group_line) return group_line_detail(rule, side);
  if (kind == &rule::banned_difference || kind == &rule::banned_ratio ||
      kind == &rule::banned_sum) {
    return fmt::format("{} of {} between {}neighbours", kind->name.substr(kind->name.find(' ') + 1),
                       rule.values[0], rule.cells.empty() ? "" : "unmarked ");
  }
  const bool is_relation = kind == &rule::step_relation || kind == &rule::pairs_relation;
  if (!is_relation && kind != &rule::mixed_blocks) {
    return rule.values.empty() ? "" : std::to_string(rule.values[0]);
  }
  std::vector<std::string> sets;
  sets.reserve(rule.values.size());
  for (const int set : rule.values) {
    sets.push_back((is_relation ? fmt::format("{}\u2192", sets.size() + 1) : "") +
                   spell_set(set, side));
  }
  return fmt::to_string(fmt::join(sets, is_relation ? " " : " / "));
}

LookRow row_for(const Rule& rule) {
  const LookRow* const found = std::ranges::find(look_rows, rule.kind, &LookRow::kind);
  if (found == std::end(look_rows)) {
    constexpr std::string_view signs_by_mark[] = {"",       "{} cage", "{} cells",
                                                  "{} dot", "{} line", "number outside"};
    return {rule.kind, signs_by_mark[static_cast<int>(rule.kind->mark)], palette::orange,
            rule.kind->name};
  }
  if (rule.kind == &rule::pair_sum && rule.values[0] != 5 && rule.values[0] != 10) {
    return {rule.kind, "number on an edge", palette::black, "the digits add up to it", "their sum"};
  }
  LookRow row = *found;
  if (rule.kind == &rule::group_line && is_entropic(rule)) row.colour = palette::peach;
  if (rule.kind == &rule::group_line && modulus_of(rule) == 2) row.colour = palette::red;
  return row;
}

/// Each such rule is a set of its own, which only its colour can show.
bool needs_own_colour(const Rule& rule, Layout layout) {
  if (rule.kind == &rule::extra_region) return parts_of(rule.cells, layout).size() > 1;
  return rule.kind == &rule::clone || rule.kind == &rule::same_values ||
         rule.kind == &rule::counting_circles;
}

}  // namespace

std::string as_sentence(std::string text) {
  text[0] = to_upper(text[0]);
  return text + '.';
}

Legend::Legend(const Variant& variant, Layout layout) {
  for (const Rule& rule : variant.rules) {
    const LookRow row = row_for(rule);
    const std::string detail = detail_of(rule, layout.side());
    const auto sign_in = [&](Colour colour) {
      return fmt::format(fmt::runtime(row.sign), colour.name);
    };
    Look look{sign_in(row.colour),
              fmt::format(fmt::runtime(row.title.empty() ? rule.kind->name : row.title), detail),
              fmt::format(fmt::runtime(row.meaning), detail), row.colour, row.is_evident};
    look.stands_alone = needs_own_colour(rule, layout);
    const auto same = std::ranges::find_if(looks_, [&](const Look& earlier) {
      return !look.stands_alone && !earlier.stands_alone && earlier.title == look.title &&
             earlier.meaning == look.meaning;
    });
    look_of_rule_.push_back(same - looks_.begin());
    if (same != looks_.end()) continue;
    for (const Colour spare : palette::spares) {
      if (sign_in(spare) == row.sign || std::ranges::count(looks_, look.sign, &Look::sign) == 0) {
        break;
      }
      look.colour = spare;
      look.sign = sign_in(spare);
    }
    looks_.push_back(std::move(look));
  }
}

std::vector<std::string> Legend::captions() const {
  std::vector<std::string> captions;
  for (const Look& look : looks_) {
    if (!look.is_evident) {
      captions.push_back((look.sign.empty() ? "" : look.sign + ": ") + look.title);
    }
  }
  return captions;
}

std::vector<std::string> Legend::sentences() const {
  std::vector<std::string> sentences;
  for (const Look& look : looks_) {
    std::string sentence = as_sentence((look.sign.empty() ? "" : look.sign + ": ") + look.meaning);
    if (std::ranges::count(sentences, sentence) == 0) sentences.push_back(std::move(sentence));
  }
  return sentences;
}

}  // namespace sudkit::writing
