#include "formats/sheets/grid_drawing.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/rules/kinds.hpp"
#include "formats/sheets/rule_signs.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

constexpr DigitSet odd_digits = 0x5555555555555555;
constexpr int no_region = -1;
constexpr int off_the_grid = -2;

}  // namespace

GridDrawing::GridDrawing(const Figure& figure, int grid)
    : figure_(figure),
      layout_(figure.puzzle.layout()),
      first_cell_(grid * layout_.cells()),
      variant_(figure.puzzle.rules->variants()[grid]),
      legend_(variant_, layout_) {}

int GridDrawing::region_at(Spot spot) const {
  const int cell = layout_.cell_at(spot);
  return cell < 0 ? off_the_grid
                  : std::max(no_region, figure_.puzzle.rules->region_of(first_cell_ + cell));
}

bool GridDrawing::has_stray_cells() const {
  return variant_.regions && std::ranges::min(*variant_.regions) < 0 &&
         std::ranges::max(*variant_.regions) >= 0;
}

std::vector<std::string> GridDrawing::key() const {
  std::vector<std::string> items = legend_.captions();
  if (has_stray_cells()) items.emplace_back("cream cells: in no region");
  return items;
}

void GridDrawing::draw(Point corner, double size, Canvas& canvas) const {
  const int rim = rim_for_clues(variant_, layout_);
  const double cell_size = size / (layout_.extent() + 2 * rim);
  canvas.enter(corner + Point{1, 1} * (rim * cell_size));
  CellPad pad(canvas, layout_, cell_size);
  const auto draw_layer = [&](Layer layer) {
    for (std::size_t index = 0; index < variant_.rules.size(); ++index) {
      draw_sign(variant_.rules[index], legend_[index].colour.code, layer, {variant_, pad});
    }
  };
  draw_regions(pad);
  draw_layer(Layer::shading);
  draw_layer(Layer::lines);
  draw_layer(Layer::thin_lines);
  draw_candidates(pad);
  draw_lines(size - 2 * rim * cell_size, canvas);
  draw_layer(Layer::marks);
  draw_digits(cell_size, canvas);
  canvas.leave();
}

/// What borders cannot show: the cells of no region, and the parts of a scattered one.
void GridDrawing::draw_regions(CellPad& pad) const {
  if (!variant_.regions) return;
  std::map<int, std::vector<int>> regions;
  for (int cell = 0; cell < layout_.cells(); ++cell) {
    regions[region_at(layout_.spot_of(cell))].push_back(cell);
  }
  for (const auto& [number, cells] : regions) {
    if (number == no_region) {
      if (has_stray_cells()) pad.shade(cells, {"#FFF6D8"});
    } else if (writing::parts_of(cells, layout_).size() > 1) {
      const std::string tag = pad.next_tag();
      for (const int cell : cells) pad.footnote(cell, tag);
    }
  }
}

/// A line is thick where it parts two regions.
void GridDrawing::draw_lines(double size, Canvas& canvas) const {
  const int extent = layout_.extent();
  std::vector<Stroke> thin;
  std::vector<Stroke> thick;
  const auto add_line = [&](int line, bool is_across) {
    const auto strokes_at = [&](int along) -> std::vector<Stroke>* {
      const int before = region_at(is_across ? Spot{line - 1, along} : Spot{along, line - 1});
      const int after = region_at(is_across ? Spot{line, along} : Spot{along, line});
      return before != after ? &thick : before != off_the_grid ? &thin : nullptr;
    };
    const auto point_at = [&](int along) {
      return is_across ? Point{size * along / extent, size * line / extent}
                       : Point{size * line / extent, size * along / extent};
    };
    for (int start = 0, end = 1; start < extent; ++end) {
      std::vector<Stroke>* const strokes = strokes_at(start);
      if (end < extent && strokes_at(end) == strokes) continue;
      if (strokes != nullptr) strokes->push_back({point_at(start), point_at(end)});
      start = end;
    }
  };
  for (int line = 0; line <= extent; ++line) {
    add_line(line, true);
    add_line(line, false);
  }
  const double weight = std::min(variant_.regions ? 1.3 : 0.7, size / extent / 12);
  canvas.strokes(thin, {"#888", weight / 3});
  canvas.strokes(thick, {"black", weight, Pen::Ends::square});
}

/// Some formats give odd and even cells as candidates.
void GridDrawing::draw_candidates(CellPad& pad) const {
  const Puzzle& puzzle = figure_.puzzle;
  const DigitSet all = puzzle.all_digits();
  Rule odd{&rule::odd};
  Rule even{&rule::even};
  std::vector<int> others;
  for (int cell = 0; cell < layout_.cells(); ++cell) {
    const DigitSet digits = puzzle.cells[first_cell_ + cell];
    if (digits == all || is_single(digits)) continue;
    (digits == (all & odd_digits)    ? odd.cells
     : digits == (all & ~odd_digits) ? even.cells
                                     : others)
        .push_back(cell);
  }
  if (puzzle.rules->is_plain() && !others.empty()) {
    if (figure_.shows_pencil_marks) draw_pencil_marks(pad);
    return;
  }
  for (const Rule& parity : {odd, even}) draw_sign(parity, "", Layer::shading, {variant_, pad});
  for (const int cell : others) {
    std::string text;
    for (const int digit : Members(puzzle.cells[first_cell_ + cell])) {
      text += (text.empty() || !figure_.symbols.alphabet.empty() ? "" : ",") +
              figure_.symbols.spell(digit);
    }
    pad.footnote(cell, text.empty() ? "none" : text);
  }
}

/// Each digit has its own place in the cell, as on a keypad.
void GridDrawing::draw_pencil_marks(CellPad& pad) const {
  const int across = static_cast<int>(std::ceil(std::sqrt(layout_.side())));
  const double step = 0.87 / across;
  for (int cell = 0; cell < layout_.cells(); ++cell) {
    const DigitSet digits = figure_.puzzle.cells[first_cell_ + cell];
    if (digits == figure_.puzzle.all_digits() || is_single(digits)) continue;
    if (digits == 0) pad.footnote(cell, "none");
    const Point first = pad.centre_of(cell) - Point{1, 1} * (step * (across - 1) / 2);
    for (const int digit : Members(digits)) {
      const int row = digit / across;
      pad.write(first + Point{step * (digit % across), step * row}, figure_.symbols.spell(digit),
                0.85 * step, 0.85 * step, "#444");
    }
  }
}

void GridDrawing::draw_digits(double cell_size, Canvas& canvas) const {
  const double font_size =
      cell_size * (display_width(figure_.symbols.spell(layout_.side() - 1)) > 1 ? 0.55 : 0.65) *
      (variant_.rules.empty() ? 1 : 0.9);
  std::vector<CentredText> digits;
  for (int cell = first_cell_; cell < first_cell_ + layout_.cells(); ++cell) {
    const Spot spot = layout_.spot_of(cell - first_cell_);
    const bool given = is_single(figure_.puzzle.cells[cell]);
    if (!given && figure_.solution.cells.empty()) continue;
    digits.push_back(
        {{(spot.column + 0.5) * cell_size, (spot.row + 0.5) * cell_size + 0.35 * font_size},
         figure_.symbols.spell(lowest((given ? figure_.puzzle : figure_.solution).cells[cell])),
         given ? "" : "#666",
         given});
  }
  canvas.centred_texts(digits, font_size);
}

}  // namespace sudkit
