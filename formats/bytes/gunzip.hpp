#pragma once

#include <memory>

#include "formats/bytes/source.hpp"

struct z_stream_s;

namespace sudkit {

inline constexpr std::string_view gzip_signature = "\x1f\x8b";

/// Expands gzip, of any number of members, a block at a time.
class Gunzip {
 public:
  /// `packed` is what has been read from the source already.
  explicit Gunzip(std::string packed);
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip();

  /// As `Source::read`. What precedes a fault is given out first.
  Source::Status read(Source& source, std::string& bytes, int milliseconds);
  const std::string& failure() const { return failure_; }

 private:
  void expand(std::string& bytes);

  std::unique_ptr<z_stream_s> stream_;
  std::string packed_;
  bool has_more_output_ = false;
  bool between_members_ = false;
  std::string failure_;
};

}  // namespace sudkit
