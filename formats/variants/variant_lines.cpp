#include "formats/variants/variant_lines.hpp"

#include <cstdint>
#include <cstring>

#include "formats/characters.hpp"
#include "formats/text/line_scanner.hpp"
#include "formats/variants/compact_forms.hpp"
#include "formats/variants/line_words.hpp"
#include "formats/variants/variant_grid.hpp"
#include "formats/variants/word_forms.hpp"

namespace sudkit::reading {
namespace {

/// Whether the line has what every form needs but jigsaws and samurai: a sign of its own, the dot
/// before a name or a host's last part, or the start of a link's data.
bool has_sign_of_rules(std::string_view line) {
  for (const char sign : {'~', ':', '#', '<', '>', '^', '`'}) {
    if (contains(line, sign)) return true;
  }
  for (std::size_t at = 0; at + 1 < line.size(); ++at) {
    // Eight cells at a time are passed over: only letters have this bit.
    constexpr std::uint64_t letter_bits = 0x4040404040404040;
    std::uint64_t eight = letter_bits;
    if (at + sizeof eight <= line.size()) std::memcpy(&eight, &line[at], sizeof eight);
    if ((eight & letter_bits) == 0) {
      at += sizeof eight - 1;
    } else if ((line[at] == 'N' && line[at + 1] == '4') ||
               (at > 0 && line[at - 1] == '.' && is_letter(line[at]) && is_letter(line[at + 1]))) {
      return true;
    }
  }
  return false;
}

/// A quick look, without allocating, that spares the lines of large plain batches a closer one.
bool may_state_rules(std::string_view line) {
  if (std::ssize(line) >= Layout::samurai().cells() || has_sign_of_rules(line)) return true;
  if (looks_like_jigsaw(line)) return true;
  // A jigsaw may also stand among other words, or be spread over words of one length.
  std::size_t like_first = 0;
  std::size_t first_length = 0;
  for (const char separator : {' ', '\t', ',', ';'}) {
    if (!contains(line, separator)) continue;
    for (std::size_t start = 0; start < line.size();) {
      const std::string_view word = line.substr(start, line.find(separator, start) - start);
      if (looks_like_jigsaw(trim(word, " ,;\""))) return true;
      if (start == 0) first_length = word.size();
      like_first += word.size() == first_length ? 1 : 0;
      start += word.size() + 1;
    }
  }
  return like_first > 2 && line.size() >= min_side * min_side + min_side - 1 && contains(line, ' ');
}

}  // namespace

bool is_variant_line(std::string_view line) {
  const std::string_view text = without_comment(line);
  return may_state_rules(text) && (has_variant_word(text) || has_iss_constraints(text)) &&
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
