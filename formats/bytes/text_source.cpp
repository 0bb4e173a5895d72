#include "formats/bytes/text_source.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "formats/bytes/binary_files.hpp"

namespace sudkit {
namespace {

struct Encoding {
  std::string_view mark;
  const char* name;
  std::size_t unit_bytes;
};

Encoding detect_encoding(std::string_view head) {
  using std::operator""sv;
  for (const Encoding& marked :
       {Encoding{"\xEF\xBB\xBF", "", 1}, Encoding{"\xFF\xFE\0\0"sv, "UTF-32LE", 4},
        Encoding{"\0\0\xFE\xFF"sv, "UTF-32BE", 4}, Encoding{"\xFF\xFE", "UTF-16LE", 2},
        Encoding{"\xFE\xFF", "UTF-16BE", 2}}) {
    if (head.starts_with(marked.mark)) return marked;
  }
  // Without a byte-order mark, UTF-16 shows as a zero in every other byte.
  std::array<std::size_t, 2> zeros{};
  head = head.substr(0, 1024);
  for (std::size_t at = 0; at < head.size(); ++at) zeros[at % 2] += head[at] == '\0' ? 1 : 0;
  for (const int half : {0, 1}) {
    if (zeros[half] > head.size() / 8 && zeros[half] > 4 * zeros[1 - half]) {
      return {"", half == 1 ? "UTF-16LE" : "UTF-16BE", 2};
    }
  }
  return {"", "", 1};
}

}  // namespace

void TextSource::CloseConverter::operator()(void* converter) const {
  iconv_close(static_cast<iconv_t>(converter));
}

Source::Status TextSource::read(std::string& text, int milliseconds) {
  constexpr std::size_t longest_mark = 4;
  if (unit_bytes_ == 1) return read_bytes(text, milliseconds);
  const Source::Status status = read_bytes(undecoded_, milliseconds);
  if (status == Source::Status::waiting || status == Source::Status::failed) return status;
  if (unit_bytes_ != 0) {
    convert(text);
    return status;
  }

  if (undecoded_.size() < longest_mark && status != Source::Status::end) return status;
  if (!gunzip_ && undecoded_.starts_with(gzip_signature)) {
    gunzip_ = std::make_unique<Gunzip>(std::exchange(undecoded_, {}));
    return Source::Status::data;
  }
  failure_ = explain_binary_file(undecoded_).value_or("");
  if (failure_.empty()) choose_encoding();
  if (failure_.empty()) convert(text);
  if (failure_.empty() && looks_binary(text)) failure_ = not_text_error;
  return failure_.empty() ? status : Source::Status::failed;
}

Source::Status TextSource::read_bytes(std::string& bytes, int milliseconds) {
  const Source::Status status =
      gunzip_ ? gunzip_->read(source_, bytes, milliseconds) : source_.read(bytes, milliseconds);
  if (status == Source::Status::failed) failure_ = gunzip_ ? gunzip_->failure() : source_.failure();
  return status;
}

void TextSource::choose_encoding() {
  const Encoding encoding = detect_encoding(undecoded_);
  undecoded_.erase(0, encoding.mark.size());
  unit_bytes_ = encoding.unit_bytes;
  if (unit_bytes_ == 1) return;
  iconv_t converter = iconv_open("UTF-8", encoding.name);
  if (reinterpret_cast<std::intptr_t>(converter) != -1) return converter_.reset(converter);
  failure_ = "this system cannot convert " + std::string(encoding.name) + "; save it as UTF-8";
}

void TextSource::convert(std::string& text) {
  if (!converter_) {
    text += std::exchange(undecoded_, {});
    return;
  }
  char* input = undecoded_.data();
  std::size_t left = undecoded_.size();
  std::string converted(2 * left, '\0');
  char* output = converted.data();
  std::size_t room = converted.size();
  while (iconv(static_cast<iconv_t>(converter_.get()), &input, &left, &output, &room) == SIZE_MAX &&
         errno == EILSEQ && left >= unit_bytes_) {
    constexpr std::string_view replacement = "\uFFFD";
    output = std::ranges::copy(replacement, output).out;
    room -= replacement.size();
    input += unit_bytes_;
    left -= unit_bytes_;
  }
  text.append(converted.data(), output);
  undecoded_.erase(0, undecoded_.size() - left);
}

}  // namespace sudkit
