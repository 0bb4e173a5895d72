#include "formats/sheets/paragraph.hpp"

#include <algorithm>

#include "formats/characters.hpp"

namespace sudkit {

Paragraph::Paragraph(std::string_view text, double largest_size, Point room, Canvas& canvas)
    : canvas_(&canvas), size_(largest_size) {
  while (!fits(text, room)) size_ *= 0.9;
}

bool Paragraph::fits(std::string_view text, Point room) {
  const auto is_too_wide = [&](const std::string& line) {
    return canvas_->width_of(line, size_) > room.x;
  };
  lines_.clear();
  for (const std::string_view word : split(text, " ")) {
    std::string longer = lines_.empty() ? "" : lines_.back() + ' ' + std::string(word);
    if (longer.empty() || is_too_wide(longer)) {
      lines_.emplace_back(word);
    } else {
      lines_.back() = std::move(longer);
    }
  }
  return height() <= room.y && std::ranges::none_of(lines_, is_too_wide);
}

void Paragraph::draw(Point corner) const {
  for (const std::string& line : lines_) {
    corner.y += line_spacing * size_;
    canvas_->text(corner, size_, line);
  }
}

void Paragraph::draw_centred(Point top) const {
  for (const std::string& line : lines_) {
    top.y += line_spacing * size_;
    canvas_->centred_texts({{{top, line}}}, size_);
  }
}

}  // namespace sudkit
