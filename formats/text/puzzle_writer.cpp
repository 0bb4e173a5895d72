#include "formats/text/puzzle_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "engine/run/ending.hpp"
#include "formats/iss_syntax.hpp"
#include "formats/text/cell_writer.hpp"
#include "formats/variant_writers/fpuzzles_writer.hpp"
#include "formats/variant_writers/iss_writer.hpp"
#include "formats/variant_writers/rule_forms.hpp"

namespace sudkit {
namespace {

bool has_cells_alone(Format format) {
  return format == Format::line || format == Format::csv || format == Format::grid;
}

/// What a reader could not tell from the cells; empty if there is nothing.
std::string beyond_cells(const Rules& rules) {
  if (rules.is_plain()) return "";
  for (const Variant& variant : rules.variants()) {
    if (variant.regions) return "irregular regions";
    if (!variant.rules.empty()) {
      return "the " + writing::name_and_place(variant.rules[0], rules.layout());
    }
  }
  return rules.layout().is_samurai() ? "" : "a grid without boxes";
}

/// Where ISS has no names for the cells, the givens come first as a plain line, if that is one word
/// and cannot be taken for letters that count from A.
bool begins_as_plain_line(Layout layout, const std::vector<DigitSet>& cells) {
  const auto is_figure = [](DigitSet digits) { return is_single(digits) && lowest(digits) < 9; };
  return layout.is_samurai() ||
         (layout.side() > largest_iss_side && layout.side() <= std::ssize(symbols_from_one) &&
          layout.shape().is_supported() && std::ranges::any_of(cells, is_figure));
}

std::string iss_line(const Puzzle& puzzle, int grid) {
  const Layout layout = puzzle.layout();
  const auto first = puzzle.cells.begin() + grid * layout.cells();
  std::vector<DigitSet> cells(first, first + layout.cells());
  std::string line;
  if (begins_as_plain_line(layout, cells)) {
    Puzzle givens{
        layout.is_samurai() ? Rules::of(layout, {Variant()}) : Rules::plain(layout.shape()),
        std::vector(cells.size(), puzzle.all_digits())};
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      if (is_single(cells[cell])) std::swap(cells[cell], givens.cells[cell]);
    }
    write_line(givens, Symbols::compact(layout.side()), line);
  } else {
    line = fmt::format(".Shape~{0}x{0}", layout.side());
  }
  return line + writing::iss_constraints(puzzle.rules->variants()[grid], layout, cells);
}

std::string iss_lines(const Puzzle& puzzle) {
  std::string text = iss_line(puzzle, 0);
  return puzzle.grids() == 1 ? text : text + '\n' + iss_line(puzzle, 1);
}

void write_cells(const Puzzle& puzzle, const Symbols& symbols, Format format, std::string& out) {
  if (format == Format::csv) return write_csv(puzzle, symbols, out);
  if (format == Format::grid) return write_framed(puzzle, symbols, out);
  write_line(puzzle, symbols, out);
  out += '\n';
}

/// Appends the text, or else gives what the format cannot hold.
std::string try_to_write(const Puzzle& puzzle, const Symbols& symbols, Format format,
                         std::string& out, const Puzzle* solution = nullptr) {
  if (has_cells_alone(format)) {
    std::string lost = beyond_cells(*puzzle.rules);
    if (puzzle.layout().is_samurai() && puzzle.has_pencil_marks()) {
      lost = "a samurai's pencil marks";
    }
    if (lost.empty()) write_cells(puzzle, symbols, format, out);
    return lost;
  }
  try {
    const std::string text =
        format == Format::iss ? iss_lines(puzzle) : writing::fpuzzles_json(puzzle, solution);
    out += (format == Format::link ? writing::sudokupad_link(text) : text) + '\n';
    return "";
  } catch (const Refusal& refusal) {
    return refusal.what();
  }
}

std::string explain_loss(const Puzzle& puzzle, Format format, std::string_view lost) {
  std::string unused;
  const auto holds = [&](Format other) { return try_to_write(puzzle, {}, other, unused).empty(); };
  return fmt::format("--format {} cannot hold {}; {}", name_of(format), lost,
                     holds(Format::iss)        ? "--format iss can"
                     : holds(Format::fpuzzles) ? "--format fpuzzles can"
                                               : "only --format svg or pdf can show this puzzle");
}

}  // namespace

Format default_format(const Rules& rules) {
  if (!beyond_cells(rules).empty()) return Format::iss;
  return rules.grids() == 2 && rules.is_plain() ? Format::csv : Format::line;
}

std::optional<std::string> why_unwritable(const SharedRules& rules, Format format) {
  if (is_drawn(format) || (rules->is_plain() && has_cells_alone(format))) return std::nullopt;
  const Puzzle blank = Puzzle::blank(rules);
  std::string unused;
  const std::string lost =
      try_to_write(blank, {}, format == Format::link ? Format::fpuzzles : format, unused);
  if (lost.empty()) return std::nullopt;
  return explain_loss(blank, format, lost);
}

void write_puzzle(const Puzzle& puzzle, const Symbols& symbols, Format format, std::string& out,
                  const Puzzle* solution) {
  if (puzzle.rules->is_plain() && has_cells_alone(format)) {
    return write_cells(puzzle, symbols, format, out);
  }
  const std::string lost = try_to_write(puzzle, symbols, format, out, solution);
  if (!lost.empty()) throw Refusal(explain_loss(puzzle, format, lost));
}

void write_solution(const Puzzle& solution, const Puzzle& puzzle, const Symbols& symbols,
                    Format format, std::string& out) {
  if (has_cells_alone(format)) return write_cells(solution, symbols, format, out);
  write_puzzle(holds_solution(format) ? puzzle : solution, symbols, format, out, &solution);
}

void write_with_solution(const Puzzle& puzzle, const Puzzle& solution, const Symbols& symbols,
                         Format format, std::string& out) {
  write_puzzle(puzzle, symbols, format, out, &solution);
  if (holds_solution(format)) return;
  if (format == Format::csv || format == Format::grid) {
    out += '\n';
    return write_cells(solution, symbols, format, out);
  }
  out.pop_back();
  const bool has_lists = puzzle.side() != 9 && puzzle.has_pencil_marks();
  const bool may_run_together = symbols.alphabet.empty() || has_lists || format == Format::iss;
  out += (may_run_together ? " # " : " ") + cells_line(solution, symbols) + '\n';
}

std::optional<std::string> unrecorded_box_note(Shape shape, Format format) {
  if ((format != Format::line && format != Format::csv) || !shape.is_supported() ||
      shape == default_shape(shape.side())) {
    return std::nullopt;
  }
  return fmt::format(
      "--format {0} does not record the {1} box; read it back with --box {1}, or write it with "
      "--format grid or --json",
      name_of(format), box_name(shape));
}

std::string to_line(const Puzzle& puzzle, const Symbols& symbols) {
  if (puzzle.rules->is_plain()) return cells_line(puzzle, symbols);
  std::string line;
  for (const Format format : {Format::line, Format::iss, Format::link}) {
    if (!try_to_write(puzzle, symbols, format, line).empty()) continue;
    line.pop_back();
    std::ranges::replace(line, '\n', ' ');
    break;
  }
  return line;
}

std::string to_line(const Puzzle& puzzle) {
  return to_line(puzzle, Symbols::compact(puzzle.side()));
}

std::string cells_line(const Puzzle& puzzle, const Symbols& symbols) {
  std::string line;
  write_line(puzzle, symbols, line);
  return line;
}

}  // namespace sudkit
