#include "formats/json/document_parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/characters.hpp"
#include "formats/field_names.hpp"
#include "formats/json/list_rows.hpp"
#include "formats/json/open_lists.hpp"
#include "formats/json/record_facts.hpp"
#include "formats/variants/setter_json.hpp"

namespace sudkit {
namespace {

using Kind = Value::Kind;

constexpr std::string_view closers = "]})|";
constexpr std::string_view item_starts = "[{(\"'";

/// A record that our own programs write where there is no grid to show.
bool is_answer_without_grid(const Value& record) {
  const auto has = [&](std::string_view key) {
    return std::ranges::count(record.items, key, &Value::key) > 0;
  };
  return has("status") && (has("error") || has("solution") || has("count"));
}

}  // namespace

void DocumentParser::open(Opening opening, const Piece& line) {
  opening_ = std::move(opening);
  first_line_ = line.start.line;
  indent_ = line.start.column == 1 ? line.text.find_first_not_of(" \t") : indent_;
  in_json_lines_ = in_json_lines_ && opening_.head == "{";
  is_open_ = true;
  after_gap_ = after_fault_ = false;
  skip_ = Skip::none;
  released_at_weight_ = 0;
  lexer_ = {};
}

void DocumentParser::add(Piece& piece) {
  if (piece.start.column == 1 && piece.start.line != first_line_ && ends_before(piece)) return;
  while (is_open_) {
    if (skip_ != Skip::none) skip(piece);
    if (skip_ != Skip::none || !is_open_) return;
    Token* const token = lexer_.next(piece);
    if (token == nullptr) return;
    take(*token, piece);
  }
}

/// Closes a document that this line shows to be over.
bool DocumentParser::ends_before(const Piece& line) {
  const std::string_view text = trim(line.text);
  const bool after_gap = std::exchange(after_gap_, text.empty());
  if (text.empty() || !lexer_.is_between_tokens()) return false;
  const bool is_outdented = static_cast<std::size_t>(text.data() - line.text.data()) <= indent_;
  const auto is_next_document = [&] {
    const std::optional<Opening> next = find_opening(line, *context_.options);
    return next && next->head == opening_.head &&
           (!opening_.is_bare || next->head == "{" || (next->is_bare && next->head[0] == '='));
  };
  if (skip_ != Skip::none) {
    return skip_ends_before(text, is_outdented,
                            (is_outdented || !opening_.is_bare) && is_next_document());
  }

  const std::span<const Value> open = tree_.open();
  const char last = tree_.last_token();
  if (open.size() == 1 && contains("[{(", last) && !starts_like_data(text)) {
    tree_.keep_open(0);  // a block of code
    is_open_ = false;
    return true;
  }
  if (!is_outdented || contains(closers, text[0])) return false;
  const bool starts_anew = (opening_.head != "{" || !awaits_record()) && is_next_document();
  if (!in_json_lines_ && !starts_anew && !is_other_text(text, after_gap)) return false;
  finish();
  return true;
}

bool DocumentParser::awaits_record() {
  const Value& list = tree_.open().back();
  if (tree_.last_token() == ':') return true;
  if (tree_.innermost_bracket() == '{') return false;
  if (!list.items.empty()) return list.items.back().kind == Kind::record;
  return list.is_released || list.key.ends_with('s') || role_of(list.key) > Role::grid;
}

/// Whether a line that is not indented cannot be the next part of the open document.
bool DocumentParser::is_other_text(std::string_view text, bool after_gap) {
  const char last = tree_.last_token();
  // A stray bracket in a row looks like the start of a list of cells.
  const bool may_be_stray =
      tree_.open().size() == 1 && !opening_.is_bare && is_list_of_cells(tree_.open().front());
  if (may_be_stray && (after_gap || !starts_like_data(text))) return true;
  if (contains(item_starts, text[0]) || contains("#%/,;", text[0]) || last == '|') return false;
  return contains(closers, last) ||
         (after_gap && last == 'v' && (has_word(text) || !contains(text, ' ')));
}

bool DocumentParser::skip_ends_before(std::string_view text, bool is_outdented,
                                      bool is_next_document) {
  const bool goes_on = skip_ == Skip::document ? opening_.is_bare && contains("\"'", text[0])
                                               : contains(item_starts, text[0]);
  if (!is_next_document && (!is_outdented || goes_on)) return false;
  finish();
  return true;
}

void DocumentParser::take(Token& token, Piece& piece) {
  constexpr std::size_t release_step = 5'000;
  if (tree_.last_token() == '{' && begins_next_setter_json(tree_.open(), token.text)) {
    const Position start = tree_.open().back().position;
    Token key = token;  // it lies in the lexer, which `recover` resets
    recover(start, "found the next puzzle, expected the rest of this one");
    resume_record(start);
    tree_.add(key);
    return;
  }
  const bool opens_record = token.kind == Token::Kind::sign && token.text == "{";
  const bool cuts_grid = opens_record && tree_.open().size() > 1 &&
                         tree_.innermost_bracket() == '[' && is_within_grid(tree_.open());
  if (std::optional<std::string> cause =
          cuts_grid ? "found '{', expected the rest of a grid" : tree_.add(token)) {
    const Position position = token.position;
    recover(position, std::move(*cause));
    // The record before it lacks its end, but this one may be whole.
    if (opens_record && skip_ == Skip::record) resume_record(position);
    return;
  }
  after_fault_ = after_fault_ && token.kind == Token::Kind::sign;
  if (const std::optional<Value> document = tree_.take_document()) {
    is_open_ = false;
    in_json_lines_ = opening_.head == "{" && piece.start.line == first_line_;
    return deliver(*document);
  }
  if (tree_.weight() < std::min(2 * released_at_weight_ + release_step, max_held_values + 1)) {
    return;
  }
  release();
  if (tree_.weight() > max_held_values - release_step) {
    recover(token.position,
            fmt::format("this item holds more values than the limit of {}", max_held_values));
    release();
  }
}

/// Its cells and rules are records too, so the next puzzle is known by its first key.
void DocumentParser::skip_setter_json(Piece& piece) {
  const std::size_t at = std::min(piece.text.find(first_key_), piece.text.size());
  piece = piece.after(at);
  if (!piece.text.empty()) resume_record(piece.start);
}

void DocumentParser::resume_record(Position position) {
  Token bracket{Token::Kind::sign, position, "{"};
  tree_.add(bracket);
  skip_ = Skip::none;
}

void DocumentParser::skip(Piece& piece) {
  if (skip_ == Skip::setter_json) return skip_setter_json(piece);
  for (std::size_t at = 0; at < piece.text.size(); ++at) {
    const char c = piece.text[at];
    if (c == ' ' || c == '\t') continue;
    const char last = std::exchange(last_skipped_, c);
    const bool resumes = skip_ == Skip::document ? c == '{' && last == '}' && opening_.head == "{"
                         : skip_ == Skip::record ? c == '{' && last != ':' && last != '['
                         : skip_ == Skip::grid   ? c == '[' && last == '['
                         : skip_ == Skip::list   ? c == '['
                                                 : c == ',';
    if (!resumes) continue;
    piece = piece.after(at);
    is_open_ = skip_ != Skip::document;
    if (Token bracket{Token::Kind::sign, piece.start, "["}; skip_ == Skip::grid) tree_.add(bracket);
    skip_ = Skip::none;
    return;
  }
  piece = piece.after(piece.text.size());
  if (piece.ends_line && skip_ == Skip::scalar) skip_ = Skip::none;
}

void DocumentParser::recover(Position position, std::string cause) {
  const std::span<Value> open = tree_.open();
  const bool is_first_string = open.size() == 1 && open[0].items.empty() &&
                               opening_.head.ends_with('[') && tree_.last_token() == '[';
  const std::size_t levels = open.size() == max_nesting ? 0
                             : is_first_string          ? 1
                                                        : levels_to_keep(open);
  after_fault_ = true;
  last_skipped_ = '}';
  lexer_ = {};
  if (levels == 0) return abandon(position, std::move(cause));

  Value& list = open[levels - 1];
  const auto whole = std::find_if(list.items.rbegin(), list.items.rend(),
                                  [](const Value& item) { return item.kind != Kind::fault; });
  const Value* const model = levels < open.size()         ? &open[levels]
                             : whole != list.items.rend() ? &*whole
                                                          : nullptr;
  if (model == nullptr || model->is_scalar()) {
    skip_ = Skip::scalar;
  } else if (levels < open.size() && !model->items.empty() &&
             reading::is_open_setter_json(open.subspan(levels))) {
    skip_ = Skip::setter_json;
    first_key_ = '"' + model->items.front().key + '"';
  } else if (model->kind == Kind::record ||
             (levels + 1 == open.size() && tree_.innermost_bracket() == '{')) {
    skip_ = Skip::record;
  } else {
    const bool is_nested =
        open.size() > levels + 1 || (!model->items.empty() && !model->items.front().is_scalar());
    skip_ = is_nested ? Skip::grid : Skip::list;
  }
  list.items.push_back({.kind = Kind::fault, .position = position, .text = std::move(cause)});
  tree_.keep_open(levels);
}

void DocumentParser::abandon(Position position, std::string cause) {
  released_at_weight_ = SIZE_MAX;
  release();
  assembler_.add_failure(position, std::move(cause), context_.options->pair ? 2 : 1);
  // A list that is left open takes in the puzzles after it.
  Grids grids;
  for (const Value& list : tree_.open()) {
    if (list.kind != Kind::list) break;
    for (const Value& item : list.items) {
      if (!item.is_scalar() && !is_list_of_cells(item)) find_puzzles(item, context_, grids);
    }
  }
  add_grids(grids);
  tree_.keep_open(0);
  skip_ = Skip::document;
}

void DocumentParser::release() {
  if (tree_.open().empty() || tree_.weight() == released_at_weight_) return;
  Grids grids;
  release_puzzles(tree_.open(), context_, grids);
  add_grids(grids);
  tree_.weigh_again();
  released_at_weight_ = tree_.weight();
}

void DocumentParser::finish() {
  if (!std::exchange(is_open_, false) || tree_.open().empty()) return;
  Piece end_of_line;
  if (Token* const token = lexer_.next(end_of_line)) tree_.add(*token);
  if (!after_fault_) {
    return abandon(tree_.open().back().position,
                   fmt::format("this '{}' is never closed", tree_.innermost_bracket()));
  }
  // The brackets that would close it were passed over with the faulty item.
  Value document = std::move(tree_.open().back());
  for (std::size_t level = tree_.open().size() - 1; level-- > 0;) {
    tree_.open()[level].items.push_back(std::move(document));
    document = std::move(tree_.open()[level]);
  }
  tree_.keep_open(0);
  deliver(document);
}

void DocumentParser::deliver(const Value& document) {
  const FoldedOptions& options = *context_.options;
  const Role role = opening_.name.empty() ? Role::unknown : role_of(opening_.name);
  if (role == Role::rule && !document.items.empty()) {
    return assembler_.add_failure(document.position, unknown_rule_error(opening_.name));
  }
  if (std::optional<Row> row = row_of_document(document, options)) {
    return assembler_.add_row(std::move(*row));
  }

  Grids grids;
  find_puzzles(document, context_, grids);
  if (document.kind == Kind::record && grids.empty() && !document.is_released) {
    if (is_answer_without_grid(document) || (!has_puzzles_ && read_facts(document).id == nullptr)) {
      if (!std::exchange(has_noted_, true)) {
        assembler_.add_note(
            fmt::format("the record in line {} holds no puzzle", document.position.line));
      }
    } else {
      grids.push_back(missing_puzzle(document, options));
    }
  }
  // `solution = [...]` after a puzzle, or a list beside it in the same line, is no second puzzle.
  const bool follows = !last_list_.empty() &&
                       (role == Role::solution || last_list_.back().position.line == first_line_);
  if (follows && kinship_of(grids, last_list_, options) == Kinship::solution) grids.clear();
  last_list_ = document.kind == Kind::list && grids.size() <= 2 ? grids : Grids();
  assembler_.finish();
  add_grids(grids);
}

void DocumentParser::add_grids(Grids& grids) {
  has_puzzles_ = has_puzzles_ || !grids.empty();
  for (RawGrid& grid : grids) assembler_.add_grid(std::move(grid));
}

}  // namespace sudkit
