// Any bytes must give entries without a crash, and every puzzle must survive being written and
// read.

#include <cstdint>
#include <cstdlib>
#include <vector>

#include "formats/puzzle_reader.hpp"
#include "formats/text/puzzle_writer.hpp"

namespace sudkit {
namespace {

void check(const Entry& entry) {
  const Puzzle& puzzle = entry.puzzle;
  if (!puzzle.shape().is_supported() || puzzle.size() != puzzle.grids() * puzzle.shape().cells()) {
    std::abort();
  }
  if (to_line(puzzle, entry.symbols).empty()) std::abort();
  if (puzzle.has_pencil_marks()) return;
  std::string text;
  write_puzzle(puzzle, {}, Format::csv, text);
  const std::vector<Entry> again =
      read_all(Source::text(text), "again", {puzzle.shape(), puzzle.grids() == 2});
  if (again.size() != 1 || again.front().failed() || again.front().puzzle != puzzle) std::abort();
}

}  // namespace
}  // namespace sudkit

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sudkit;
  const std::string text(data, data + size);
  for (const ReadOptions& options :
       {ReadOptions{}, ReadOptions{.pair = true}, ReadOptions{.shape = Shape{2, 2}},
        ReadOptions{.symbols = "012345678"}}) {
    const std::vector<Entry> entries = read_all(Source::text(text), "fuzz", options);
    if (entries.empty()) std::abort();
    for (const Entry& entry : entries) {
      if (!entry.failed()) check(entry);
    }
  }
  return 0;
}
