#include "formats/variants/iss_arguments.hpp"

#include <fmt/format.h>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"

namespace sudkit::reading {
namespace {

/// From 0. One character counts on from 9 through the alphabet.
std::optional<int> iss_line_number(std::string_view text) {
  if (text.size() == 1 && is_letter(text[0])) return to_lower(text[0]) - 'a' + 9;
  if (text.size() > 4 || !is_number(text)) return std::nullopt;
  return integer_in(text) - 1;
}

}  // namespace

std::optional<Spot> iss_spot(std::string_view name) {
  const std::size_t middle = name.find_first_of("Cc", 2);
  if (middle == name.npos || to_upper(name[0]) != 'R') return std::nullopt;
  const std::optional<int> row = iss_line_number(name.substr(1, middle - 1));
  const std::optional<int> column = iss_line_number(name.substr(middle + 1));
  if (!row || !column) return std::nullopt;
  return Spot{*row, *column};
}

std::vector<std::string_view> Statement::arguments() const {
  std::vector<std::string_view> words;
  for (std::size_t start = text.find('~'); start != std::string::npos;) {
    const std::size_t end = text.find('~', ++start);
    words.push_back(std::string_view(text).substr(start, end - start));
    start = end;
  }
  return words;
}

std::string_view IssArguments::word(std::string_view what) {
  if (is_empty()) throw Refusal(fmt::format("it lacks {}", what));
  return words_[next_++];
}

int IssArguments::cell_named(std::string_view name) const {
  const std::optional<Spot> spot = iss_spot(name);
  if (!spot) throw Refusal("found " + quoted_excerpt(name) + ", expected a cell such as R1C2");
  return draft_.cell_at(*spot);
}

Cells IssArguments::cells() {
  Cells all{cell()};
  while (!is_empty()) all.push_back(cell());
  return all;
}

Cells IssArguments::line() {
  const std::string_view name = word("a row or a column");
  const std::optional<int> number = name.empty() ? std::nullopt : iss_line_number(name.substr(1));
  if (!number || !contains("RrCc", name[0])) {
    throw Refusal("found " + quoted_excerpt(name) + ", expected a row or a column such as R3");
  }
  return to_upper(name[0]) == 'R' ? draft_.ray({*number, 0}, {0, 1})
                                  : draft_.ray({0, *number}, {1, 0});
}

void IssArguments::finish() {
  if (is_empty()) return;
  throw Refusal("found " + quoted_excerpt(peek()) + ", expected no further argument");
}

}  // namespace sudkit::reading
