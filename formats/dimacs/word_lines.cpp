#include "formats/dimacs/word_lines.hpp"

#include <algorithm>
#include <array>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

/// Word processors and editors put these where a space or a minus was meant. Names may hold any
/// other character, so the line is not folded to ASCII.
std::string with_plain_punctuation(std::string_view line) {
  using Swap = std::pair<std::string_view, std::string_view>;
  constexpr std::array swaps{Swap{"\u00A0", " "}, Swap{"\uFEFF", ""}, Swap{"\u200B", ""},
                             Swap{"\u2212", "-"}, Swap{"\u2013", "-"}};
  std::string plain;
  while (!line.empty()) {
    const auto* const swap =
        std::ranges::find_if(swaps, [&](const Swap& each) { return line.starts_with(each.first); });
    plain += swap == swaps.end() ? line.substr(0, 1) : swap->second;
    line.remove_prefix(swap == swaps.end() ? 1 : swap->first.size());
  }
  return plain;
}

}  // namespace

bool WordLines::next() {
  LineReader::Status status{};
  do {
    if (abandon_ && abandon_()) throw ReadError(position(), "reading was interrupted");
    status = lines_.next(100);
  } while (status == LineReader::Status::waiting);
  if (status == LineReader::Status::end) return false;
  if (status == LineReader::Status::fault) throw ReadError(position(), lines_.fault());

  line_ = lines_.piece().text;
  if (line_.size() > longest_line) {
    throw ReadError(position(), "this line is longer than the limit of 16 MB");
  }
  if (std::ranges::any_of(line_, is_binary)) {
    throw ReadError(position(), "found a control character, expected text");
  }
  if (std::ranges::any_of(line_, [](char c) { return (c & 0x80) != 0; })) {
    line_ = respaced_ = with_plain_punctuation(line_);
  }
  words_ = split(line_, " \t\v\f\x1a");
  return true;
}

}  // namespace sudkit
