#include "formats/sheets/pages.hpp"

#include <algorithm>
#include <span>

#include "formats/characters.hpp"
#include "formats/sheets/grid_drawing.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

// In millimetres.
constexpr double margin = 15;
constexpr double gutter = 10;
constexpr double caption_height = 6;

struct PageLayout {
  int columns;
  int rows;
};

/// As many to a page as leaves cells large enough to write in.
PageLayout layout_for(const Puzzle& puzzle, std::size_t figures) {
  const int extent = puzzle.layout().extent();
  if (puzzle.grids() == 2) return {1, 3};
  if (extent > 16 || figures == 1) return {1, 1};
  return extent > 10 || figures == 2 ? PageLayout{1, 2} : PageLayout{2, 3};
}

/// A grid's key, in type small enough to fit below it.
class KeyText {
 public:
  KeyText(const std::vector<std::string>& items, double width, double most_height) {
    for (wrap(items, width); height() > most_height; wrap(items, width)) size_ *= 0.9;
  }

  double height() const { return 1.3 * size_ * static_cast<double>(lines_.size()); }

  void draw(Point corner, Canvas& canvas) const {
    for (const std::string& line : lines_) {
      corner.y += 1.3 * size_;
      canvas.text(corner, size_, line);
    }
  }

 private:
  void wrap(const std::vector<std::string>& items, double width) {
    const auto room = static_cast<std::size_t>(width / (0.58 * size_));
    lines_.clear();
    for (const std::string& item : items) {
      const std::string sentence = writing::as_sentence(item);
      for (const std::string_view word : split(sentence, " ")) {
        if (lines_.empty() || display_width(lines_.back()) + 1 + display_width(word) > room) {
          lines_.emplace_back(word);
        } else {
          lines_.back().append(" ").append(word);
        }
      }
    }
  }

  double size_ = 2.5;
  std::vector<std::string> lines_;
};

void draw_figure(const Figure& figure, PageLayout layout, int slot, Canvas& canvas) {
  const int grids = figure.puzzle.grids();
  const double slot_width = (Canvas::page_width - 2 * margin + gutter) / layout.columns;
  const double slot_height = (Canvas::page_height - 2 * margin + gutter / 2) / layout.rows;
  const double height = slot_height - caption_height - gutter / 2;
  const double largest = std::min(slot_width / grids - gutter, height);
  std::vector<GridDrawing> drawings;
  std::vector<KeyText> keys;
  double size = largest;
  for (int grid = 0; grid < grids; ++grid) {
    // The key is as wide as the grid would be without it.
    keys.emplace_back(drawings.emplace_back(figure, grid).key(), largest, height / 3);
    size = std::min(size, height - keys.back().height());
  }
  const int slot_row = slot / layout.columns;
  const double left =
      margin + slot % layout.columns * slot_width + (slot_width - grids * (largest + gutter)) / 2;
  const double top = margin + slot_row * slot_height + caption_height;
  canvas.text({left, top - 2}, 3.5, figure.caption);
  for (int grid = 0; grid < grids; ++grid) {
    const Point corner{left + grid * (largest + gutter), top};
    drawings[grid].draw(corner, size, canvas);
    keys[grid].draw(corner + Point{0, size + 0.5}, canvas);
  }
}

}  // namespace

void draw_pages(const std::vector<std::vector<Figure>>& sections, Canvas& canvas) {
  for (const std::vector<Figure>& section : sections) {
    for (std::span<const Figure> figures = section; !figures.empty();) {
      const Puzzle& first = figures.front().puzzle;
      const PageLayout layout = layout_for(first, section.size());
      canvas.start_page();
      for (int slot = 0; slot < layout.columns * layout.rows && !figures.empty(); ++slot) {
        if (figures.front().puzzle.layout() != first.layout()) break;
        draw_figure(figures.front(), layout, slot, canvas);
        figures = figures.subspan(1);
      }
    }
  }
}

}  // namespace sudkit
