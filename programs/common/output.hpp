#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sudkit {

/// Standard output, or a file that is replaced only when a run succeeds.
/// Every failure to write is thrown as `std::system_error`.
class Output {
 public:
  explicit Output(const std::optional<std::string>& path);
  ~Output();
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  void write(std::string_view bytes);
  bool is_terminal() const;

  /// Where the bytes go until the run ends; empty if they go straight to their place.
  const std::string& draft_path() const { return draft_; }

  void commit();

  /// Ends a run that failed after some answers. If the file exists it is left alone, and the
  /// answers go beside it, to the path that this returns.
  std::optional<std::string> salvage();

 private:
  void move_draft_to(const std::string& path);
  [[noreturn]] void fail() const;

  std::string name_ = "standard output";
  std::string target_;
  std::string draft_;
  bool target_exists_ = false;
  int descriptor_ = 1;
};

}  // namespace sudkit
