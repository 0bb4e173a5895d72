#include "formats/sheets/typesetter.hpp"

#include <fmt/format.h>

#include "engine/run/ending.hpp"
#include "formats/unicode.hpp"

namespace sudkit {

Typesetter::Typesetter()
    : cairo_(Cairo::library()),
      fonts_(cairo_.new_font_map(), cairo_.release),
      context_(cairo_.new_text_context(fonts_.get()), cairo_.release) {}

Typesetter::Line Typesetter::shape(std::string_view text, bool is_bold) const {
  const std::string name =
      fmt::format("Helvetica,Arial,sans-serif {} {}px", is_bold ? "Bold" : "", type_size);
  const Cairo::Owned<Cairo::Font> font(cairo_.new_font(name.c_str()), cairo_.free_font);
  Line line{{cairo_.new_layout(context_.get()), cairo_.release}};
  cairo_.set_font(line.layout.get(), font.get());
  cairo_.set_text(line.layout.get(), to_utf8(text).c_str(), -1);
  int width = 0;
  cairo_.get_size(line.layout.get(), &width, nullptr);
  line.width = width / Cairo::pango_scale / type_size;
  return line;
}

std::optional<std::string> Typesetter::why_unprintable(std::string_view text) {
  const auto is_lost = [&](std::string_view part) {
    return cairo_.count_unknown_glyphs(shape(part, false).layout.get()) > 0;
  };
  if (!is_lost(text)) return std::nullopt;
  const std::vector<std::string_view> symbols = split_symbols(text);
  const auto lost = std::ranges::find_if(symbols, is_lost);
  return fmt::format(
      "no installed font has \"{}\" for the PDF; install one, such as Debian's fonts-dejavu-core, "
      "fonts-noto-core, fonts-noto-cjk or fonts-noto-color-emoji, or use --format svg",
      to_utf8(lost != symbols.end() ? *lost : text));
}

const Typesetter::Line& Typesetter::set(std::string_view text, bool is_bold) {
  std::pair key(std::string(text), is_bold);
  if (const auto known = lines_.find(key); known != lines_.end()) return known->second;
  Line line = shape(text, is_bold);
  if (cairo_.count_unknown_glyphs(line.layout.get()) > 0) {
    throw Refusal(why_unprintable(text).value_or("no installed bold font has " + to_utf8(text)));
  }
  return lines_.emplace(std::move(key), std::move(line)).first->second;
}

}  // namespace sudkit
