#include "formats/variants/variant_lines.hpp"

#include <algorithm>
#include <utility>

#include "formats/characters.hpp"
#include "formats/text/line_scanner.hpp"
#include "formats/variants/compact_forms.hpp"
#include "formats/variants/samurai.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit::reading {
namespace {

/// A form that takes one word, or one line whose spaces mean nothing.
struct WordForm {
  bool (*looks_like)(std::string_view);
  Draft (*read)(std::string_view);
  RawGrid::Form form;
};

bool is_long_enough_for_killer(std::string_view text) {
  return text.size() > max_side && text.size() < 100 && looks_like_short_killer(text);
}

constexpr WordForm word_forms[] = {
    {looks_like_long_killer, read_long_killer, RawGrid::Form::section},
    {is_long_enough_for_killer, read_short_killer, RawGrid::Form::section},
    {looks_like_jigsaw, read_jigsaw, RawGrid::Form::section},
    {looks_like_samurai, read_samurai, RawGrid::Form::section},
};

const WordForm* form_of_word(std::string_view word) {
  const auto fits = [&](const WordForm& form) { return form.looks_like(word); };
  const WordForm* const form = std::ranges::find_if(word_forms, fits);
  return form == std::end(word_forms) ? nullptr : form;
}

struct FoundWord {
  const WordForm* form;
  std::string text;
  std::size_t offset;
};

/// The whole line if it is in one form, or else those of its words that are.
std::vector<FoundWord> find_words(std::string_view line) {
  const std::string_view text = without_comment(line);
  const auto offset = [&](std::string_view word) {
    return static_cast<std::size_t>(word.data() - line.data());
  };
  if (!contains(text, ' ') && !contains(text, '\t')) {
    const WordForm* const form = form_of_word(text);
    if (form == nullptr) return {};
    return {{form, std::string(text), offset(text)}};
  }
  std::string joined(text);
  std::erase_if(joined, [](char c) { return c == ' ' || c == '\t'; });
  if (const WordForm* const form = form_of_word(joined)) return {{form, joined, offset(text)}};
  return {};
}

}  // namespace

bool is_variant_line(std::string_view line) {
  return !is_comment(line) &&
         (has_iss_constraints(without_comment(line)) || !find_words(line).empty());
}

void VariantLines::add(std::string_view line, std::size_t number) {
  if (constraints_.is_continued_by(line) || has_iss_constraints(without_comment(line))) {
    return constraints_.add(line, number);
  }
  finish();
  for (const FoundWord& word : find_words(line)) {
    assembler_.add_grid(variant_grid({number, word.offset + 1}, word.form->form,
                                     [&] { return word.form->read(word.text); }));
  }
}

void VariantLines::pass(std::string_view line) {
  if (!constraints_.is_open() || is_comment(line)) return;
  if (trim(line, " \t.").empty() && trim(line).size() < min_side) return constraints_.add_gap();
  finish();
}

}  // namespace sudkit::reading
