#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "formats/sheets/cairo.hpp"

namespace sudkit {

/// Lines of text in any script, shaped by Pango from whichever installed fonts have their letters.
class Typesetter {
 public:
  /// Every line is set this large, and scaled as it is drawn.
  static constexpr double type_size = 256;

  struct Line {
    Cairo::Owned<Cairo::TextLayout, void> layout;
    double width;  ///< in type of size 1
  };

  /// Throws `Refusal` if the libraries are missing.
  Typesetter();

  /// Names the first character that no font has, if there is one.
  std::optional<std::string> why_unprintable(std::string_view text);

  /// Each text is shaped once. Throws `Refusal` rather than leave a character out.
  const Line& set(std::string_view text, bool is_bold = false);

 private:
  Line shape(std::string_view text, bool is_bold) const;

  const Cairo& cairo_;
  Cairo::Owned<Cairo::FontMap, void> fonts_;
  Cairo::Owned<Cairo::TextContext, void> context_;
  std::map<std::pair<std::string, bool>, Line> lines_;
};

}  // namespace sudkit
