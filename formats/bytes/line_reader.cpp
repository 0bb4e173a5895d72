#include "formats/bytes/line_reader.hpp"

#include <algorithm>
#include <utility>

#include "formats/bytes/binary_files.hpp"
#include "formats/unicode.hpp"

namespace sudkit {

Piece Piece::after(std::size_t bytes) const {
  return {text.substr(bytes),
          {start.line, start.column + count_characters(text.substr(0, bytes))},
          ends_line};
}

LineReader::Status LineReader::next(int milliseconds) {
  constexpr std::size_t head_bytes = 1 << 15;
  while (!take_line()) {
    if (source_ended_) return Status::end;
    if (unfinished().size() > longest_line_) {
      if (looks_binary(unfinished().substr(longest_line_ / 2))) return give_up(not_text_error);
      take_unfinished();
      break;
    }

    text_.erase(0, start_);
    next_line_feed_ -= std::min(next_line_feed_, std::exchange(start_, 0));
    const std::size_t before = text_.size();
    const Source::Status status = source_.read(text_, milliseconds);
    if (status == Source::Status::waiting) return Status::waiting;
    if (status == Source::Status::failed) return give_up(source_.failure());
    source_ended_ = status == Source::Status::end;
    head_.append(text_, before, head_bytes - head_.size());
  }
  return Status::piece;
}

bool LineReader::take_line() {
  const std::string_view text = text_;
  if (start_ < text.size() && std::exchange(after_carriage_return_, false) &&
      text[start_] == '\n') {
    ++start_;
  }
  if (start_ == text.size()) return false;
  next_line_feed_ = std::min(text.find('\n', std::max(start_, next_line_feed_)), text.size());
  const std::size_t end =
      std::min(text.substr(0, next_line_feed_).find('\r', start_), next_line_feed_);
  if (end == text.size() && !source_ended_) return false;
  set_piece(text.substr(start_, end - start_), true);
  after_carriage_return_ = end != next_line_feed_;
  start_ = std::min(end + 1, text.size());
  return true;
}

void LineReader::take_unfinished() {
  set_piece(unfinished(), false);
  start_ = text_.size();
}

void LineReader::set_piece(std::string_view text, bool ends_line) {
  piece_ = {text, next_start_, ends_line};
  next_start_ = ends_line ? Position{next_start_.line + 1, 1} : piece_.after(text.size()).start;
}

LineReader::Status LineReader::give_up(std::string_view reason) {
  fault_ = reason;
  set_piece({}, true);
  source_ended_ = true;
  start_ = text_.size();
  return Status::fault;
}

}  // namespace sudkit
