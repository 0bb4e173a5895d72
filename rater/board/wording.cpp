#include "rater/board/wording.hpp"

#include <fmt/format.h>

#include <map>

namespace sudkit::rater {
namespace {

template <class Range, class Name>
std::string list_of(Range range, std::string_view last_joint, Name name) {
  std::vector<std::string> names;
  for (const int member : range) names.insert(names.end(), name(member));
  return listed(names, last_joint);
}

}  // namespace

std::string listed(std::span<const std::string> items, std::string_view last_joint) {
  if (items.size() == 1) return items[0];
  return fmt::format("{} {} {}", fmt::join(items.first(items.size() - 1), ", "), last_joint,
                     items.back());
}

std::string Wording::digit(int digit) const {
  return spell_ ? spell_(digit) : std::to_string(digit + 1);
}

std::string Wording::digits(DigitSet set, std::string_view last_joint) const {
  return list_of(Members(set), last_joint, [&](int member) { return digit(member); });
}

std::string Wording::cell(int cell) const { return cell_name(geometry_.rules().layout(), cell); }

std::string Wording::cells(Cells set, std::string_view last_joint) const {
  return list_of(EachCell(set), last_joint, [&](int member) { return cell(member); });
}

std::string Wording::cells(int house, Positions positions, std::string_view last_joint) const {
  return list_of(Members(positions), last_joint,
                 [&](int position) { return cell(geometry_.cell_at(house, position)); });
}

std::string Wording::house(int house) const {
  const Rules& rules = geometry_.rules();
  const std::span<const int> members = geometry_.cells_of(house);
  const Place place = rules.place_of(members.front());
  const HouseKind kind = geometry_.kind_of(house);
  const bool is_box = kind == HouseKind::box;
  if (is_box && rules.variants()[place.grid].regions) return "the region of " + cell(members[0]);
  constexpr std::array kinds{"row", "column", "box", "extra house"};
  const char* const noun = kinds[static_cast<std::size_t>(kind)];
  if (kind == HouseKind::extra || rules.layout().is_samurai()) {
    return fmt::format("the {} from {} to {}", noun, cell(members.front()), cell(members.back()));
  }
  const int line = kind == HouseKind::row ? place.row : place.column;
  return fmt::format("{} {}{}", noun, 1 + (is_box ? rules.region_of(members[0]) : line),
                     place.grid > 0 ? " of the second grid" : "");
}

std::string Wording::houses(int first, Positions set) const {
  return list_of(Members(set), "and", [&](int offset) { return house(first + offset); });
}

std::string Wording::conclusion(const Step& step) const {
  if (step.placed) {
    return fmt::format("So {} is {}.", cell(step.placed->cell), digit(step.placed->digit));
  }
  std::map<int, DigitSet> losses;
  for (const Candidate removed : step.removed) losses[removed.cell] |= only(removed.digit);
  std::map<DigitSet, std::vector<std::string>> losers;
  for (const auto& [loser, lost] : losses) losers[lost].push_back(cell(loser));
  std::vector<std::string> clauses;
  clauses.reserve(losers.size());
  for (const auto& [lost, names] : losers) {
    clauses.push_back(digits(lost) + " from " + listed(names));
  }
  return fmt::format("So remove {}.", fmt::join(clauses, "; "));
}

}  // namespace sudkit::rater
