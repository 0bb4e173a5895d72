#include "formats/sheets/svg_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/sheets/canvas.hpp"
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
  std::string document() const {
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}mm\" height=\"{1}mm\" viewBox=\"0 0 "
        "{0} {1}\""
        " font-family=\"Helvetica, Arial, sans-serif\">\n"
        "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{2}</svg>\n",
        page_width, page_height * std::max(pages_, 1), body_);
  }

  void start_page() override { top_ = page_height * pages_++; }

  void enter(Point origin) override {
    body_ += fmt::format("<g transform=\"translate({:.2f} {:.2f})\">\n", origin.x, top_ + origin.y);
    top_ = 0;
  }

  void leave() override {
    body_ += "</g>\n";
    top_ = page_height * (pages_ - 1);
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

  std::string body_;
  int pages_ = 0;
  /// Of the page, or 0 within a group that has moved there.
  double top_ = 0;
};

}  // namespace

std::string draw_sheets(const std::vector<std::vector<Figure>>& sections) {
  SvgCanvas canvas;
  draw_pages(sections, canvas);
  return canvas.document();
}

}  // namespace sudkit
