#include "experiments/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <system_error>

#include "engine/run/budget.hpp"
#include "programs/common/signals.hpp"

namespace sudkit::lab {

Workshop::Workshop() {
  std::string pattern = std::filesystem::temp_directory_path() / "sudlab-XXXXXX";
  if (::mkdtemp(pattern.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(), "cannot make a temporary folder");
  }
  folder_ = pattern;
}

Workshop::~Workshop() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Workshop::file(std::string_view name, std::string_view text, std::size_t copies) const {
  write_file(folder_ / name, text, copies);
  return shell_quoted((folder_ / name).string());
}

ProcessResult Workshop::run(const std::string& command) const {
  const std::filesystem::path output = folder_ / "stdout";
  const std::filesystem::path errors = folder_ / "stderr";
  std::filesystem::remove(output);  // or this run would pay for discarding what the last one wrote
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, errors.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  std::array<std::string, 3> words{"sh", "-c", command};
  const std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};

  const Stopwatch stopwatch;
  pid_t child = 0;
  const int failure =
      ::posix_spawn(&child, "/bin/sh", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) {
    throw std::system_error(failure, std::generic_category(), "cannot start a shell");
  }
  int status = 0;
  pass_signals_to(child);
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  pass_signals_to(0);
  const double seconds = stopwatch.seconds();
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), seconds,
          read_file(output), read_file(errors)};
}

std::string shell_quoted(std::string_view word) {
  std::string quoted(1, '\'');
  for (const char c : word) {
    quoted += c == '\'' ? std::string_view("'\\''") : std::string_view(&c, 1);
  }
  return quoted + '\'';
}

std::string sibling(std::string_view program) {
  std::error_code unknown;
  const std::filesystem::path self = std::filesystem::read_symlink("/proc/self/exe", unknown);
  return shell_quoted((self.parent_path() / program).string());  // by PATH if that is unknown
}

std::string read_file(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

void write_file(const std::filesystem::path& path, std::string_view text, std::size_t copies) {
  std::ofstream file(path, std::ios::binary);
  for (std::size_t copy = 0; copy < copies; ++copy) file << text;
  if (!file.flush()) throw std::runtime_error("cannot write to " + path.string());
}

}  // namespace sudkit::lab
