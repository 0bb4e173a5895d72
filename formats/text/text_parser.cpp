#include "formats/text/text_parser.hpp"

#include <algorithm>
#include <utility>

#include "formats/bytes/line_reader.hpp"
#include "formats/characters.hpp"
#include "formats/field_names.hpp"
#include "formats/form_parser.hpp"
#include "formats/text/forms/hodoku.hpp"
#include "formats/text/forms/space_blanks.hpp"
#include "formats/text/frames.hpp"
#include "formats/text/tidy.hpp"

namespace sudkit {
namespace {

constexpr const char* unclosed_quote_error = "a quote in this record is never closed";

/// A whole puzzle among plain words, as large batches have it, needs no tidying.
bool is_plain_one_liner(std::string_view line) {
  std::size_t start = 0;
  std::size_t longest = 0;
  for (const char sign : {':', '+', '[', '<', '&'}) {
    if (contains(line, sign)) return false;
  }
  while (longest <= max_side && start + max_side < line.size()) {
    const std::size_t end = std::min(line.find(' ', start), line.size());
    longest = end - start;
    start = end + 1;
  }
  if (longest <= max_side) return false;
  const std::string_view word = line.substr(start - 1 - longest, max_side);
  return !contains(word, ',') && !contains(word, ';') && !contains(word, '\t') &&
         !contains(word, '|');
}

/// The one word before a puzzle, as in "a41f .3.51..9", unless it is a rating or a solution.
std::string id_before(std::string_view line, std::string_view puzzle) {
  const std::string_view before = trim(line.substr(0, puzzle.data() - line.data()), " \t,;:|\"");
  const bool is_id = before.size() < puzzle.size() && std::ranges::all_of(before, [](char c) {
                       return is_alphanumeric(c) || c == '-' || c == '_';
                     });
  return std::string(is_id ? before : "");
}

}  // namespace

void TextParser::add(std::string_view raw, std::size_t number) {
  if (add_variant(raw, number)) return block_.above.clear();
  if (is_neutral() && assembler_.add_word(raw, {number, 1})) return block_.above.clear();
  if (!fold(raw, number) || add_to_block(number)) return;
  block_.above = line_.substr(0, 80);
  if (is_in_other_section() || add_to_table(raw, number)) return;
  add_loose_line(line_, number);
}

void TextParser::pause() {
  if (form_ != nullptr && form_->is_whole(block_, true)) close_block();
  variants_.pause();
  assembler_.pause();
}

void TextParser::finish() {
  interrupt();
  if (table_ && table_->is_incomplete()) {
    assembler_.add_failure(table_->position(), unclosed_quote_error);
  }
  assembler_.finish();
}

bool TextParser::claims(std::string_view raw) const {
  if (in_other_section_ || form_ == &latex_form) return true;
  return table_ &&
         (table_->is_incomplete() || !contains("[{<", trim(raw).empty() ? ' ' : trim(raw)[0]));
}

bool TextParser::add_variant(std::string_view raw, std::size_t number) {
  const bool is_claimed =
      in_other_section_ || form_ == &latex_form || (table_ && table_->may_hold(raw));
  if (is_claimed || !variants_.takes(raw)) {
    variants_.pass(raw);
    return false;
  }
  close_block();
  assembler_.finish();
  variants_.add(raw, number);
  return true;
}

/// Leaves the folded line in `line_`. False if it is too damaged to say what it was.
bool TextParser::fold(std::string_view raw, std::size_t number) {
  constexpr int most_stray_controls = 4;
  options_.fold(raw, line_);
  const auto first = std::ranges::find_if(line_, is_binary);
  if (first == line_.end()) return true;
  if (std::ranges::count_if(line_, is_binary) > most_stray_controls) {
    const auto column = static_cast<std::size_t>(first - line_.begin()) + 1;
    close_block();
    assembler_.add_failure({number, column}, "found binary data, expected text");
    return false;
  }
  std::ranges::replace_if(line_, is_binary, foreign_character);
  return true;
}

/// A .sdk file keeps a game in progress in further sections after `[Puzzle]`.
bool TextParser::is_in_other_section() {
  const std::string_view text = trim(line_);
  if (text.starts_with('[') && text.ends_with(']') && text.size() > 2 &&
      std::ranges::all_of(text.substr(1, text.size() - 2), is_letter)) {
    const std::string name = lower_case(text);
    in_other_section_ =
        name == "[state]" || name == "[solution]" || (has_puzzle_section_ && name != "[puzzle]");
    has_puzzle_section_ = has_puzzle_section_ || name == "[puzzle]";
    assembler_.finish();
  }
  return in_other_section_;
}

bool TextParser::add_to_block(std::size_t number) {
  if (form_ != nullptr && !form_->continues(block_, line_)) close_block();
  if (is_neutral()) {
    for (const BlockForm* form :
         {&latex_form, &spaced_rows_form, &triples_form, &killer_rows_form, &samurai_rows_form}) {
      if (form_ == nullptr && form->opens(block_, line_, assembler_)) form_ = form;
    }
  }
  if (form_ == nullptr) return false;
  // A long gap says no more than a short one.
  const bool repeats_gap =
      line_.empty() && !block_.lines.empty() && block_.lines.back().text.empty();
  if (!repeats_gap) block_.lines.push_back({line_, number});
  held_bytes_ += repeats_gap ? 0 : line_.size() + 1;

  if (form_->is_whole(block_, false) || held_bytes_ > max_line_bytes) close_block();
  return true;
}

void TextParser::close_block() {
  if (form_ == nullptr) return;
  if (!std::exchange(form_, nullptr)->read(block_, options_, assembler_)) {
    for (HeldLine& line : block_.lines) add_loose_line(line.text, line.number);
  } else if (trim(block_.lines.back().text).empty()) {
    assembler_.add({}, "", block_.lines.back().number);
  }
  block_ = {};
  held_bytes_ = 0;
}

bool TextParser::add_to_table(std::string_view raw, std::size_t number) {
  if (!table_) return false;
  if (table_->drop_unclosed(line_, options_)) {
    assembler_.add_failure(table_->position(), unclosed_quote_error);
  }
  const CsvTable::Verdict verdict = table_->add(line_, raw, number, options_);
  if (verdict == CsvTable::Verdict::no_table) table_.reset();
  if (verdict == CsvTable::Verdict::no_table || verdict == CsvTable::Verdict::no_record) {
    return false;
  }
  if (verdict == CsvTable::Verdict::incomplete) return true;

  std::vector<RawGrid> grids;
  if (verdict == CsvTable::Verdict::puzzle) {
    grids =
        grids_in_text(options_.unfold(table_->field()), table_->position(), options_, depth_ + 1);
  }
  if (grids.empty()) {
    grids = {RawGrid::failure(table_->position(),
                              "found no puzzle in the column that the header names for it")};
  }
  const std::optional<std::string> rule = table_->stated_rule();
  for (RawGrid& grid : grids) {
    if (rule) grid.error = unknown_rule_error(*rule);
    grid.id = table_->id();
    assembler_.add_grid(std::move(grid));
  }
  return true;
}

/// False if the line was read on the way.
bool TextParser::tidy(std::string& line, std::size_t number) {
  remove_markup(line);
  if (!is_comment(line)) {
    std::optional<RawGrid> grid = read_hodoku_line(line, number);
    if (!grid) grid = read_line_with_spaces(line, number);
    if (grid) {
      assembler_.add_grid(std::move(*grid), 81);
      return false;
    }
    remove_row_name(line);
    tidy_frame(line);
    respell_cells(line);
    remove_side_text(line);
  }
  remove_candidate_marks(line);
  return true;
}

void TextParser::add_loose_line(std::string& line, std::size_t number) {
  if (!is_plain_one_liner(line) && !tidy(line, number)) return;
  const ScannedLine scanned = scan_line(line, options_);
  if (!scanned.second_word.empty()) return add_two_puzzles(scanned, line, number);
  if (!scanned.word.empty()) {
    const auto column = static_cast<std::size_t>(scanned.word.data() - line.data()) + 1;
    if (assembler_.add_word(scanned.word, {number, column}, id_before(line, scanned.word))) return;
  }
  if (scanned.kind == ScannedLine::Kind::title) {
    if (std::optional<CsvTable> table = CsvTable::from_header(line)) table_ = std::move(table);
  }
  assembler_.add(scanned, line, number);
}

void TextParser::add_two_puzzles(const ScannedLine& scanned, std::string_view line,
                                 std::size_t number) {
  Row first = Row::from(scanned, line, number);
  Row second = Row::from({.word = scanned.second_word}, line, number);
  if (!options_.pair) {
    return assembler_.add_failure(second.position, std::string(second_puzzle_error));
  }
  assembler_.add_pair(std::move(first), std::move(second));
}

}  // namespace sudkit
