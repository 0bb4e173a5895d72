#include "rater/rating.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace sudkit {
namespace {

std::optional<int> tenths_in(std::string_view text) {
  const std::size_t point = std::min(text.find('.'), text.size());
  const std::string_view fraction = point < text.size() ? text.substr(point + 1) : "0";
  if (point == 0 || point > 2 || fraction.empty()) return std::nullopt;
  if (fraction.find_first_not_of('0', 1) != std::string_view::npos) return std::nullopt;
  int tenths = 0;
  for (const char figure : std::string(text.substr(0, point)) + fraction[0]) {
    if (figure < '0' || figure > '9') return std::nullopt;
    tenths = 10 * tenths + (figure - '0');
  }
  return tenths;
}

}  // namespace

std::string Rating::to_string() const {
  return fmt::format("{}{}.{}", is_lower_bound ? ">=" : "", tenths / 10, tenths % 10);
}

std::optional<RatingRange> RatingRange::parse(std::string_view text) {
  const std::size_t dash = text.find('-');
  const std::optional<int> from = tenths_in(text.substr(0, dash));
  std::optional<int> to = from;
  if (dash != std::string_view::npos) {
    to = dash + 1 == text.size() ? top : tenths_in(text.substr(dash + 1));
  }
  if (!from || !to || *from > *to) return std::nullopt;
  return RatingRange{*from, *to};
}

bool RatingRange::can_occur() const {
  // Direct claiming, at 1.9, never comes first: wherever it works, so does direct pointing.
  constexpr std::array below_chains{10, 12, 15, 17, 20, 23, 25, 26, 28, 30, 32, 34,
                                    36, 38, 40, 42, 44, 45, 46, 47, 48, 49, 50, 51,
                                    52, 53, 54, 56, 57, 58, 59, 60, 61, 62};
  constexpr RatingRange chains{65, 103};
  return std::ranges::any_of(below_chains, [&](int price) { return contains({price}); }) ||
         std::max(lowest, chains.lowest) <= std::min(highest, chains.highest);
}

}  // namespace sudkit
