#include "formats/text/line_scanner.hpp"

#include <algorithm>

#include "formats/characters.hpp"
#include "formats/text/fields.hpp"
#include "formats/text/frames.hpp"
#include "formats/text/resemblance.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

using Kind = ScannedLine::Kind;
using Tokens = std::vector<std::string_view>;

constexpr std::string_view cell_separators = " \t,;|\"'[]{}";
constexpr std::string_view word_separators = " \t,;|\"'[]{}()<>:=/&";

/// The "#" that starts a comment, which that of a spreadsheet's "#N/A" or "#REF!" does not.
std::size_t find_hash(std::string_view line) {
  const std::size_t hash = line.find('#');
  if (hash == line.npos) return hash;
  const std::string_view field = line.substr(hash, line.find_first_of(",;\t\" ", hash) - hash);
  const bool is_error_value =
      field == "#N/A" ||
      (field.size() > 4 && contains("!?", field.back()) && std::ranges::none_of(field, is_lower));
  return is_error_value && find_delimiter(line) != '\0' ? line.npos : hash;
}

/// "2024-01-15" would pass for ten cells.
bool starts_with_date(std::string_view line) {
  const Tokens parts = split(trim(line, " \t\"").substr(0, 10), "-");
  return parts.size() == 3 && parts[0].size() == 4 && parts[1].size() == 2 &&
         parts[2].size() == 2 && std::ranges::all_of(parts, is_number) &&
         (parts[0].starts_with("19") || parts[0].starts_with("20"));
}

/// "+---+---+" and "*-----*". A line of one blank mark alone may yet be an empty row.
bool is_rule(std::string_view line) {
  const bool has_corners = trim(line).starts_with("+--") && trim(line).ends_with("--+");
  if (has_corners && std::ranges::count_if(line, is_symbol) == 1) return true;  // with a slip in it
  const Tokens tokens = contains(line, '/') ? split(line, cell_separators) : Tokens();
  const bool are_empty_lists = std::ranges::count(tokens, "/") == std::ssize(tokens);
  if (are_empty_lists && std::ssize(tokens) >= min_side) return false;
  char mark = 0;
  bool mixed = false;
  for (const char c : line) {
    if (is_symbol(c)) return false;
    if (contains(cell_separators, c)) continue;
    mixed = mixed || !is_blank_mark(c) || (mark != 0 && c != mark);
    mark = c;
  }
  return mixed;
}

/// A spreadsheet's "5.0" or "5,00" as "5".
std::string_view without_decimals(std::string_view cell) {
  const std::size_t point = cell.find_first_of(".,");
  const bool whole = point != cell.npos && is_number(cell.substr(0, point)) &&
                     point + 1 < cell.size() && cell.find_first_not_of('0', point + 1) == cell.npos;
  return whole ? cell.substr(0, point) : cell;
}

/// Drops the words that follow the cells, such as "ED=2.3/1.2" or "Medium".
void drop_annotation(Tokens& tokens, bool delimited, ScannedLine& scanned) {
  const auto is_annotation = [&](std::string_view token) {
    if (token.size() < 2 || is_candidate_list(token)) return false;
    if (!std::ranges::all_of(
            token, [](char c) { return is_alphanumeric(c) || is_blank_mark(c) || !is_ascii(c); })) {
      return true;
    }
    return token.size() != tokens.front().size() && std::ranges::count_if(token, [](char c) {
                                                      return is_letter(c) && !may_be_blank(c);
                                                    }) >= 2;
  };
  if (tokens.empty()) return;
  auto first = std::find_if(tokens.begin() + 1, tokens.end(), is_annotation);
  // Between delimiters, a word with cells after it is a bad cell.
  if (delimited && !std::all_of(first, tokens.end(), [&](auto token) {
        return token.empty() || is_annotation(token);
      })) {
    first = tokens.end();
  }
  scanned.annotated = first != tokens.end();
  tokens.erase(first, tokens.end());
}

/// Cells between delimiters, where an empty one is a blank. False if the line is not like that.
bool read_delimited(std::string_view line, ScannedLine& scanned) {
  char delimiter = find_delimiter(line);
  if (delimiter == '\0' && contains(line, '|')) delimiter = '|';
  if (delimiter == '\0') return false;
  Tokens fields;
  if (delimiter == '|') {  // "||" is a thick bar, not an empty cell
    for (const std::string_view field : split(trim(line), "|")) fields.push_back(trim(field));
  } else {
    fields = split_fields(delimiter == ',' ? trim(line, " \t;") : line, delimiter).values;
  }
  if (std::ssize(fields) < min_side) return false;
  for (std::string_view& field : fields) field = without_decimals(field);
  drop_annotation(fields, true, scanned);
  const auto is_one_cell = [&](std::string_view field) {
    return field.find_first_of(cell_separators) == field.npos &&
           (field.size() <= 2 || std::ranges::none_of(field, is_blank_mark) || delimiter != '\t');
  };
  if (!std::ranges::all_of(fields, is_one_cell)) return false;
  if (delimiter == '|' && std::ranges::none_of(fields, &std::string_view::empty)) return false;
  scanned.set_cells(std::move(fields));
  scanned.delimited = delimiter != '|';
  return true;
}

