#include "formats/variants/variant_lines.hpp"

#include "formats/characters.hpp"
#include "formats/text/line_scanner.hpp"
#include "formats/variants/line_words.hpp"
#include "formats/variants/variant_grid.hpp"
#include "formats/variants/word_forms.hpp"

namespace sudkit::reading {

bool is_variant_line(std::string_view line) {
  return (has_variant_word(line) || has_iss_constraints(without_comment(line))) &&
         !is_comment(line);
}

void VariantLines::add(std::string_view line, std::size_t number) {
  if (constraints_.is_continued_by(line) || has_iss_constraints(without_comment(line))) {
    return constraints_.add(line, number);
  }
  finish();
  add_grids_of_line(grids_in_variant_words(line, number, options_, depth_), options_, assembler_);
}

void VariantLines::pass(std::string_view line) {
  if (!constraints_.is_open() || is_comment(line)) return;
  if (trim(line).empty()) return constraints_.add_gap();
  finish();
}

}  // namespace sudkit::reading
