#pragma once

#include <string>
#include <string_view>

namespace sudkit {

/// Bytes from a file, a pipe or a string, taken as they arrive.
class Source {
 public:
  static Source file(const std::string& path);
  static Source standard_input();
  static Source text(std::string bytes);

  Source(Source&& other) noexcept;
  Source& operator=(Source&&) = delete;
  ~Source();

  enum class Status { data, waiting, end, failed };

  /// Appends what has arrived to `bytes`, waiting at most `milliseconds` for it.
  Status read(std::string& bytes, int milliseconds);

  /// After `failed`.
  const std::string& failure() const { return failure_; }

 private:
  Source() = default;

  int descriptor_ = -1;
  std::string text_;
  std::size_t text_taken_ = 0;
  std::string failure_;
};

}  // namespace sudkit