/// Whether each token is a cell, as in "12 . 3" and "479 5 18", or a run of cells: "53. .7.".
bool tokens_are_cells(const Tokens& tokens) {
  const int count = static_cast<int>(tokens.size());
  const auto all = [&](auto test) { return std::ranges::all_of(tokens, test); };
  if (all([](std::string_view token) { return token.size() == 1; })) return true;
  if (count < min_side) return false;
  const bool even =
      all([&](std::string_view token) { return token.size() == tokens.front().size(); });
  if (count > 9) return !even || tokens.front().size() == 2 || all(is_candidate_list);
  if (!even) {
    return all([&](std::string_view token) {
      return token.size() == 1 || is_candidate_list(token) ||
             std::ranges::none_of(token, is_blank_mark);
    });
  }
  const auto is_padded = [](std::string_view token) {
    return token.size() == 2 &&
           (token[0] == '0' || (is_blank_mark(token[0]) && token[0] == token[1]));
  };
  const auto is_list = [&](std::string_view token) {
    return is_candidate_list(token) && token[0] != '0' && token.back() <= '0' + count &&
           (count > 4 || token.back() != '.');
  };
  return all(is_list) || (count > 5 && all(is_padded));
}

/// Cells between spaces or bars, or written together in groups.
void read_spaced(std::string_view line, ScannedLine& scanned) {
  Tokens tokens = split(line, cell_separators);
  if (std::ssize(tokens) >= min_side &&
      std::ranges::all_of(tokens, [](auto token) { return without_decimals(token) != token; })) {
    for (std::string_view& token : tokens) token = without_decimals(token);
  }
  drop_annotation(tokens, false, scanned);
  scanned.separated = tokens.size() > 1 && tokens_are_cells(tokens);
  if (scanned.separated) {
    scanned.cells = std::move(tokens);
    return;
  }
  for (const std::string_view token : tokens) {
    for (std::size_t index = 0; index < token.size(); ++index) {
      scanned.cells.push_back(token.substr(index, 1));
    }
  }
}

bool is_title(const ScannedLine& scanned, std::string_view symbols) {
  const int width = scanned.filled() + scanned.trailing_empty_cells;
  if (width < min_side) return true;
  const auto is_word = [&](std::string_view cell) {
    const bool numeric =
        std::ranges::all_of(cell, [](char c) { return is_digit(c) || may_be_blank(c); });
    return !numeric && !(is_candidate_list(cell) && (width > 9 || !is_letter(cell.back())));
  };
  std::string characters;
  int words = 0;
  int written = 0;
  for (const std::string_view cell : scanned.cells) {
    if (cell.size() == 1 && (cell != "/" || !scanned.separated)) characters += cell;
    if (cell.size() > 1 && is_word(cell)) ++words;
    if (!cell.empty()) ++written;
  }
  if (!scanned.separated) return !resembles_cells(characters, symbols);
  return words + count_misfits(characters, width, symbols) > std::max(1, width / 8) ||
         2 * words > written;
}

ScannedLine scan_uncommented(std::string_view line, const FoldedOptions& options) {
  ScannedLine scanned;
  if (is_rule(line)) return scanned;
  const Tokens words = split(line, word_separators);
  const PuzzleWords found = find_puzzle_word(words, options);
  // A 16x16 candidate grid can list all sixteen digits in one cell.
  const bool among_lists = words.size() > 9 && std::ranges::all_of(words, is_candidate_list);
  if (!found.puzzle.empty() && !among_lists) {
    scanned.kind = Kind::cells;
    scanned.word = found.puzzle;
    scanned.second_word = found.second;
    scanned.annotated = words.size() > 1;
    return scanned;
  }

  if (read_frame_with_spaces(line, scanned)) {
    scanned.kind = is_title(scanned, options.symbols) ? Kind::title : Kind::cells;
    return scanned;
  }
  if (!read_delimited(line, scanned)) read_spaced(line, scanned);
  if (scanned.cells.empty() && scanned.trailing_empty_cells == 0) return scanned;
  scanned.kind =
      starts_with_date(line) || is_title(scanned, options.symbols) ? Kind::title : Kind::cells;
  if (contains(line, '|') && !scanned.cells.empty()) {
    scanned.framed_width = framed_width(line, scanned.cells);
  }
  return scanned;
}

}  // namespace

void ScannedLine::set_cells(std::vector<std::string_view> all) {
  for (; !all.empty() && all.back().empty(); all.pop_back()) ++trailing_empty_cells;
  cells = std::move(all);
  separated = true;
}

bool is_comment(std::string_view line) {
  line = trim(line, " \t\"");
  return find_hash(line) == 0 || line.starts_with("//") || line.starts_with('%');
}

ScannedLine scan_line(std::string_view line, const FoldedOptions& options) {
  if (is_comment(line)) return {};
  // "#" ends the cells, but in "No. #3: 53..7" it comes before them.
  const std::size_t hash = find_hash(line);
  ScannedLine scanned = scan_uncommented(line.substr(0, hash), options);
  if (hash == line.npos || scanned.kind != Kind::title) return scanned;
  ScannedLine whole = scan_uncommented(line, options);
  return whole.word.empty() ? scanned : whole;
}

}  // namespace sudkit
