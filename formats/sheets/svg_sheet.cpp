#include "formats/sheets/svg_sheet.hpp"

#include <fmt/format.h>

#include <span>
#include <stdexcept>

#include "formats/unicode.hpp"

namespace sudkit {
namespace {

// In millimetres.
constexpr double page_width = 210;
constexpr double page_height = 297;
constexpr double margin = 15;
constexpr double gutter = 10;
constexpr double caption_height = 6;

std::string escaped(std::string_view text) {
  std::string safe;
  for (const char c : to_utf8(text)) {
    if (c == '<' || c == '>' || c == '&') {
      safe += fmt::format("&#{};", static_cast<int>(c));
    } else {
      safe += !is_ascii(c) || (c >= ' ' && c <= '~') ? c : '?';
    }
  }
  for (const std::string_view forbidden : {"\uFFFE", "\uFFFF"}) {
    for (std::size_t at = 0; (at = safe.find(forbidden, at)) != safe.npos;) {
      safe.replace(at, forbidden.size(), "?");
    }
  }
  return safe;
}

struct PageLayout {
  int columns;
  int rows;
};

/// As many to a page as leaves cells large enough to write in.
PageLayout layout_for(const Puzzle& puzzle, std::size_t figures) {
  const int side = puzzle.side();
  if (puzzle.grids() == 2) return {1, 3};
  if (side > 16 || figures == 1) return {1, 1};
  return side > 10 || figures == 2 ? PageLayout{1, 2} : PageLayout{2, 3};
}

class Sheets {
 public:
  void add_section(std::span<const Figure> figures) {
    const std::size_t total = figures.size();
    while (!figures.empty()) {
      const Puzzle& first = figures.front().puzzle;
      const PageLayout layout = layout_for(first, total);
      for (int slot = 0; slot < layout.columns * layout.rows && !figures.empty(); ++slot) {
        if (figures.front().puzzle.shape() != first.shape()) break;
        draw_figure(figures.front(), layout, slot);
        figures = figures.subspan(1);
      }
      ++pages_;
    }
  }

  std::string document() const {
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}mm\" height=\"{1}mm\" viewBox=\"0 0 "
        "{0} {1}\""
        " font-family=\"Helvetica, Arial, sans-serif\">\n"
        "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{2}</svg>\n",
        page_width, page_height * std::max(pages_, 1), body_);
  }

 private:
  void draw_figure(const Figure& figure, PageLayout layout, int slot) {
    if (!figure.puzzle.rules->is_plain()) {
      throw std::invalid_argument("this puzzle has rules that cannot be drawn");
    }
    const int grids = figure.puzzle.grids();
    const double slot_width = (page_width - 2 * margin + gutter) / layout.columns;
    const double slot_height = (page_height - 2 * margin + gutter / 2) / layout.rows;
    const double size =
        std::min(slot_width / grids - gutter, slot_height - caption_height - gutter / 2);
    const int slot_row = slot / layout.columns;
    const double left =
        margin + slot % layout.columns * slot_width + (slot_width - grids * (size + gutter)) / 2;
    const double top = pages_ * page_height + margin + slot_row * slot_height + caption_height;
    body_ += fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"3.5\">{}</text>\n", left,
                         top - 2, escaped(figure.caption));
    for (int grid = 0; grid < grids; ++grid) {
      body_ += fmt::format("<g transform=\"translate({:.2f} {:.2f})\">\n",
                           left + grid * (size + gutter), top);
      draw_lines(*figure.puzzle.rules, grid, size);
      draw_digits(figure, grid, size);
      body_ += "</g>\n";
    }
  }

  /// A line is thick where it parts two boxes.
  void draw_lines(const Rules& rules, int grid, double size) {
    const int side = rules.digits();
    const auto box_at = [&](int row, int column) {
      const bool inside = std::min(row, column) >= 0 && std::max(row, column) < side;
      return inside ? rules.region_of(rules.cell_at({grid, row, column})) : -1;
    };
    std::string thin;
    std::string thick;
    for (int line = 0; line <= side; ++line) {
      const double at = size * line / side;
      (box_at(line - 1, 0) != box_at(line, 0) ? thick : thin) +=
          fmt::format("M0 {:.2f}h{:.2f}", at, size);
      (box_at(0, line - 1) != box_at(0, line) ? thick : thin) +=
          fmt::format("M{:.2f} 0v{:.2f}", at, size);
    }
    const double weight = std::min(0.7, size / side / 12);
    body_ +=
        fmt::format("<path d=\"{}\" stroke=\"#888\" stroke-width=\"{:.2f}\"/>\n", thin, weight / 3);
    body_ += fmt::format(
        "<path d=\"{}\" stroke=\"black\" stroke-width=\"{:.2f}\" stroke-linecap=\"square\"/>\n",
        thick, weight);
  }

  void draw_digits(const Figure& figure, int grid, double size) {
    const Rules& rules = *figure.puzzle.rules;
    const double cell_size = size / rules.digits();
    const double font_size =
        cell_size * (display_width(figure.symbols.spell(rules.digits() - 1)) > 1 ? 0.55 : 0.65);
    body_ += fmt::format("<g font-size=\"{:.2f}\" text-anchor=\"middle\">\n", font_size);
    for (int cell = 0; cell < rules.cells(); ++cell) {
      const Place place = rules.place_of(cell);
      const bool given = is_single(figure.puzzle.cells[cell]);
      if (place.grid != grid || (!given && figure.solution.cells.empty())) continue;
      body_ += fmt::format(
          "<text x=\"{:.2f}\" y=\"{:.2f}\" {}>{}</text>\n", (place.column + 0.5) * cell_size,
          (place.row + 0.5) * cell_size + 0.35 * font_size,
          given ? "font-weight=\"bold\"" : "fill=\"#666\"",
          escaped(
              figure.symbols.spell(lowest((given ? figure.puzzle : figure.solution).cells[cell]))));
    }
    body_ += "</g>\n";
  }

  std::string body_;
  int pages_ = 0;
};

}  // namespace

std::string draw_sheets(const std::vector<std::vector<Figure>>& sections) {
  Sheets sheets;
  for (const std::vector<Figure>& section : sections) sheets.add_section(section);
  return sheets.document();
}

}  // namespace sudkit
