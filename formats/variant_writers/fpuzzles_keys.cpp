#include "formats/variant_writers/fpuzzles_keys.hpp"

#include <fmt/format.h>

namespace sudkit::writing {
namespace {

std::string spot_name(Spot spot) {
  return fmt::format(R"("R{}C{}")", spot.row + 1, spot.column + 1);
}

}  // namespace

void FpuzzlesKeys::draw(const Rule& rule, Sketch sketch, std::string_view colour,
                        std::string_view owner) {
  if (sketch == Sketch::none) return;
  const std::string tail =
      fmt::format(R"("outlineC":"{}","isNewConstraint":true,"fromConstraint":"{}")", colour, owner);
  const auto add_shape = [&](std::string_view key, const std::string& cell, double size,
                             std::string_view fill, const std::string& more = "") {
    add(key, fmt::format(
                 R"("cells":[{0}],"width":{1},"height":{1},"baseC":"{2}","fontC":"#000000",{3}{4})",
                 cell, size, fill, more, tail));
  };
  constexpr std::string_view clear = "#FFFFFF00";
  if (sketch == Sketch::cells) {
    const std::string tint = fmt::format("{}60", colour);
    for (const int cell : rule.cells) add_shape("rectangle", name_of(cell), 1, tint);
  } else if (sketch == Sketch::circled_clue || sketch == Sketch::boxed_clue) {
    add_shape(sketch == Sketch::boxed_clue ? "rectangle" : "circle",
              name_outside(rule, step_across(rule, layout).value()), 0.7, clear,
              fmt::format(R"("value":"{}",)", rule.values[0]));
  } else {
    add("line", fmt::format(R"("lines":[{}],"width":{},{})", names_of(rule.cells),
                            sketch == Sketch::line ? 0.35 : 0.2, tail));
  }
  const std::string ends[] = {name_of(rule.cells.front()), name_of(rule.cells.back())};
  if (sketch == Sketch::bulb) add_shape("circle", ends[0], 0.8, clear);
  for (const std::string& end : ends) {
    if (sketch == Sketch::circled_ends) add_shape("circle", end, 0.8, clear);
    if (sketch == Sketch::diamond_ends) add_shape("rectangle", end, 0.6, clear, R"("angle":45,)");
  }
}

std::string FpuzzlesKeys::name_outside(const Rule& clue, Spot step) const {
  return spot_name(layout.spot_of(clue.cells[0]) - step);
}

bool FpuzzlesKeys::add(std::string_view key, const std::string& fields) {
  lists[key].push_back('{' + fields + '}');
  return true;
}

std::string FpuzzlesKeys::name_of(int cell) const { return spot_name(layout.spot_of(cell)); }

std::string FpuzzlesKeys::names_of(Cells cells) const {
  std::string names = "[";
  for (const int cell : cells) names += (names.size() > 1 ? "," : "") + name_of(cell);
  return names + ']';
}

}  // namespace sudkit::writing
