#pragma once

#include <sys/stat.h>

#include <cerrno>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sudkit {

/// Standard output, or a path that is written through as a shell would. A regular file is written
/// as a draft, which takes its place only at `commit`. Every failure to write is thrown as
/// `std::system_error`.
class Output {
 public:
  /// Throws `UsageError` if the file is one of `inputs`, or is standard input.
  explicit Output(const std::optional<std::string>& path = {},
                  const std::vector<std::string>& inputs = {});
  /// Discards a draft that was neither committed nor salvaged.
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  /// A draft takes all of `bytes` or none, so that it never ends in half an answer.
  void write(std::string_view bytes);
  bool is_terminal() const;
  bool has_draft() const { return has_draft_; }

  /// Returns once the file is on the disk under its name.
  void commit();

  /// Keeps a draft that is not to be committed. Returns where it is, unless it was empty.
  std::optional<std::string> salvage();

  /// The core of `salvage`, which a signal handler may call. Null if there was nothing to keep.
  const char* put_draft_aside() const;

 private:
  void open_draft(const struct stat* existing);
  void copy_draft_into_target() const;
  [[noreturn]] void fail(int cause = errno) const;

  std::string name_ = "standard output";
  std::string target_;
  std::string draft_;
  std::string partial_;  ///< empty if that name must not be taken
  bool has_draft_ = false;
  bool must_copy_ = false;
  off_t size_ = 0;
  int descriptor_ = 1;
};

}  // namespace sudkit
