// A board as words and numbers. No setter's format holds every mixture of rules, or gives a rule
// back exactly as it was.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iomanip>
#include <sstream>

#include "engine/rules/kinds.hpp"
#include "library/inside.hpp"

namespace sudkit::api {
namespace {

constexpr std::string_view saved_mark = "sudkit-board-1";
constexpr std::string_view not_saved = "this is not a saved board";

const RuleKind* kind_named(std::string_view name) {
  using namespace rule;
  for (const RuleKind* kind : std::initializer_list<const RuleKind*>{
           // clang-format off
           &rising_diagonal, &falling_diagonal, &antiknight, &antiking, &disjoint_groups,
           &windoku, &banned_difference, &banned_ratio, &banned_sum, &mixed_blocks,
           &extra_region, &cage, &sum, &quadruple, &look_and_say, &counting_circles, &clone,
           &same_values, &odd, &even, &column_indexer, &row_indexer, &box_indexer, &maximum,
           &minimum, &difference, &ratio, &pair_sum, &greater_than, &thermometer,
           &slow_thermometer, &palindrome, &whisper, &renban, &nabner, &group_line,
           &sequence_line, &between_line, &lockout_line, &step_relation, &pairs_relation,
           &arrow, &double_arrow, &zipper, &region_sum_line, &little_killer, &sandwich, &x_sum,
           &skyscraper, &numbered_room
           // clang-format on
       }) {
    if (kind->name == name) return kind;
  }
  throw std::invalid_argument(std::string(not_saved));
}

template <class Number>
void save_list(const std::vector<Number>& numbers, std::ostream& out) {
  out << fmt::format(" {} {}", numbers.size(), fmt::join(numbers, " "));
}

void save_variant(const Variant& variant, std::ostream& out) {
  save_list(variant.regions.value_or(std::vector<int>()), out);
  out << fmt::format(" {}", variant.rules.size());
  for (const Rule& rule : variant.rules) {
    out << ' ' << std::quoted(rule.kind->name);
    save_list(rule.cells, out);
    save_list(rule.values, out);
  }
}

class Loader {
 public:
  explicit Loader(std::string_view saved) : in_(std::string(saved)) {
    in_.imbue(std::locale::classic());
  }

  template <class Value>
  Value next() {
    Value value{};
    require(static_cast<bool>(in_ >> value), not_saved);
    return value;
  }

  std::string text() {
    std::string value;
    require(static_cast<bool>(in_ >> std::quoted(value)), not_saved);
    return value;
  }

  /// It grows as it is read, since the length may be damaged.
  template <class Number>
  std::vector<Number> list() {
    std::vector<Number> numbers;
    for (int left = next<int>(); left > 0; --left) numbers.push_back(next<Number>());
    return numbers;
  }

  Layout layout() {
    const Shape shape{next<int>(), next<int>()};
    const bool has_no_boxes =
        shape.box_height == 1 && shape.box_width >= min_side && shape.box_width <= max_side;
    require(shape.is_supported() || has_no_boxes, not_saved);
    return next<bool>() ? Layout::samurai() : Layout(shape);
  }

  Variant variant() {
    Variant loaded;
    if (std::vector<int> regions = list<int>(); !regions.empty()) loaded.regions = regions;
    for (int left = next<int>(); left > 0; --left) {
      loaded.rules.push_back({kind_named(text()), list<int>(), list<int>()});
    }
    return loaded;
  }

 private:
  std::istringstream in_;
};

}  // namespace

std::string Board::save() const {
  const auto& [puzzle, symbols] = *data_;
  std::ostringstream out;
  out << fmt::format("{} {} {} {:d} {:d}", saved_mark, box_height(), box_width(),
                     puzzle.layout().is_samurai(), grids() == 2);
  for (const Variant& variant : puzzle.rules->variants()) save_variant(variant, out);
  out << ' ' << std::quoted(symbols.alphabet) << (symbols.first_number == 0 ? " 0" : " 1");
  save_list(puzzle.cells, out);
  return out.str();
}

Board Board::load(std::string_view saved) {
  Loader loader(saved);
  require(loader.text() == saved_mark, not_saved);
  const Layout layout = loader.layout();
  std::vector<Variant> variants(loader.next<bool>() ? 2 : 1);
  for (Variant& variant : variants) variant = loader.variant();
  const Symbols symbols{loader.text(), loader.next<bool>() ? 1 : 0};
  require(symbols.alphabet.empty() || count_symbols(symbols.alphabet) >= layout.side(), not_saved);
  const SharedRules rules = or_invalid([&] { return Rules::of(layout, variants); });
  return Inside::board(Puzzle::blank(rules), symbols).with(loader.list<DigitSet>());
}

}  // namespace sudkit::api
