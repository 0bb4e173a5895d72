#include "formats/sheets/pages.hpp"

#include <algorithm>
#include <span>

#include "formats/sheets/grid_drawing.hpp"
#include "formats/sheets/paragraph.hpp"

namespace sudkit {
namespace {

// In millimetres.
constexpr double margin = 15;
constexpr double gutter = 10;
constexpr double caption_height = 6;
constexpr double caption_size = 3.5;
constexpr double key_size = 2.5;
constexpr double title_size = 6.5;
constexpr double most_title_height = 18;
constexpr double gap_below_title = 5;
constexpr double page_number_size = 3;

/// The grids of a figure with their keys, as large as their room allows.
class FittedFigure {
 public:
  /// A pair's grids stand side by side, unless they are `stacked`.
  FittedFigure(const Figure& figure, Point room, bool is_stacked, Canvas& canvas)
      : canvas_(canvas) {
    const int grids = figure.puzzle.grids();
    const int across = is_stacked ? 1 : grids;
    const int down = grids / across;
    const Point each{(room.x + gutter) / across - gutter, (room.y + gutter) / down - gutter};
    const double largest = size_ = std::min(each.x, each.y);
    double key_height = 0;
    drawings_.reserve(grids);
    keys_.reserve(grids);
    for (int grid = 0; grid < grids; ++grid) {
      std::string key;
      for (const std::string& item : drawings_.emplace_back(figure, grid).key()) {
        key += writing::as_sentence(item) + ' ';
      }
      // The key is as wide as the grid would be without it.
      keys_.emplace_back(key, key_size, Point{largest, each.y / 3}, canvas);
      key_height = std::max(key_height, keys_.back().height());
    }
    size_ = std::min(largest, each.y - key_height);
    step_ = is_stacked ? Point{0, size_ + key_height + gutter} : Point{largest + gutter, 0};
    extent_ = step_ * (grids - 1) + Point{largest, size_ + key_height};
  }

  Point extent() const { return extent_; }

  void draw(Point corner) const {
    for (std::size_t grid = 0; grid < drawings_.size(); ++grid, corner = corner + step_) {
      drawings_[grid].draw(corner, size_, canvas_);
      keys_[grid].draw(corner + Point{0, size_ + 0.5});
    }
  }

 private:
  Canvas& canvas_;
  std::vector<GridDrawing> drawings_;
  std::vector<Paragraph> keys_;
  double size_;
  Point step_;
  Point extent_;
};

struct Slots {
  int columns;
  int rows;

  int count() const { return columns * rows; }
};

class PageMaker {
 public:
  PageMaker(const PageOptions& options, Canvas& canvas)
      : canvas_(canvas),
        page_(size_of(options.paper)),
        per_page_(options.per_page),
        title_(options.title, title_size, {page_.x - 2 * margin, most_title_height}, canvas),
        top_(margin + (title_.height() > 0 ? title_.height() + gap_below_title : 0)) {}

  void draw_section(std::span<const Figure> section, const Budget& budget) {
    for (std::span<const Figure> figures = section; !figures.empty() && !budget.spent();) {
      const Puzzle& first = figures.front().puzzle;
      const Slots slots = slots_for(first, section.size());
      canvas_.start_page();
      title_.draw_centred({page_.x / 2, margin - 3});
      for (int slot = 0; slot < slots.count() && !figures.empty(); ++slot) {
        if (!may_share_page(first, figures.front().puzzle)) break;
        draw_in_slot(figures.front(), slots, slot);
        figures = figures.subspan(1);
      }
      if (canvas_.has_separate_pages()) number_page();
    }
  }

 private:
  /// Unless the number is set, as many to a page as leaves cells large enough to write in.
  Slots slots_for(const Puzzle& puzzle, std::size_t figures) const {
    const int extent = puzzle.layout().extent();
    if (per_page_ > 0) {
      return per_page_ <= 2 || puzzle.grids() == 2 ? Slots{1, per_page_} : Slots{2, per_page_ / 2};
    }
    if (puzzle.grids() == 2) {
      return {1, canvas_.has_separate_pages() && (extent > 10 || figures == 1) ? 1 : 3};
    }
    if (extent > 16 || figures == 1) return {1, 1};
    return extent > 10 || figures == 2 ? Slots{1, 2} : Slots{2, 3};
  }

  bool may_share_page(const Puzzle& one, const Puzzle& other) const {
    return one.grids() == other.grids() && (per_page_ > 0 || one.layout() == other.layout());
  }

  void number_page() {
    const CentredText number{{page_.x / 2, page_.y - margin + 6}, std::to_string(++pages_), "#666"};
    canvas_.centred_texts({&number, 1}, page_number_size);
  }

  void draw_in_slot(const Figure& figure, Slots slots, int slot) {
    const double width = (page_.x - 2 * margin + gutter) / slots.columns;
    const double height = (page_.y - top_ - margin + gutter / 2) / slots.rows;
    const Point room{width - gutter, height - caption_height - gutter / 2};
    const FittedFigure fitted(figure, room, slots.count() == 1, canvas_);
    const Point spare = room - fitted.extent();
    // In one long picture, a figure that is not at the top would have to be scrolled to.
    const double drop = canvas_.has_separate_pages() ? spare.y / 3 : 0;
    const int row = slot / slots.columns;
    const Point corner{margin + slot % slots.columns * width + spare.x / 2,
                       top_ + row * height + caption_height + drop};
    const double caption_width = canvas_.width_of(figure.caption, caption_size);
    const double shrink = std::min(1.0, (width - spare.x / 2) / std::max(caption_width, 1.0));
    canvas_.text(corner - Point{0, 2}, caption_size * shrink, figure.caption);
    fitted.draw(corner);
  }

  Canvas& canvas_;
  Point page_;
  int per_page_;
  Paragraph title_;
  double top_;
  int pages_ = 0;
};

}  // namespace

void draw_pages(const std::vector<std::vector<Figure>>& sections, const PageOptions& options,
                const Budget& budget, Canvas& canvas) {
  PageMaker maker(options, canvas);
  for (const std::vector<Figure>& section : sections) maker.draw_section(section, budget);
}

Point draw_without_page(const Figure& figure, Canvas& canvas) {
  constexpr Point rim{2, 2};
  const double size = std::clamp(9.0 * figure.puzzle.layout().extent(), 50.0, 180.0);
  const Point room{figure.puzzle.grids() * (size + gutter) - gutter, 2 * size};
  const FittedFigure fitted(figure, room, false, canvas);
  fitted.draw(rim);
  return fitted.extent() + rim * 2;
}

}  // namespace sudkit
