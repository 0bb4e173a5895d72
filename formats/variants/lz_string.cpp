#include "formats/variants/lz_string.hpp"

#include <fmt/format.h>

#include <bit>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/unicode.hpp"

// Both sides build the same table of strings. A code is a slot of it, or one of three signs, and
// has as many bits as the number of the first free slot.

namespace sudkit {
namespace lz {
namespace {

constexpr std::string_view letters =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr int letter_bits = 6;

enum Sign : std::uint32_t { narrow_unit, wide_unit, end_of_text, first_slot };

/// Letters hold their bits highest first, and numbers lowest first.
class BitWriter {
 public:
  void write(std::uint32_t number, int bits) {
    for (int bit = 0; bit < bits; ++bit) {
      letter_ = letter_ << 1 | (number >> bit & 1);
      if (++written_ % letter_bits == 0) payload_ += letters[std::exchange(letter_, 0)];
    }
  }

  std::string finish() {
    write(0, letter_bits - static_cast<int>(written_ % letter_bits));
    while (payload_.size() % 4 != 0) payload_ += '=';
    return std::move(payload_);
  }

 private:
  std::string payload_;
  std::uint32_t letter_ = 0;
  std::size_t written_ = 0;
};

class BitReader {
 public:
  explicit BitReader(std::string_view payload) : payload_(payload) {}

  std::uint32_t read(int bits) {
    std::uint32_t number = 0;
    for (int bit = 0; bit < bits; ++bit) {
      if (left_ == 0) take_letter();
      number |= static_cast<std::uint32_t>(letter_ >> --left_ & 1) << bit;
    }
    return number;
  }

  std::size_t letters_read() const { return next_; }

 private:
  void take_letter() {
    if (next_ == payload_.size()) throw Refusal("this link is damaged: it is cut short");
    const char c = payload_[next_++];
    letter_ = letters.find(c == '-' ? '/' : c);
    left_ = letter_bits;
    if (letter_ != letters.npos) return;
    throw Refusal(fmt::format("this link is damaged: character {} of its data is {}", next_,
                              quoted_excerpt({&c, 1})));
  }

  std::string_view payload_;
  std::size_t next_ = 0;
  std::size_t letter_ = 0;
  int left_ = 0;
};

constexpr char32_t first_wide = 0x10000;
constexpr char32_t high_half = 0xD800;
constexpr char32_t low_half = 0xDC00;
constexpr char32_t half_size = 0x400;

std::u16string units_of(std::string_view text) {
  std::u16string units;
  while (!text.empty()) {
    const char32_t c = take_character(text);
    if (c >= first_wide) units += static_cast<char16_t>(high_half + (c - first_wide) / half_size);
    units += static_cast<char16_t>(c >= first_wide ? low_half + c % half_size : c);
  }
  return units;
}

std::string text_of(std::u16string_view units) {
  std::string text;
  for (std::size_t at = 0; at < units.size(); ++at) {
    char32_t c = units[at];
    if (c - high_half < half_size && at + 1 < units.size() &&
        char32_t{units[at + 1]} - low_half < half_size) {
      c = first_wide + (c - high_half) * half_size + (units[++at] - low_half);
    }
    append_character(c - high_half < 2 * half_size ? U'\uFFFD' : c, text);
  }
  return text;
}

/// Each string of the table is a stretch of the output.
struct Stretch {
  std::size_t start = 0;
  std::size_t length = 0;
};

}  // namespace
}  // namespace lz

std::string lz_compress(std::string_view text) {
  const std::u16string units = lz::units_of(text);
  // A string is known by the slot of all but its last unit, or 0, and by that unit.
  std::unordered_map<std::uint64_t, std::uint32_t> slots;
  const auto key = [](std::uint64_t start, char16_t last) { return start << 16 | last; };
  const auto free_slot = [&] { return static_cast<std::uint32_t>(lz::first_slot + slots.size()); };
  lz::BitWriter out;
  std::uint32_t last = 0;
  for (std::size_t at = 0; at < units.size();) {
    const int bits = std::bit_width(free_slot());
    const char16_t first = units[at++];
    const auto [single, is_new] = slots.try_emplace(key(0, first), free_slot());
    std::uint32_t slot = single->second;
    if (last != 0) slots.emplace(key(last, first), free_slot());
    for (; !is_new && at < units.size() && slots.contains(key(slot, units[at])); ++at) {
      slot = slots[key(slot, units[at])];
    }
    const bool is_wide = first > 0xFF;
    out.write(!is_new ? slot : is_wide ? lz::wide_unit : lz::narrow_unit, bits);
    if (is_new) out.write(first, is_wide ? 16 : 8);
    last = slot;
  }
  out.write(lz::end_of_text, std::bit_width(free_slot()));
  return out.finish();
}

std::string lz_expand(std::string_view payload) {
  lz::BitReader in(payload.substr(0, payload.find_last_not_of('=') + 1));
  std::vector<lz::Stretch> table(lz::first_slot);
  std::u16string units;
  for (lz::Stretch last;;) {
    const std::uint32_t code = in.read(std::bit_width(table.size()));
    if (code == lz::end_of_text) return lz::text_of(units);
    const std::size_t start = units.size();
    if (code < lz::first_slot) {
      units += static_cast<char16_t>(in.read(code == lz::wide_unit ? 16 : 8));
      table.push_back({start, 1});
    }
    if (last.length > 0) table.push_back({last.start, last.length + 1});
    if (code >= table.size()) {
      throw Refusal(fmt::format("this link is damaged at or before character {} of its data",
                                in.letters_read()));
    }
    const lz::Stretch found = table[code];
    if (units.size() + found.length > max_link_expansion) {
      throw Refusal(
          fmt::format("this link expands past the limit of {} characters", max_link_expansion));
    }
    // The stretch may end in the very unit that it begins with, so it is copied one by one.
    for (std::size_t at = 0; at < found.length; ++at) units += units[found.start + at];
    last = {start, units.size() - start};
  }
}

}  // namespace sudkit
