#include <algorithm>

#include "formats/characters.hpp"
#include "formats/text/forms/block_form.hpp"
#include "formats/text/tidy.hpp"

namespace sudkit {
namespace {

/// Where the text goes on after `\begin{array}` or `\end{array}`, or npos.
std::size_t find_environment(std::string_view line, std::string_view command) {
  for (std::size_t at = line.find(command); at < line.find('%'); at = line.find(command, at + 1)) {
    const std::size_t start = at + command.size();
    const std::size_t end = line.find('}', start);
    if (end == line.npos) break;
    const std::string name = lower_case(trim(line.substr(start, end - start), "*"));
    if (name.ends_with("array") || name.ends_with("matrix") || name.ends_with("tabular") ||
        is_one_of("tabularx tblr sudoku sudoku-block", name)) {
      return end + 1;
    }
  }
  return line.npos;
}

std::size_t find_begin(std::string_view line) { return find_environment(line, "\\begin{"); }

/// Past the group that starts `text`, such as "{|c|c|}" or "[2pt]".
std::string_view after_group(std::string_view text) {
  int depth = 0;
  while (!text.empty()) {
    depth += contains("{[", text[0]) ? 1 : contains("}]", text[0]) ? -1 : 0;
    text.remove_prefix(1);
    if (depth <= 0) break;
  }
  return text;
}

/// Splits an environment's body at `&` and `\\`, and keeps of each cell what it prints.
class TableReader {
 public:
  /// The `sudoku` environment has bars between its cells, and a full stop after each row.
  explicit TableReader(bool has_bars) : has_bars_(has_bars) {}

  void add(const HeldLine& line, std::string_view text) {
    while (!text.empty() && text[0] != '%' && !ended_) {
      const Position position{line.number,
                              static_cast<std::size_t>(text.data() - line.text.data()) + 1};
      if (cell_.text.empty()) cell_.position = position;
      const char c = text[0];
      text.remove_prefix(1);
      if (c == '\\') {
        text = take_command(text);
      } else if (c == (has_bars_ ? '|' : '&')) {
        end_cell();
      } else if (has_bars_ && c == '.') {
        end_row();
      } else if (!contains(" \t{}$~", c)) {
        cell_.text += c;
      }
    }
  }

  std::vector<Row> finish() {
    end_row();
    return std::move(rows_);
  }

 private:
  std::string_view take_command(std::string_view text) {
    const std::size_t letters = std::ranges::find_if_not(text, is_letter) - text.begin();
    const std::string_view name = text.substr(0, std::max<std::size_t>(letters, 1));
    text.remove_prefix(name.size());
    if (name == "\\" || is_one_of("cr tabularnewline", name)) {
      end_row();
      return text.starts_with('[') ? after_group(text) : text;
    }
    ended_ = name == "end";
    if (is_one_of("cdot bullet square Box ast times circ _ ldots cdots dots", name)) {
      cell_.text += '.';
    }
    // Their first arguments print nothing.
    int hidden = is_one_of("multicolumn rule", name) ? 2 : 0;
    hidden += is_one_of(
                  "color textcolor cellcolor rowcolor colorbox phantom hphantom vphantom cline "
                  "hhline Xhline noalign hspace vspace",
                  name)
                  ? 1
                  : 0;
    if (hidden > 0 && text.starts_with('[')) text = after_group(text);
    for (; hidden > 0 && text.starts_with('{'); --hidden) text = after_group(text);
    return text;
  }

  void end_cell() {
    if (is_blank_word(cell_.text)) cell_.text = ".";
    cells_.push_back(std::move(cell_));
    cell_.text.clear();
  }

  void end_row() {
    if (!has_bars_ && (!cells_.empty() || !cell_.text.empty())) end_cell();
    if (has_bars_ && !cells_.empty()) cells_.erase(cells_.begin());
    if (!cells_.empty()) rows_.push_back(Row::of_cells(std::move(cells_)));
    cells_.clear();
  }

  bool has_bars_;
  bool ended_ = false;
  RawCell cell_;
  std::vector<RawCell> cells_;
  std::vector<Row> rows_;
};

bool is_ended(const HeldBlock& block) {
  return find_environment(block.lines.back().text, "\\end{") != std::string_view::npos;
}

bool read_array(const HeldBlock& block, const FoldedOptions& /*options*/,
                GridAssembler& assembler) {
  const HeldLine& first = block.lines.front();
  const std::size_t begin = find_begin(first.text);
  TableReader reader(first.text.find("{sudoku") != std::string::npos);
  std::string_view body = std::string_view(first.text).substr(begin);
  if (first.text.rfind("matrix", begin) == std::string::npos) {
    while (body.starts_with('{') || body.starts_with('[')) body = after_group(body);
  }
  reader.add(first, body);
  for (const HeldLine& line : std::span(block.lines).subspan(1)) reader.add(line, line.text);

  // A table of words, or with a whole puzzle in each cell, is no grid.
  std::vector<Row> rows = reader.finish();
  std::ptrdiff_t cells = 0;
  std::ptrdiff_t words = 0;
  for (const Row& row : rows) {
    cells += row.width;
    words += std::ranges::count_if(
        row.cells, [](const RawCell& cell) { return has_word(cell.text) || cell.text.size() > 9; });
  }
  if (cells < 3 * min_side || 8 * words > cells) return false;
  assembler.finish();
  for (Row& row : rows) assembler.add_row(std::move(row));
  assembler.finish();
  return true;
}

}  // namespace

const BlockForm latex_form{
    .opens = [](const HeldBlock&, std::string_view line,
                const GridAssembler&) { return find_begin(line) != line.npos; },
    .continues = [](const HeldBlock&,
                    std::string_view line) { return find_begin(line) == line.npos; },
    .is_whole = [](const HeldBlock& block, bool) { return is_ended(block); },
    .read = read_array,
};

}  // namespace sudkit
