#pragma once

#include <memory>

#include "formats/bytes/gunzip.hpp"

namespace sudkit {

/// The text in a source: gzip is expanded, UTF-16 and UTF-32 become UTF-8, and binary files are
/// refused. Bytes in any other encoding pass as they are.
class TextSource {
 public:
  explicit TextSource(Source source) : source_(std::move(source)) {}

  /// As `Source::read`, but there may be some last text along with `end`.
  Source::Status read(std::string& text, int milliseconds);

  const std::string& failure() const { return failure_; }
  bool is_compressed() const { return gunzip_ != nullptr; }

 private:
  struct CloseConverter {
    void operator()(void* converter) const;
  };

  Source::Status read_bytes(std::string& bytes, int milliseconds);
  void choose_encoding();
  void convert(std::string& text);

  Source source_;
  std::unique_ptr<Gunzip> gunzip_;
  std::unique_ptr<void, CloseConverter> converter_;
  std::size_t unit_bytes_ = 0;  ///< 0 until the encoding is known
  std::string undecoded_;
  std::string failure_;
};

}  // namespace sudkit
