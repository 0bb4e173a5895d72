#pragma once

#include "formats/bytes/text_source.hpp"
#include "formats/position.hpp"

namespace sudkit {

/// The longest line of text, and the longest string or tag in JSON and XML.
inline constexpr std::size_t max_line_bytes = 1 << 20;

/// A line without its ending, or a part of one.
struct Piece {
  std::string_view text;
  Position start;
  bool ends_line = true;

  /// The rest after so many bytes.
  Piece after(std::size_t bytes) const;
};

/// Splits a source into lines, whatever their endings. A very long line comes in pieces.
class LineReader {
 public:
  explicit LineReader(Source source, std::size_t longest_line = max_line_bytes)
      : source_(std::move(source)), longest_line_(longest_line) {}

  enum class Status {
    piece,
    fault,  ///< the rest of the source cannot be read
    waiting,
    end,
  };

  /// Waits at most `milliseconds` for each block of input.
  Status next(int milliseconds);

  /// After `waiting`: the line so far, which `take_unfinished` makes the current piece.
  std::string_view unfinished() const { return std::string_view(text_).substr(start_); }
  void take_unfinished();

  /// Valid until the next call.
  const Piece& piece() const { return piece_; }
  const std::string& fault() const { return fault_; }
  /// The start of the text, with room for the largest grid.
  std::string_view head() const { return head_; }
  bool is_compressed() const { return source_.is_compressed(); }

 private:
  bool take_line();
  void set_piece(std::string_view text, bool ends_line);
  Status give_up(std::string_view reason);

  TextSource source_;
  std::size_t longest_line_;
  std::string text_;
  std::string head_;
  std::size_t start_ = 0;
  std::size_t next_line_feed_ = 0;  ///< none lies between `start_` and this
  bool after_carriage_return_ = false;
  bool source_ended_ = false;
  Piece piece_;
  Position next_start_;
  std::string fault_;
};

}  // namespace sudkit
