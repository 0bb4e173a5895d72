#include "formats/bytes/line_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

constexpr std::string_view not_text = "this is binary data, not text";

/// A stray control character spoils only its line; random bytes are one in ten of them.
bool looks_binary(std::string_view text) {
  text = text.substr(0, 4096);
  return std::ranges::count_if(text, is_binary) > 2 + std::ssize(text) / 32;
}

/// Surrogates pass as three bytes each: no character beyond 16 bits has a meaning here.
void append_utf8(unsigned code, std::string& text) {
  if (code >= 0x800) text += static_cast<char>(0xE0 | code >> 12);
  if (code >= 0x80) text += static_cast<char>((code >= 0x800 ? 0x80 : 0xC0) | (code >> 6 & 0x3F));
  text += static_cast<char>(code >= 0x80 ? 0x80 | (code & 0x3F) : code);
}

}  // namespace

LineReader::Status LineReader::next(int milliseconds) {
  while (true) {
    if (take_line()) {
      if (std::exchange(skipping_long_line_, false)) continue;
      if (line_.size() > longest_line_) return refuse_long_line();
      ++number_;
      return Status::line;
    }
    if (source_ended_) return Status::end;
    if (skipping_long_line_ || text_.size() - start_ > longest_line_) {
      line_ = std::string_view(text_).substr(start_);
      start_ = text_.size();
      if (!std::exchange(skipping_long_line_, true)) return refuse_long_line();
    }

    text_.erase(0, start_);
    next_line_feed_ -= std::min(next_line_feed_, std::exchange(start_, 0));
    const Source::Status status =
        source_.read(coding_ == Coding::bytes ? text_ : undecoded_, milliseconds);
    if (status == Source::Status::waiting) return Status::waiting;
    if (status == Source::Status::failed) return give_up(source_.failure());
    source_ended_ = status == Source::Status::end;
    accept_bytes();
    if (!text_.empty() && !std::exchange(vetted_, true) && looks_binary(text_)) {
      return give_up(std::string(not_text));
    }
  }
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
  line_ = text.substr(start_, end - start_);
  after_carriage_return_ = end != next_line_feed_;
  start_ = std::min(end + 1, text.size());
  return true;
}

LineReader::Status LineReader::refuse_long_line() {
  if (looks_binary(line_.substr(line_.size() / 2))) return give_up(std::string(not_text));
  ++number_;
  fault_ = fmt::format("this line is longer than the limit of {} MB", longest_line_ >> 20);
  return Status::fault;
}

LineReader::Status LineReader::give_up(std::string reason) {
  fault_ = std::move(reason);
  ++number_;
  source_ended_ = true;
  start_ = text_.size();
  return Status::fault;
}

void LineReader::accept_bytes() {
  if (coding_ == Coding::undecided) detect_coding();
  if (coding_ == Coding::undecided) return;
  if (coding_ == Coding::bytes) {
    text_ += std::exchange(undecoded_, {});
    return;
  }
  const std::size_t high = coding_ == Coding::utf16_big ? 0 : 1;
  const std::size_t whole = undecoded_.size() / 2 * 2;
  const auto byte = [&](std::size_t index) {
    return static_cast<unsigned char>(undecoded_[index]);
  };
  for (std::size_t at = 0; at < whole; at += 2) {
    append_utf8(byte(at + high) << 8 | byte(at + 1 - high), text_);
  }
  undecoded_.erase(0, whole);
}

void LineReader::detect_coding() {
  if (undecoded_.size() < 4 && !source_ended_) return;
  // Without a byte-order mark, UTF-16 shows as a zero in every other byte.
  std::array<std::size_t, 2> zeros{};
  const std::size_t sample = std::min<std::size_t>(undecoded_.size(), 1024);
  for (std::size_t at = 0; at < sample; ++at) zeros[at % 2] += undecoded_[at] == '\0' ? 1 : 0;
  const auto mostly_zero = [&](int half) {
    return zeros[half] > sample / 8 && zeros[half] > 4 * zeros[1 - half];
  };

  if (undecoded_.starts_with("\xEF\xBB\xBF")) {
    coding_ = Coding::bytes;
    undecoded_.erase(0, 3);
  } else if (undecoded_.starts_with("\xFF\xFE") || undecoded_.starts_with("\xFE\xFF")) {
    coding_ = undecoded_.front() == '\xFF' ? Coding::utf16_little : Coding::utf16_big;
    undecoded_.erase(0, 2);
  } else if (mostly_zero(0) || mostly_zero(1)) {
    coding_ = mostly_zero(1) ? Coding::utf16_little : Coding::utf16_big;
  } else {
    coding_ = Coding::bytes;
  }
}

}  // namespace sudkit
