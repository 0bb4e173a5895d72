#include "formats/sheets/book.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/run/ending.hpp"
#include "formats/sheets/pdf_sheet.hpp"
#include "formats/sheets/svg_sheet.hpp"
#include "formats/sheets/typesetter.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

/// More would have to be set too small to read.
constexpr std::size_t longest_title = 200;

bool is_control_character(char32_t code) {
  return code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 || code == 0x2029 ||
         code == 0xFFFE || code == 0xFFFF;
}

void check_page_options(const PageOptions& options) {
  if (options.per_page != 0 && std::ranges::count(per_page_choices, options.per_page) == 0) {
    throw Refusal(fmt::format("a page holds 1, 2, 4 or 6 puzzles, not {}", options.per_page));
  }
  std::size_t length = 0;
  for (std::string_view rest = options.title; !rest.empty(); ++length) {
    const char32_t code = take_character(rest);
    if (!is_control_character(code)) continue;
    throw Refusal(fmt::format("a title is one line of text, and cannot show U+{:04X}",
                              static_cast<std::uint32_t>(code)));
  }
  if (length > longest_title) {
    throw Refusal(fmt::format("a title has at most {} characters", longest_title));
  }
}

std::string caption_of(std::uint64_t number, const Puzzle& puzzle, std::string_view grade) {
  const int clues = puzzle.clues();
  std::string facts(grade);
  // A killer has no givens, but it is not without clues.
  if (clues > 0 || puzzle.rules->is_plain()) {
    facts += fmt::format("{}{} clue{}", facts.empty() ? "" : ", ", clues, clues == 1 ? "" : "s");
  }
  const std::string numbered = fmt::format("{}{}{}", number, facts.empty() ? "" : ": ", facts);
  if (puzzle.grids() == 1) return "Puzzle " + numbered;
  return "Pair " + numbered + ". The two grids differ in every cell.";
}

void refuse_if(const std::optional<std::string>& reason) {
  if (reason) throw Refusal(*reason);
}

}  // namespace

Book::Book(Format format, PageOptions options) : format_(format), options_(std::move(options)) {
  if (!is_drawn(format)) throw Refusal("a book is in svg or pdf");
  check_page_options(options_);
  if (format == Format::pdf) refuse_if(Typesetter().why_unprintable("1 " + options_.title));
}

std::optional<std::string> Book::why_no_room(std::uint64_t puzzles) const {
  if (puzzles <= most_puzzles - puzzles_.size()) return std::nullopt;
  return fmt::format("--format {} holds at most {} puzzles", name_of(format_), most_puzzles);
}

std::optional<std::string> Book::why_unprintable(const Symbols& symbols) const {
  if (format_ != Format::pdf || std::ranges::all_of(symbols.alphabet, is_ascii) ||
      symbols.alphabet == printable_alphabet_) {
    return std::nullopt;
  }
  std::optional<std::string> reason = Typesetter().why_unprintable(symbols.alphabet);
  if (!reason) printable_alphabet_ = symbols.alphabet;
  return reason;
}

void Book::add(std::uint64_t number, const Puzzle& puzzle, const Puzzle* solution,
               const Symbols& symbols, std::string_view grade) {
  add({.puzzle = puzzle,
       .symbols = symbols,
       .caption = caption_of(number, puzzle, grade),
       .shows_pencil_marks = true});
  if (solution == nullptr) return;
  solutions_.push_back({puzzle, *solution, symbols, fmt::format("Solution {}", number)});
}

void Book::add(Figure figure) {
  refuse_if(why_no_room(1));
  refuse_if(why_unprintable(figure.symbols));
  puzzles_.push_back(std::move(figure));
}

std::string Book::bytes(const Budget& budget) const {
  std::string file =
      (format_ == Format::pdf ? draw_pdf : draw_sheets)({puzzles_, solutions_}, options_, budget);
  if (budget.spent()) file.clear();
  return file;
}

}  // namespace sudkit
