#pragma once

#include <span>
#include <string>
#include <string_view>

namespace sudkit {

/// To the right and downwards.
struct Point {
  double x = 0;
  double y = 0;

  constexpr Point operator+(Point step) const { return {x + step.x, y + step.y}; }
  constexpr Point operator-(Point from) const { return {x - from.x, y - from.y}; }
  constexpr Point operator*(double factor) const { return {x * factor, y * factor}; }
};

/// Colours are "black", "white", #RGB or #RRGGBB. Without one, nothing is drawn.
struct Pen {
  enum class Ends { flat, square, round };

  std::string_view colour;
  double width = 0;
  Ends ends = Ends::flat;
  double dash = 0;  ///< the length of each dash and of each gap; 0 for a solid line
};

struct Fill {
  std::string_view colour;
  double opacity = 1;
};

struct Stroke {
  Point from;
  Point to;
};

struct CentredText {
  Point at;  ///< the middle of the baseline
  std::string text;
  std::string_view colour;  ///< black if empty
  bool is_bold = false;
};

/// Pages to draw on, in millimetres. Text may be any bytes.
class Canvas {
 public:
  virtual ~Canvas() = default;

  /// Or else they follow one another in one picture.
  virtual bool has_separate_pages() const = 0;
  virtual void start_page() = 0;
  /// Moves the origin from the corner of the page, until `leave`.
  virtual void enter(Point origin) = 0;
  virtual void leave() = 0;

  virtual void strokes(std::span<const Stroke> strokes, const Pen& pen) = 0;
  virtual void line(std::span<const Point> points, const Pen& pen) = 0;
  virtual void polygon(std::span<const Point> corners, const Fill& fill, const Pen& pen) = 0;
  virtual void circle(Point centre, double radius, const Fill& fill, const Pen& pen) = 0;
  /// A guess, where the viewer chooses the font.
  virtual double width_of(std::string_view text, double size) = 0;
  /// `start` is on the baseline.
  virtual void text(Point start, double size, std::string_view text) = 0;
  virtual void centred_texts(std::span<const CentredText> texts, double size) = 0;
};

}  // namespace sudkit
