#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// Measurements run as whole processes, so that one run cannot colour the next.

namespace sudkit::lab {

struct ProcessResult {
  int status = 0;  ///< as a shell reports it
  double seconds = 0;

  std::string output;
  std::string errors;
};

/// A temporary folder in which shell commands run and leave their output.
class Workshop {
 public:
  Workshop();
  ~Workshop();
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;

  /// Writes `copies` of `text` to a file here, and returns its path quoted for the shell.
  std::string file(std::string_view name, std::string_view text, std::size_t copies = 1) const;

  ProcessResult run(const std::string& command) const;

 private:
  std::filesystem::path folder_;
};

std::string shell_quoted(std::string_view word);

/// The quoted path of the sudkit program that lies beside this one.
std::string sibling(std::string_view program);

std::string read_file(const std::filesystem::path& path);
void write_file(const std::filesystem::path& path, std::string_view text, std::size_t copies = 1);

}  // namespace sudkit::lab
