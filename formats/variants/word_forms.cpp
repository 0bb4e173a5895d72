#include "formats/variants/word_forms.hpp"

#include <algorithm>

#include "formats/characters.hpp"
#include "formats/variants/compact_forms.hpp"
#include "formats/variants/line_words.hpp"
#include "formats/variants/links.hpp"
#include "formats/variants/samurai.hpp"
#include "formats/variants/solo.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit::reading {
namespace {

struct WordForm {
  enum class Spaces {
    end_it,
    mean_nothing,
    are_data,      ///< a link's `+` may have turned into one
    make_it_prose  ///< a title may cite it
  };

  bool (*looks_like)(std::string_view);
  Draft (*read)(std::string_view);
  Spaces spaces;
};

bool is_line_of_short_killer(std::string_view text) {
  return text.size() > max_side && text.size() < 100 && looks_like_short_killer(text);
}

constexpr WordForm word_forms[] = {
    {looks_like_link, read_link, WordForm::Spaces::are_data},
    {looks_like_short_link, read_short_link, WordForm::Spaces::make_it_prose},
    {is_whole_long_killer, read_long_killer, WordForm::Spaces::mean_nothing},
    {looks_like_solo, read_solo, WordForm::Spaces::end_it},
    {is_line_of_short_killer, read_short_killer, WordForm::Spaces::mean_nothing},
    {looks_like_jigsaw, read_jigsaw, WordForm::Spaces::mean_nothing},
    {looks_like_samurai, read_samurai, WordForm::Spaces::mean_nothing},
};

const WordForm* form_of_word(std::string_view word) {
  const auto fits = [&](const WordForm& form) { return form.looks_like(word); };
  const WordForm* const form = std::ranges::find_if(word_forms, fits);
  return form == std::end(word_forms) ? nullptr : form;
}

/// A record of a table that has no header may have an id before its puzzle, and quotes round it.
std::string_view field_in(std::string_view word) {
  // A comma is also one of a killer's pointers.
  if (word.size() == 81 || (!contains(word, ',') && !contains(word, ';'))) return word;
  const std::size_t end = word.substr(0, max_side).find_first_of(",;");
  const bool has_id = end != word.npos && is_id_word(trim(word.substr(0, end), "\""));
  for (const std::string_view field : {word.substr(has_id ? end + 1 : 0), word}) {
    if (form_of_word(trim(field, ",;\"")) != nullptr) return trim(field, ",;\"");
  }
  return word;
}

/// A grid of the line. One without a form is plain.
struct FoundWord {
  const WordForm* form;
  std::string text;
  const char* start;
};

/// The line without its spaces, if that is all in one form.
std::optional<FoundWord> as_one_word(std::span<const std::string_view> words) {
  std::string joined;
  for (const std::string_view word : words) joined += word;
  if (!are_equally_long(words) && !looks_like_long_killer(joined)) return std::nullopt;
  const WordForm* const form = form_of_word(joined);
  if (form == nullptr || form->spaces != WordForm::Spaces::mean_nothing) return std::nullopt;
  return FoundWord{form, std::move(joined), words[0].data()};
}

std::vector<FoundWord> find_words(std::string_view line) {
  const std::vector<std::string_view> words = split(without_comment(line));
  if (words.size() > 1) {
    if (std::optional<FoundWord> whole = as_one_word(words)) return {std::move(*whole)};
  }
  std::vector<FoundWord> found;
  for (const std::string_view written : words) {
    const std::string_view word = field_in(written);
    const WordForm* const form = form_of_word(word);
    const bool is_cells = word.size() > max_side && is_word_of_cells(word) && !has_lower_case(word);
    if (form != nullptr && (form->spaces != WordForm::Spaces::make_it_prose || words.size() == 1)) {
      found.push_back({form, std::string(word), word.data()});
    } else if (is_cells) {
      if (found.empty() || !is_solution_word(word)) {
        found.push_back({nullptr, std::string(word), word.data()});
      }
    } else if (!found.empty() && found.back().form != nullptr &&
               found.back().form->spaces == WordForm::Spaces::are_data) {
      found.back().text.assign(found.back().start, word.data() + word.size());
    }
  }
  if (std::ranges::any_of(found, &FoundWord::form)) return found;
  // A stray space leaves two halves of a killer, and neither looks like one.
  if (words.size() != 2) return {};
  std::string joined = std::string(words[0]).append(words[1]);
  if (!is_line_of_short_killer(joined)) return {};
  return {{form_of_word(joined), std::move(joined), words[0].data()}};
}

}  // namespace

bool has_variant_word(std::string_view line) { return !find_words(line).empty(); }

std::vector<RawGrid> grids_in_variant_words(std::string_view line, std::size_t number,
                                            const FoldedOptions& options, int depth) {
  const std::vector<FoundWord> words = find_words(line);
  std::vector<RawGrid> grids;
  for (const FoundWord& word : words) {
    const Position start{number, static_cast<std::size_t>(word.start - line.data()) + 1};
    const bool is_section =
        word.form != nullptr && word.form->spaces == WordForm::Spaces::mean_nothing;
    grids.push_back(
        variant_grid(start, is_section ? RawGrid::Form::section : RawGrid::Form::variant, [&] {
          return word.form != nullptr ? word.form->read(word.text)
                                      : draft_in_text(word.text, start, options, depth);
        }));
  }
  const std::string_view before = trim({line.data(), words.front().start}, " \t,;\"");
  if (is_id_word(before)) grids.front().id = trim(before, ":");
  return grids;
}

}  // namespace sudkit::reading
