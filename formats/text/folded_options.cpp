#include "formats/text/folded_options.hpp"

#include "formats/characters.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

constexpr int first_stand_in = 0x80;

/// An emoji is the same symbol with or without the request to draw it in colour.
std::string_view without_selector(std::string_view symbol) {
  constexpr std::string_view selector = "\uFE0F";
  return symbol.ends_with(selector) ? symbol.substr(0, symbol.size() - selector.size()) : symbol;
}

}  // namespace

FoldedOptions::FoldedOptions(const ReadOptions& options)
    : shape(options.shape), pair(options.pair) {
  for (const std::string_view symbol : split_symbols(options.symbols)) {
    symbols +=
        symbol.size() == 1 ? symbol[0] : static_cast<char>(first_stand_in + stood_for_.size());
    if (symbol.size() > 1) stood_for_.emplace_back(symbol);
  }
}

void FoldedOptions::fold(std::string_view text, std::string& folded) const {
  if (stood_for_.empty()) return fold_to_ascii(text, folded);
  folded.clear();
  std::string look_alike;
  for (const std::string_view symbol : split_symbols(text)) {
    const auto known = std::ranges::find(stood_for_, without_selector(symbol), without_selector);
    if (known != stood_for_.end()) {
      folded += static_cast<char>(first_stand_in + (known - stood_for_.begin()));
    } else {
      fold_to_ascii(symbol, look_alike);
      folded += look_alike;
    }
  }
}

std::string FoldedOptions::unfold(std::string_view folded) const {
  if (stood_for_.empty()) return std::string(folded);
  std::string text;
  for (const char c : folded) {
    const auto index = static_cast<std::size_t>(static_cast<unsigned char>(c) - first_stand_in);
    text +=
        index < stood_for_.size() ? std::string_view(stood_for_[index]) : std::string_view(&c, 1);
  }
  return text;
}

}  // namespace sudkit
