#include "formats/sheets/pdf_sheet.hpp"

#include <charconv>
#include <new>
#include <numbers>
#include <stdexcept>
#include <utility>

#include "formats/sheets/canvas.hpp"
#include "formats/sheets/typesetter.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

constexpr double points_per_millimetre = 72 / 25.4;

/// Red, green and blue, from 0 to 1.
std::array<double, 3> channels_of(std::string_view colour) {
  if (colour == "white") return {1, 1, 1};
  std::array<double, 3> channels{};
  if (!colour.starts_with('#')) return channels;
  const std::size_t length = colour.size() / 3;
  for (std::size_t channel = 0; channel < 3; ++channel) {
    const std::string_view figures = colour.substr(1 + channel * length, length);
    int level = 0;
    std::from_chars(figures.data(), figures.data() + figures.size(), level, 16);
    channels[channel] = level / (length == 1 ? 15.0 : 255.0);
  }
  return channels;
}

/// No exception may pass through Cairo.
int append_to_file(void* file, const char* bytes, unsigned length) try {
  static_cast<std::string*>(file)->append(bytes, length);
  return Cairo::success;
} catch (const std::bad_alloc&) {
  return Cairo::out_of_memory;
}

class PdfCanvas final : public Canvas {
 public:
  PdfCanvas(Point page, std::string_view title)
      : surface_(cairo_.create_pdf(append_to_file, &file_, page.x * points_per_millimetre,
                                   page.y * points_per_millimetre),
                 cairo_.destroy_surface),
        context_(cairo_.create(surface_.get()), cairo_.destroy) {
    if (!title.empty()) {
      cairo_.set_metadata(surface_.get(), Cairo::Metadata::title, to_utf8(title).c_str());
    }
    cairo_.set_metadata(surface_.get(), Cairo::Metadata::creator, "sudkit");
    cairo_.set_metadata(surface_.get(), Cairo::Metadata::creation_date, "");
    cairo_.scale(pad(), points_per_millimetre, points_per_millimetre);
  }

  std::string finish() {
    cairo_.finish(surface_.get());
    for (const int status : {cairo_.status(pad()), cairo_.surface_status(surface_.get())}) {
      if (status == Cairo::success) continue;
      throw std::runtime_error(std::string("cannot make the PDF: ") + cairo_.describe(status));
    }
    return std::move(file_);
  }

  bool has_separate_pages() const override { return true; }

  void start_page() override {
    if (std::exchange(has_page_, true)) cairo_.show_page(pad());
  }

  void enter(Point origin) override {
    cairo_.save(pad());
    cairo_.translate(pad(), origin.x, origin.y);
  }

  void leave() override { cairo_.restore(pad()); }

  void strokes(std::span<const Stroke> strokes, const Pen& pen) override {
    for (const Stroke& stroke : strokes) trace({{stroke.from, stroke.to}});
    paint({}, pen);
  }

  void line(std::span<const Point> points, const Pen& pen) override {
    trace(points);
    paint({}, pen);
  }

  void polygon(std::span<const Point> corners, const Fill& fill, const Pen& pen) override {
    trace(corners);
    cairo_.close_path(pad());
    paint(fill, pen);
  }

  void circle(Point centre, double radius, const Fill& fill, const Pen& pen) override {
    cairo_.arc(pad(), centre.x, centre.y, radius, 0, 2 * std::numbers::pi);
    cairo_.close_path(pad());
    paint(fill, pen);
  }

  double width_of(std::string_view text, double size) override {
    return typesetter_.set(text).width * size;
  }

  void text(Point start, double size, std::string_view text) override {
    show(typesetter_.set(text), start, size, "black");
  }

  void centred_texts(std::span<const CentredText> texts, double size) override {
    for (const CentredText& text : texts) {
      const Typesetter::Line& line = typesetter_.set(text.text, text.is_bold);
      show(line, text.at - Point{line.width * size / 2, 0}, size, text.colour);
    }
  }

 private:
  Cairo::Context* pad() const { return context_.get(); }

  void use_colour(std::string_view colour, double opacity = 1) {
    const auto [red, green, blue] = channels_of(colour);
    cairo_.set_colour(pad(), red, green, blue, opacity);
  }

  void trace(std::span<const Point> points) {
    for (const Point& point : points) {
      (&point == points.data() ? cairo_.move_to : cairo_.line_to)(pad(), point.x, point.y);
    }
  }

  /// Uses up the path.
  void paint(const Fill& fill, const Pen& pen) {
    if (!fill.colour.empty()) {
      use_colour(fill.colour, fill.opacity);
      cairo_.fill_preserve(pad());
    }
    if (pen.colour.empty()) return cairo_.new_path(pad());
    const bool is_round = pen.ends == Pen::Ends::round;
    use_colour(pen.colour);
    cairo_.set_line_width(pad(), pen.width);
    cairo_.set_line_cap(pad(), is_round                        ? Cairo::Cap::round
                               : pen.ends == Pen::Ends::square ? Cairo::Cap::square
                                                               : Cairo::Cap::butt);
    cairo_.set_line_join(pad(), is_round ? Cairo::Join::round : Cairo::Join::miter);
    cairo_.set_dash(pad(), &pen.dash, pen.dash > 0 ? 1 : 0, 0);
    cairo_.stroke(pad());
  }

  void show(const Typesetter::Line& line, Point start, double size, std::string_view colour) {
    enter(start);
    cairo_.scale(pad(), size / Typesetter::type_size, size / Typesetter::type_size);
    use_colour(colour);
    cairo_.show_line(pad(), cairo_.get_line(line.layout.get(), 0));
    leave();
  }

  const Cairo& cairo_ = Cairo::library();
  Typesetter typesetter_;
  std::string file_;
  Cairo::Owned<Cairo::Surface> surface_;
  Cairo::Owned<Cairo::Context> context_;
  bool has_page_ = false;
};

}  // namespace

std::string draw_pdf(const std::vector<std::vector<Figure>>& sections, const PageOptions& options,
                     const Budget& budget) {
  PdfCanvas canvas(size_of(options.paper), options.title);
  draw_pages(sections, options, budget, canvas);
  return canvas.finish();
}

}  // namespace sudkit
