#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/sheets/canvas.hpp"

namespace sudkit {

/// Words broken into lines, in type no larger than lets them fit their room.
class Paragraph {
 public:
  /// `room` is a width and a height.
  Paragraph(std::string_view text, double largest_size, Point room, Canvas& canvas);

  double height() const { return line_spacing * size_ * static_cast<double>(lines_.size()); }

  void draw(Point corner) const;
  /// `top` is the middle of its upper edge.
  void draw_centred(Point top) const;

 private:
  static constexpr double line_spacing = 1.3;

  bool fits(std::string_view text, Point room);

  Canvas* canvas_;
  double size_;
  std::vector<std::string> lines_;
};

}  // namespace sudkit
