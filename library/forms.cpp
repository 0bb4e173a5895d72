// The caller's choices, checked and turned into the engine's.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "formats/characters.hpp"
#include "library/inside.hpp"

namespace sudkit::api {
namespace {

NamedVariants variants_of(const Form& form, bool makes_puzzles) {
  if (form.variant.empty()) return {};
  return or_invalid([&] { return NamedVariants::parse(form.variant, makes_puzzles); });
}

std::optional<Shape> shape_of(const Form& form, bool is_jigsaw) {
  if (form.box_height != 0 || form.box_width != 0) {
    const Shape box = checked_shape(form.box_height, form.box_width);
    require(form.side == 0 || form.side == box.side(), "the side is not that of those boxes");
    return box;
  }
  if (form.side == 0) return std::nullopt;
  require(form.side >= min_side && form.side <= max_side, "a side is from 4 to 64");
  if (const std::optional<Shape> box = default_shape(form.side)) return box;
  require(is_jigsaw, fmt::format("no boxes tile a side of {}, so it needs a jigsaw", form.side));
  return Shape{1, form.side};
}

void check_symbols(const std::string& symbols, std::optional<Shape> shape) {
  if (symbols.empty() || is_usable_alphabet(symbols, shape)) return;
  throw std::invalid_argument(fmt::format("symbols takes {}", usable_alphabet_in_words));
}

}  // namespace

std::string_view version() { return SUDKIT_VERSION; }

std::size_t place_among(std::span<const std::string_view> names, std::string_view name,
                        std::string_view what) {
  if (name.empty()) return 0;
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return found - names.begin();
  throw std::invalid_argument(
      fmt::format("{} takes {}, not {}", what, fmt::join(names, "|"), quoted_excerpt(name)));
}

Shape checked_shape(int box_height, int box_width) {
  const Shape shape{box_height, box_width};
  require(shape.is_supported(), "a box needs at least 2 rows and 2 columns, and at most 64 cells");
  return shape;
}

ReadOptions reading_options(const Form& form) {
  const std::optional<Shape> shape = shape_of(form, false);
  check_symbols(form.symbols, shape);
  return {shape, form.pair, form.symbols, variants_of(form, false).rules};
}

Mould::Mould(const Form& form) : variants(variants_of(form, true)) {
  const std::optional<Shape> given = shape_of(form, variants.jigsaw);
  check_symbols(form.symbols, given);
  const Shape shape = given                  ? *given
                      : form.symbols.empty() ? Shape{}
                                             : *default_shape(count_symbols(form.symbols));
  rules = or_invalid([&] { return variants.blank_rules(shape, form.pair); });
  symbols = form.symbols.empty() ? Symbols::compact(shape.side()) : Symbols{form.symbols};
}

}  // namespace sudkit::api
