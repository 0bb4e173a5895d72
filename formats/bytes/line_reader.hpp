#pragma once

#include "formats/bytes/source.hpp"

namespace sudkit {

inline constexpr std::size_t max_line_bytes = 1 << 20;

/// Splits a source into lines, whatever their endings, and turns UTF-16 into UTF-8.
class LineReader {
 public:
  explicit LineReader(Source source, std::size_t longest_line = max_line_bytes)
      : source_(std::move(source)), longest_line_(longest_line) {}

  enum class Status {
    line,
    fault,  ///< this line, or all the rest of the source, cannot be read
    waiting,
    end,
  };

  /// Waits at most `milliseconds` for each block of input.
  Status next(int milliseconds);

  /// Valid until the next call.
  std::string_view line() const { return line_; }
  std::size_t number() const { return number_; }
  const std::string& fault() const { return fault_; }

 private:
  enum class Coding { undecided, bytes, utf16_little, utf16_big };

  bool take_line();
  Status refuse_long_line();
  Status give_up(std::string reason);
  void accept_bytes();
  void detect_coding();

  Source source_;
  std::size_t longest_line_;
  Coding coding_ = Coding::undecided;
  std::string undecoded_;
  std::string text_;
  std::size_t start_ = 0;
  std::size_t next_line_feed_ = 0;  ///< none lies between `start_` and this
  bool after_carriage_return_ = false;
  bool skipping_long_line_ = false;
  bool source_ended_ = false;
  bool vetted_ = false;
  std::string_view line_;
  std::size_t number_ = 0;
  std::string fault_;
};

}  // namespace sudkit
