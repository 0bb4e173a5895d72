#include "formats/variants/links.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/json/value_tree.hpp"
#include "formats/text/symbol_reader.hpp"
#include "formats/variants/lz_string.hpp"
#include "formats/variants/setter_json.hpp"

namespace sudkit::reading {
namespace {

enum class Payload { json, drawing };

/// What stands before the data.
struct LinkPrefix {
  std::string_view host;
  std::string_view prefix;
  Payload payload = Payload::json;
};

constexpr std::string_view sudokupad_hosts = "sudokupad.app crackingthecryptic.com svencodes.com";
constexpr std::string_view shortening_hosts = "tinyurl.com bit.ly is.gd t.ly tiny.cc";

constexpr LinkPrefix link_prefixes[] = {
    {"f-puzzles.com", "load="},
    {"sudokumaker.app", "puzzle="},
    {sudokupad_hosts, "fpuzzles"},
    {sudokupad_hosts, "fpuz"},
    {sudokupad_hosts, "scl", Payload::drawing},
    {sudokupad_hosts, "ctc", Payload::drawing},
};

/// How lz-string begins any compact JSON object.
constexpr std::string_view start_of_data = "N4Ig";

/// The last two names of the host, or nothing if this is no link.
std::string site_of(std::string_view word) {
  if (const std::size_t scheme = word.substr(0, 8).find("://"); scheme != word.npos) {
    word.remove_prefix(scheme + 3);
  }
  const std::size_t end = word.substr(0, 64).find_first_of("/?");
  if (end == word.npos) return "";
  const std::string_view host = word.substr(0, end);
  return lower_case(host.substr(host.substr(0, host.rfind('.')).rfind('.') + 1));
}

struct LinkData {
  std::string_view text;
  Payload payload;
};

std::optional<LinkData> find_data(std::string_view word) {
  constexpr std::size_t longest_address = 200;
  constexpr std::size_t longest_id = 40;
  if (word.starts_with(start_of_data)) return {{word, Payload::json}};
  const std::string site = site_of(word);
  for (const auto& [hosts, prefix, payload] : link_prefixes) {
    const bool is_bare = word.starts_with(prefix) && word.substr(prefix.size()).starts_with("N4");
    if (is_bare) return {{word.substr(prefix.size()), payload}};
    if (!is_one_of(hosts, site)) continue;
    for (const char sign : {'/', '?', '&', '='}) {
      const std::size_t at = word.substr(0, longest_address).find(sign + std::string(prefix));
      if (at == word.npos || at > word.find(start_of_data)) continue;
      // A short id may begin with the same letters.
      const std::string_view data = word.substr(at + 1 + prefix.size());
      if (prefix.ends_with('=') || data.starts_with("N4") || data.size() > longest_id) {
        return {{data, payload}};
      }
    }
  }
  // The data is known by itself, also after a mistyped address or that of a mirror.
  const std::size_t at = word.substr(0, longest_address).find(start_of_data);
  if (at == word.npos || word.size() - at <= longest_id) return std::nullopt;
  return {{word.substr(at), Payload::json}};
}

std::string without_escapes(std::string_view data) {
  std::string text;
  for (std::size_t at = 0; at < data.size(); ++at) {
    text += data[at] == ' ' ? '+' : data[at];
    if (data[at] != '%' || at + 2 >= data.size()) continue;
    unsigned char code = 0;
    const char* const end = data.data() + at + 3;
    if (std::from_chars(end - 2, end, code, 16).ptr != end) continue;
    text.back() = code == ' ' ? '+' : static_cast<char>(code);
    at += 2;
  }
  return text;
}

Value parse_link_json(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  const std::string damaged = "this link is damaged: its data is no whole JSON object";
  if (!trim(text).starts_with('{')) throw Refusal(damaged);
  Piece piece{text};
  Lexer lexer;
  ValueTree tree;
  while (Token* const token = lexer.next(piece)) {
    if (tree.add(*token)) break;
    if (tree.weight() > max_held_values) {
      throw Refusal(
          fmt::format("this link holds more values than the limit of {}", max_held_values));
    }
    if (std::optional<Value> document = tree.take_document()) {
      if (!trim(piece.text).empty()) break;
      return std::move(*document);
    }
  }
  throw Refusal(damaged);
}

}  // namespace

bool looks_like_link(std::string_view word) {
  const bool may_be_one = word.size() > start_of_data.size() && is_letter(word[0]);
  return may_be_one && find_data(word).has_value();
}

Draft read_link(std::string_view text) {
  const LinkData data = find_data(text).value_or(LinkData{text, Payload::json});
  if (data.payload == Payload::drawing) {
    throw Refusal(
        "this SudokuPad link (scl or ctc) holds a drawing, and no rules; use the setter's "
        "f-puzzles or SudokuMaker link");
  }
  const Value document = parse_link_json(
      lz_expand(without_escapes(data.text.substr(0, data.text.find_first_of("?&#")))));
  if (!is_setter_json(document)) {
    throw Refusal("this link holds no puzzle of f-puzzles or SudokuMaker");
  }
  try {
    return read_setter_json(document);
  } catch (const DecodeError& error) {
    throw Refusal(error.cause);  // its place in the expanded text would mean nothing
  }
}

bool looks_like_short_link(std::string_view word) {
  const std::string site = site_of(word);
  const bool is_of_puzzles = std::ranges::any_of(
      link_prefixes, [&](const LinkPrefix& each) { return is_one_of(each.host, site); });
  return is_of_puzzles || is_one_of(shortening_hosts, site);
}

Draft read_short_link(std::string_view word) {
  throw Refusal(
      quoted_excerpt(word.substr(word.find("//") == word.npos ? 0 : word.find("//") + 2)) +
      " is a short link, which holds no puzzle; open it, and use the long link or the JSON");
}

}  // namespace sudkit::reading
