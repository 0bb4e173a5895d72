#include "programs/web/answers/sketch.hpp"

#include <array>
#include <utility>

#include "formats/unicode.hpp"
#include "programs/web/answers/rules_text.hpp"

namespace sudkit::web {
namespace {

/// One for each digit of the largest grid. An address need not escape them.
constexpr std::string_view digit_codes =
    "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_*";
constexpr std::string_view usual_box = "3x3";

constexpr std::array<std::pair<const char*, std::string Sketch::*>, 7> sketch_fields{
    {{"box", &Sketch::box},
     {"pair", &Sketch::pair},
     {"variant", &Sketch::variant},
     {"rules", &Sketch::rules},
     {"givens", &Sketch::givens},
     {"symbols", &Sketch::symbols},
     {"title", &Sketch::title}}};

std::string name_of_symbols(const Symbols& symbols, int side) {
  const Symbols usual = Symbols::compact(side);
  for (int digit = 0; digit < side; ++digit) {
    if (symbols.spell(digit) == usual.spell(digit)) continue;
    return symbols.alphabet.empty() ? std::to_string(symbols.first_number) : symbols.alphabet;
  }
  return "";
}

std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const char c : text) {
    const bool is_safe = is_alphanumeric(c) || contains(".-_*~", c);
    encoded += is_safe ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return encoded;
}

}  // namespace

std::string givens_of(const Puzzle& puzzle) {
  std::string givens;
  for (const DigitSet cell : puzzle.cells) {
    givens += is_single(cell) ? digit_codes[lowest(cell)] : '.';
  }
  return givens.erase(givens.find_last_not_of('.') + 1);
}

Sketch Sketch::from(const Fields& fields) {
  Sketch sketch;
  for (const auto& [name, member] : sketch_fields) sketch.*member = fields[name];
  if (sketch.box.empty()) sketch.box = usual_box;
  return sketch;
}

Sketch Sketch::of(const Entry& entry, std::string_view source) {
  const Puzzle& puzzle = entry.puzzle;
  return {.box = puzzle.layout().is_samurai() ? "samurai" : box_name(puzzle.shape()),
          .pair = puzzle.grids() == 2 ? "1" : "",
          .variant = switches_of(*puzzle.rules),
          .rules = write_rules_text(puzzle, to_utf8(source)),
          .givens = givens_of(puzzle),
          .symbols = name_of_symbols(entry.symbols, puzzle.side()),
          .title = to_utf8(entry.id)};
}

Layout Sketch::layout() const {
  if (box == "samurai") return Layout::samurai();
  const auto [height, width] = parse_pair<int>(box, 'x').value_or(std::pair(0, 0));
  const Shape shape{height, width};
  if (shape.is_supported() || (height == 1 && width >= min_side && width <= max_side)) return shape;
  throw Refusal(fmt::format("{} is no box of a grid with a side from {} to {}", quoted_excerpt(box),
                            min_side, max_side));
}

Symbols Sketch::spelling() const {
  const int side = layout().side();
  if (symbols.empty()) return Symbols::compact(side);
  if (symbols == "0" || symbols == "1") return {"", symbols[0] - '0'};
  if (is_usable_alphabet(symbols, layout().shape())) return {symbols};
  throw Refusal(fmt::format("{} is no alphabet of {} symbols", quoted_excerpt(symbols), side));
}

Puzzle Sketch::frame() const {
  return with_switches(bare_frame(read_rules_text(rules, layout(), grids())), variant);
}

Puzzle Sketch::filled(Puzzle blank) const {
  if (std::ssize(givens) > blank.size()) throw Refusal("there are more givens than cells");
  for (int cell = 0; cell < blank.size(); ++cell) {
    if (!is_given(cell)) continue;
    const std::size_t digit = digit_codes.substr(0, blank.side()).find(givens[cell]);
    if (digit == std::string_view::npos) {
      throw Refusal(fmt::format("{} at {} is no digit of this grid",
                                quoted_excerpt(givens.substr(cell, 1)),
                                cell_name(blank.layout(), cell)));
    }
    blank.cells[cell] &= only(static_cast<int>(digit));
  }
  return blank;
}

JsonLine& Sketch::add_to(JsonLine& json) const {
  for (const auto& [name, member] : sketch_fields) json.text(name, this->*member);
  return json;
}

std::string Sketch::fragment() const {
  std::string query;
  for (const auto& [name, member] : sketch_fields) {
    const std::string& value = this->*member;
    if (value.empty() || (member == &Sketch::box && value == usual_box)) continue;
    query += fmt::format("{}{}={}", query.empty() ? '#' : '&', name, percent_encoded(value));
  }
  return query;
}

}  // namespace sudkit::web
