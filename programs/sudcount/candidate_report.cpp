#include "programs/sudcount/candidate_report.hpp"

#include "formats/json/json_list.hpp"
#include "formats/text/puzzle_writer.hpp"

namespace sudkit {
namespace {

std::string as_comments(std::string_view lines) {
  std::string comments;
  for (const char character : lines) {
    if (comments.empty() || comments.back() == '\n') comments += "# ";
    comments += character;
  }
  return comments;
}

}  // namespace

std::string candidate_grid(const CandidateCounts& counts, const Symbols& symbols) {
  const Puzzle& possible = counts.possible;
  std::string grid;
  write_solution(possible, possible, symbols, Format::grid, grid);
  if (possible.rules->is_plain()) return grid;
  const std::string line = to_line(possible, symbols);
  return as_comments(grid) + (line.empty() ? "# No text format holds this puzzle's rules." : line) +
         '\n';
}

std::string candidate_lists(const CandidateCounts& counts) {
  const Puzzle& possible = counts.possible;
  return json_list(possible.size(), [&](int cell) {
    return json_list(possible.side(), [&](int digit) {
      return counts.is_undecided(cell, digit) ? "null"
                                              : '"' + counts.of(cell, digit).to_string() + '"';
    });
  });
}

}  // namespace sudkit
