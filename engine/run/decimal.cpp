#include "engine/run/decimal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

// Dividing is slow, so the number is built up again in base 10^16, half by half, by multiplying.

namespace sudkit {
namespace {

/// Small enough that millions of products add up within 128 bits.
constexpr std::uint64_t base = 10'000'000'000'000'000;

/// Lowest place first, and no zero at the top.
using Decimal = std::vector<std::uint64_t>;

/// a * b + c, where c < b.
Decimal multiply_add(const Decimal& a, const Decimal& b, const Decimal& c) {
  Decimal result(a.size() + b.size());
  __uint128_t sum = 0;
  for (std::size_t place = 0; place < result.size(); ++place) {
    if (place < c.size()) sum += c[place];
    const std::size_t end = std::min(place + 1, a.size());
    for (std::size_t i = place < b.size() ? 0 : place + 1 - b.size(); i < end; ++i) {
      sum += static_cast<__uint128_t>(a[i]) * b[place - i];
    }
    result[place] = static_cast<std::uint64_t>(sum % base);
    sum /= base;
  }
  while (!result.empty() && result.back() == 0) result.pop_back();
  return result;
}

Decimal from_small(__uint128_t value) {
  Decimal places;
  for (; value > 0; value /= base) places.push_back(static_cast<std::uint64_t>(value % base));
  return places;
}

}  // namespace

std::string to_decimal(std::span<const std::uint64_t> words) {
  std::vector<Decimal> parts;
  parts.reserve(words.size() + 1);
  for (const std::uint64_t word : words) parts.push_back(from_small(word));
  // Each round joins neighbours, of which the higher counts `weight` times as much.
  for (Decimal weight = from_small(__uint128_t{1} << 64); parts.size() > 1;) {
    if (parts.size() % 2 != 0) parts.emplace_back();
    for (std::size_t low = 0; low < parts.size(); low += 2) {
      parts[low / 2] = multiply_add(parts[low + 1], weight, parts[low]);
    }
    parts.resize(parts.size() / 2);
    if (parts.size() > 1) weight = multiply_add(weight, weight, {});
  }
  if (parts.empty() || parts[0].empty()) return "0";
  std::string digits = std::to_string(parts[0].back());
  std::for_each(parts[0].rbegin() + 1, parts[0].rend(),
                [&](std::uint64_t place) { digits += fmt::format("{:016}", place); });
  return digits;
}

}  // namespace sudkit
