#pragma once

#include <functional>
#include <stdexcept>
#include <vector>

#include "formats/bytes/line_reader.hpp"
#include "formats/entry.hpp"

namespace sudkit {

/// A fault that spoils a whole input.
struct ReadError : std::runtime_error {
  ReadError(Position at, const std::string& cause) : std::runtime_error(cause), position(at) {}

  Position position;
};

/// Asked now and then while reading; true abandons the input with a `ReadError`.
using Abandon = std::function<bool()>;

/// The lines of a formula or a model, as words. Throws `ReadError`.
class WordLines {
 public:
  static constexpr std::size_t longest_line = 16 << 20;

  WordLines(Source source, Abandon abandon)
      : lines_(std::move(source), longest_line), abandon_(std::move(abandon)) {}

  /// False at the end.
  bool next();

  /// Valid until the next line.
  const std::vector<std::string_view>& words() const { return words_; }
  std::string_view line() const { return line_; }
  std::string_view head() const { return lines_.head(); }
  Position position() const { return {lines_.piece().start.line, 1}; }
  Position position_of(std::string_view word) const {
    return {position().line, static_cast<std::size_t>(word.data() - line_.data()) + 1};
  }

 private:
  LineReader lines_;
  Abandon abandon_;
  std::string_view line_;
  std::string respaced_;
  std::vector<std::string_view> words_;
};

}  // namespace sudkit
