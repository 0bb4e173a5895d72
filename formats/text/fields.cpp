#include "formats/text/fields.hpp"

#include <algorithm>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

/// Just past the quote that closes the one at `open`; a doubled quote does not close.
std::size_t end_of_quote(std::string_view line, std::size_t open) {
  std::size_t close = line.find('"', open + 1);
  while (close != line.npos && line.substr(close).starts_with("\"\"")) {
    close = line.find('"', close + 2);
  }
  return close == line.npos ? close : close + 1;
}

}  // namespace

Fields split_fields(std::string_view line, char delimiter) {
  Fields fields;
  for (std::size_t start = 0; start <= line.size();) {
    std::size_t after_quote = start;
    if (const std::size_t first = line.find_first_not_of(' ', start);
        first != line.npos && line[first] == '"') {
      after_quote = end_of_quote(line, first);
      fields.unclosed = after_quote == line.npos;
    }
    const std::size_t end = std::min(line.find(delimiter, after_quote), line.size());
    fields.values.push_back(trim(line.substr(start, end - start), " \t\"'"));
    start = end + 1;
  }
  return fields;
}

char find_delimiter(std::string_view line) {
  const auto divides = [&](char delimiter) {
    // One at the very end is punctuation, as in "1,2,3,4;".
    return contains(contains(line, ',') ? trim(line, " \t;") : line, delimiter) &&
           split_fields(line, delimiter).values.size() > 1;
  };
  if (divides(';')) return ';';
  if (divides('\t')) return '\t';
  return contains(line, ',') ? ',' : '\0';
}

}  // namespace sudkit
