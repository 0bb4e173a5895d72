// Any bytes must give entries without a crash, and every puzzle must survive being written and
// read. The rules of a variant are built as it is read. The first byte chooses the options and what
// the rest is wrapped in, so that each parser is reached without the fuzzer having to find its
// opening or a checksum.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "engine/rules/kinds.hpp"
#include "formats/characters.hpp"
#include "formats/form_parser.hpp"
#include "formats/puzzle_reader.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "formats/variants/lz_string.hpp"
#include "tests/support/gzipped.hpp"

namespace sudkit {
namespace {

void check(const Entry& entry) {
  const Puzzle& puzzle = entry.puzzle;
  const auto has_other_digits = [&](DigitSet set) { return (set & ~puzzle.all_digits()) != 0; };
  if (puzzle.size() != puzzle.rules->cells() ||
      std::ranges::any_of(puzzle.cells, has_other_digits)) {
    std::abort();
  }
  if (!puzzle.rules->is_plain()) return;
  if (!puzzle.shape().is_supported()) std::abort();
  if (to_line(puzzle, entry.symbols).empty()) std::abort();
  if (puzzle.has_pencil_marks()) return;
  std::string text;
  write_puzzle(puzzle, {}, Format::csv, text);
  const std::vector<Entry> again =
      read_all(Source::text(text), "again", {puzzle.shape(), puzzle.grids() == 2});
  if (again.size() != 1 || again.front().failed() || again.front().puzzle != puzzle) std::abort();
}

std::string wrapped(const std::string& text, int choice) {
  switch (choice) {
    case 1:
      return "{\"puzzle\":" + text + '}';
    case 2:
      return "[\"..3..1....2..4..\"," + text;
    case 3:
      return "<?xml version='1.0'?><opensudoku>" + text;
    case 4:
      return "\\begin{array}{c}" + text + "\\end{array}";
    case 5:
      return "id,puzzle,rules\n" + text;
    case 6:
      return test::gzipped(text) + text.substr(0, text.size() % 32);
    case 7:
      return "\xFF\xFE" + text;
    case 8:
      return "https://sudokupad.app/?puzzleid=fpuzzles" + lz_compress(text);
    case 9:
      return "N4Ig" + text;
    case 10:
      return R"({"size":4,"grid":[[{},{},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{}]],)" +
             text + '}';
    case 11:
      return R"({"formatVersion":"1.5.0","puzzle":{"size":4,"constraints":[{"type":)" + text +
             "}]}}";
    case 12:
      return ".Shape~4x4" + text;
    case 13:
      return std::string(369, '.') + text;
    default:
      return text;
  }
}

/// As from a pipe whose writer pauses after every few bytes, so that lines come in pieces.
void read_in_pieces(const std::string& text, const ReadOptions& options) {
  const FoldedOptions folded(options);
  std::deque<RawGrid> grids;
  FormParser parser(folded, grids);
  std::size_t number = 0;
  for (const std::string_view line : split(text, "\n")) {
    Piece piece{line, {++number, 1}};
    for (const std::size_t step = 1 + text.size() % 23; piece.text.size() > step;
         piece = piece.after(step)) {
      parser.add({piece.text.substr(0, step), piece.start, false});
      parser.pause();
    }
    parser.add(piece);
    parser.pause();
  }
  parser.finish();
}

}  // namespace
}  // namespace sudkit

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sudkit;
  if (size == 0) return 0;
  const std::array<ReadOptions, 6> choices{ReadOptions{},
                                           ReadOptions{.pair = true},
                                           ReadOptions{.shape = Shape{2, 2}},
                                           ReadOptions{.symbols = "012345678"},
                                           ReadOptions{.symbols = "12γ🍎"},
                                           ReadOptions{.rules = {{&rule::windoku}}}};
  const ReadOptions& options = choices[data[0] / 16 % choices.size()];
  const std::string text = wrapped(std::string(data + 1, data + size), data[0] % 16);
  const std::vector<Entry> entries = read_all(Source::text(text), "fuzz", options);
  if (entries.empty()) std::abort();
  for (const Entry& entry : entries) {
    if (!entry.failed()) check(entry);
  }
  if (data[0] >= 128) read_in_pieces(text, options);
  return 0;
}
