#include "programs/common/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <system_error>
#include <utility>

namespace sudkit {

Output::Output(const std::optional<std::string>& path) {
  if (!path || *path == "-") return;
  name_ = *path;
  struct stat existing {};
  target_exists_ = ::stat(path->c_str(), &existing) == 0;
  // Devices, pipes and open descriptors cannot be replaced, only written to.
  const bool names_descriptor =
      *path == "/dev/stdout" || *path == "/dev/stderr" || path->starts_with("/dev/fd/");
  if (names_descriptor || (target_exists_ && !S_ISREG(existing.st_mode))) {
    descriptor_ = ::open(path->c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  if (target_exists_ && ::access(path->c_str(), W_OK) != 0) fail();
  target_ = target_exists_ ? std::filesystem::canonical(*path).string() : *path;
  std::string draft = target_ + ".XXXXXX";
  descriptor_ = ::mkstemp(draft.data());
  if (descriptor_ < 0) fail();
  draft_ = draft;
  const mode_t mask = ::umask(0);
  ::umask(mask);
  ::fchmod(descriptor_, target_exists_ ? existing.st_mode & 0777 : 0666 & ~mask);
}

Output::~Output() {
  if (descriptor_ > STDERR_FILENO) ::close(descriptor_);
  if (!draft_.empty()) ::unlink(draft_.c_str());
}

void Output::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {
      pollfd request{descriptor_, POLLOUT, 0};
      ::poll(&request, 1, -1);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

bool Output::is_terminal() const { return ::isatty(descriptor_) != 0; }

void Output::commit() {
  if (!draft_.empty()) move_draft_to(target_);
}

std::optional<std::string> Output::salvage() {
  if (draft_.empty()) return std::nullopt;
  move_draft_to(target_exists_ ? target_ + ".partial" : target_);
  return target_exists_ ? std::optional(target_ + ".partial") : std::nullopt;
}

void Output::move_draft_to(const std::string& path) {
  if (::close(std::exchange(descriptor_, -1)) != 0 || ::rename(draft_.c_str(), path.c_str()) != 0) {
    fail();
  }
  draft_.clear();
}

void Output::fail() const {
  throw std::system_error(errno, std::generic_category(), "cannot write to " + name_);
}

}  // namespace sudkit
