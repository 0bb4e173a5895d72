#include "formats/form_parser.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "formats/characters.hpp"
#include "formats/variants/compact_forms.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit {

void FormParser::add(Piece piece) {
  route(piece);
  if (is_holding()) whole_.saw(piece);
}

void FormParser::route(Piece piece) {
  if (skips_line_) {
    skips_line_ = !piece.ends_line;
    return;
  }
  std::string joined;
  if (!carried_.empty()) {
    joined = std::exchange(carried_, {}).append(piece.text);
    piece = {joined, carried_start_, piece.ends_line};
  }
  while (true) {
    if (xml_.is_open()) xml_.add(piece);
    if (documents_.is_open()) documents_.add(piece);
    if (xml_.is_open() || documents_.is_open()) return;
    if (XmlParser::opens(piece.text)) {
      text_.interrupt();
      whole_.let_go();
      xml_.open();
      continue;
    }
    std::optional<Opening> opening = find_opening(piece, options_);
    if (!opening || text_.claims(piece.text)) return add_text(piece);
    text_.interrupt();
    whole_.let_go();
    const std::size_t offset = opening->offset;
    documents_.open(std::move(*opening), piece);
    piece = piece.after(offset);
  }
}

void FormParser::add_text(const Piece& piece) {
  constexpr std::size_t longest_padding = 1000;
  if (piece.text.size() > max_line_bytes) {
    text_.interrupt();
    assembler_.add_failure(piece.start, "this line is longer than the limit of 1 MB");
    skips_line_ = !piece.ends_line;
  } else if (!piece.ends_line) {
    carried_ = piece.text;
    carried_start_ = piece.start;
  } else if (piece.start.column == 1) {
    text_.add(piece.text, piece.start.line);
  } else if (const std::string_view rest = trim(piece.text, " \t,;)]}\"'");
             !rest.empty() && rest != "." && !is_comment(rest)) {
    // Something follows a document in its last line.
    const std::string padding(std::min(piece.start.column - 1, longest_padding), ' ');
    text_.add(padding + std::string(piece.text), piece.start.line);
  }
}

void FormParser::pause() {
  if (documents_.is_open()) documents_.release();
  text_.pause();
  if (!grids_.empty()) whole_.settle();
}

void FormParser::stop_holding_batch() {
  const bool may_be_section = !text_.is_neutral() || !assembler_.is_neutral();
  if (!grids_.empty() && !may_be_section && !whole_.is_one_puzzle()) whole_.let_go();
}

void FormParser::finish() {
  if (!carried_.empty()) add({});
  documents_.finish();
  xml_.finish();
  text_.finish();
  whole_.settle();
}

bool FormParser::wants_unfinished(std::string_view line) const {
  // Whether a document goes on is decided at the start of a line, so that must be seen.
  constexpr std::size_t shortest_puzzle = 16;
  const std::string_view text = trim(line, " \t,");
  if (text.size() < shortest_puzzle && !text.ends_with('}') && !text.ends_with(']') &&
      !text.ends_with('>')) {
    return false;
  }
  return documents_.is_open() || xml_.is_open() || !carried_.empty() || contains("[{<", text[0]);
}

std::vector<RawGrid> grids_in_text(std::string_view text, Position start,
                                   const FoldedOptions& options, int depth) {
  constexpr int deepest_text = 3;
  if (std::vector<RawGrid> grids = grids_in_word(text, start, options);
      !grids.empty() && !reading::looks_like_jigsaw(text)) {
    for (RawGrid& grid : grids) reading::recognise_variant(grid, options);
    return grids;
  }
  if (depth > deepest_text) {
    return {RawGrid::failure(start, "strings are nested in strings deeper than the limit of 3")};
  }
  std::deque<RawGrid> grids;
  FormParser parser(options, grids, depth);
  const bool is_one_line = !contains(text, '\n');
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    parser.add({trim(text.substr(0, end), "\r"), {line, 1}});
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  parser.finish();
  const auto move_into_place = [&](Position& position) {
    position = {start.line, start.column + (is_one_line ? position.column - 1 : 0)};
  };
  for (RawGrid& grid : grids) {
    move_into_place(grid.position);
    for (RawCell& cell : grid.cells) move_into_place(cell.position);
    grid.id.clear();
  }
  return {std::move_iterator(grids.begin()), std::move_iterator(grids.end())};
}

}  // namespace sudkit
