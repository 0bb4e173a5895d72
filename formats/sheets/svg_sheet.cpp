#include "formats/sheets/svg_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/sheets/canvas.hpp"
#include "formats/sheets/grid_drawing.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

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

std::string attributes_of(const Pen& pen) {
  if (pen.colour.empty()) return "";
  std::string text = fmt::format(R"( stroke="{}" stroke-width="{:.2f}")", pen.colour, pen.width);
  if (pen.ends == Pen::Ends::square) text += R"( stroke-linecap="square")";
  if (pen.ends == Pen::Ends::round) text += R"( stroke-linecap="round" stroke-linejoin="round")";
  if (pen.dash > 0) text += fmt::format(R"( stroke-dasharray="{:.2f}")", pen.dash);
  return text;
}

std::string attributes_of(const Fill& fill) {
  return fmt::format(R"( fill="{}")", fill.colour.empty() ? "none" : fill.colour) +
         (fill.opacity < 1 ? fmt::format(R"( fill-opacity="{:.2f}")", fill.opacity) : "");
}

class SvgCanvas final : public Canvas {
 public:
  explicit SvgCanvas(double page_height = 0) : page_height_(page_height) {}

  int pages() const { return pages_; }

  /// All that was drawn. On paper it has its true size and a white ground.
  std::string element(Point size, bool is_on_paper) const {
    const std::string true_size =
        fmt::format(R"( width="{:.9g}mm" height="{:.9g}mm")", size.x, size.y);
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\"{} viewBox=\"0 0 {:.9g} {:.9g}\""
        " font-family=\"Helvetica, Arial, sans-serif\">\n{}{}</svg>\n",
        is_on_paper ? true_size : "", size.x, size.y,
        is_on_paper ? "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n" : "", body_);
  }

  bool has_separate_pages() const override { return false; }

  void start_page() override { top_ = page_height_ * pages_++; }

  void enter(Point origin) override {
    body_ += fmt::format("<g transform=\"translate({:.2f} {:.2f})\">\n", origin.x, top_ + origin.y);
    top_ = 0;
  }

  void leave() override {
    body_ += "</g>\n";
    top_ = page_height_ * (pages_ - 1);
  }

  void strokes(std::span<const Stroke> strokes, const Pen& pen) override {
    const auto brief = [](double at) { return at == 0 ? "0" : fmt::format("{:.2f}", at); };
    std::string path;
    for (const auto& [from, to] : strokes) {
      const Point step = to - from;
      path += step.y == 0   ? fmt::format("M{} {:.2f}h{:.2f}", brief(from.x), top_ + from.y, step.x)
              : step.x == 0 ? fmt::format("M{:.2f} {}v{:.2f}", from.x, brief(top_ + from.y), step.y)
                            : 'M' + listed({{from, to}});
    }
    body_ += fmt::format("<path d=\"{}\"{}/>\n", path, attributes_of(pen));
  }

  void line(std::span<const Point> points, const Pen& pen) override {
    body_ += fmt::format("<polyline points=\"{}\" fill=\"none\"{}/>\n", listed(points),
                         attributes_of(pen));
  }

  void polygon(std::span<const Point> corners, const Fill& fill, const Pen& pen) override {
    body_ += fmt::format("<polygon points=\"{}\"{}{}/>\n", listed(corners), attributes_of(fill),
                         attributes_of(pen));
  }

  void circle(Point centre, double radius, const Fill& fill, const Pen& pen) override {
    body_ += fmt::format("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:.2f}\"{}{}/>\n", centre.x,
                         top_ + centre.y, radius, attributes_of(fill), attributes_of(pen));
  }

  double width_of(std::string_view text, double size) override {
    return 0.58 * size * static_cast<double>(display_width(text));
  }

  void text(Point start, double size, std::string_view text) override {
    body_ += fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"{:.3g}\">{}</text>\n",
                         start.x, top_ + start.y, size, escaped(text));
  }

  void centred_texts(std::span<const CentredText> texts, double size) override {
    body_ += fmt::format("<g font-size=\"{:.2f}\" text-anchor=\"middle\">\n", size);
    for (const auto& [at, text, colour, is_bold] : texts) {
      body_ += fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\"{}{}>{}</text>\n", at.x, top_ + at.y,
                           is_bold ? " font-weight=\"bold\"" : "",
                           colour.empty() ? "" : attributes_of(Fill{colour}), escaped(text));
    }
    body_ += "</g>\n";
  }

 private:
  std::string listed(std::span<const Point> points) const {
    std::string text;
    for (const auto [x, y] : points) {
      text += fmt::format("{}{:.2f},{:.2f}", text.empty() ? "" : " ", x, top_ + y);
    }
    return text;
  }

  double page_height_;
  std::string body_;
  int pages_ = 0;
  /// Of the page, or 0 within a group that has moved there.
  double top_ = 0;
};

}  // namespace

std::string draw_sheets(const std::vector<std::vector<Figure>>& sections,
                        const PageOptions& options, const Budget& budget) {
  const Point page = size_of(options.paper);
  SvgCanvas canvas(page.y);
  draw_pages(sections, options, budget, canvas);
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
         canvas.element({page.x, page.y * std::max(canvas.pages(), 1)}, true);
}

std::string draw_cropped(const Figure& figure) {
  SvgCanvas canvas;
  const Point size = draw_without_page(figure, canvas);
  return canvas.element(size, true);
}

std::string draw_grid(const Figure& figure, int grid, double size) {
  SvgCanvas canvas;
  GridDrawing(figure, grid).draw({0, 0}, size, canvas);
  return canvas.element({size, size}, false);
}

}  // namespace sudkit
