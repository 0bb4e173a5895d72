#include "programs/common/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "programs/common/destination.hpp"
#include "programs/common/exit.hpp"

namespace sudkit {
namespace {

namespace fs = std::filesystem;

bool is_input(const std::string& path, const std::vector<std::string>& inputs) {
  struct stat file {};
  struct stat input {};
  if (::stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) return false;
  const auto is_same = [&] { return input.st_dev == file.st_dev && input.st_ino == file.st_ino; };
  return (::fstat(STDIN_FILENO, &input) == 0 && is_same()) ||
         std::ranges::any_of(inputs, [&](const std::string& name) {
           return ::stat(name.c_str(), &input) == 0 && is_same();
         });
}

/// Some file systems have nothing to sync.
bool sync_file(int descriptor) { return ::fsync(descriptor) == 0 || errno == EINVAL; }

/// Makes a new name last. Not every folder allows it, and the file is whole either way.
void sync_folder_of(const fs::path& file) {
  const int folder = ::open((file.parent_path() / ".").c_str(), O_RDONLY | O_CLOEXEC);
  if (folder < 0) return;
  ::fsync(folder);
  ::close(folder);
}

/// If a standard stream is closed, a new file takes its number, and would get its text.
int above_standard_streams(int descriptor) {
  if (descriptor < 0 || descriptor > STDERR_FILENO) return descriptor;
  const int moved = ::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  ::close(descriptor);
  return moved;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {
      pollfd request{descriptor, POLLOUT, 0};
      ::poll(&request, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

}  // namespace

Output::Output(const std::optional<std::string>& path, const std::vector<std::string>& inputs) {
  if (!path || *path == "-") return;
  name_ = *path;
  if (is_input(name_, inputs)) {
    throw UsageError("-o " + name_ + " is also an input; write to another file");
  }
  const Destination destination = follow_links(name_);
  struct stat existing {};
  const bool exists = ::stat(name_.c_str(), &existing) == 0;
  if (destination.own_descriptor) {
    // A copy shares its place in the file with whoever writes there next.
    descriptor_ = ::fcntl(*destination.own_descriptor, F_DUPFD_CLOEXEC, 0);
  } else if (destination.is_descriptor || (exists && !S_ISREG(existing.st_mode))) {
    descriptor_ = ::open(name_.c_str(), O_WRONLY | O_TRUNC | O_NOCTTY | O_CLOEXEC);
  } else if (exists ? ::access(name_.c_str(), W_OK) == 0 : errno == ENOENT && !name_.empty()) {
    target_ = destination.path;
    open_draft(exists ? &existing : nullptr);
    if (!is_input(target_ + ".partial", inputs)) partial_ = target_ + ".partial";
  } else {
    fail();
  }
  descriptor_ = above_standard_streams(descriptor_);
  if (descriptor_ < 0) fail();
}

void Output::open_draft(const struct stat* existing) {
  constexpr std::size_t longest_stem = 200;  // the file's own name may be as long as a name can be
  const fs::path target = target_;
  const auto open_in = [&](const fs::path& folder) {
    draft_ = folder / (target.filename().string().substr(0, longest_stem) + ".XXXXXX");
    descriptor_ = ::mkostemp(draft_.data(), O_CLOEXEC);
    return has_draft_ = descriptor_ >= 0;
  };
  if (!open_in(target.parent_path())) {
    // A file may be writable where its folder is not.
    must_copy_ = existing != nullptr && (errno == EACCES || errno == EPERM || errno == EROFS);
    if (!must_copy_ || !open_in(fs::temp_directory_path())) fail();
  } else if (existing != nullptr) {
    // A rename would part the file from its other names, or from an owner that we cannot give.
    must_copy_ =
        ::fchown(descriptor_, existing->st_uid, existing->st_gid) != 0 || existing->st_nlink > 1;
    ::fchmod(descriptor_, existing->st_mode & 0777);
  } else {
    const mode_t mask = ::umask(0);
    ::umask(mask);
    ::fchmod(descriptor_, 0666 & ~mask);
  }
}

Output::~Output() {
  if (descriptor_ != STDOUT_FILENO) ::close(descriptor_);
  if (has_draft_) ::unlink(draft_.c_str());
}

void Output::write(std::string_view bytes) {
  if (!write_all(descriptor_, bytes)) {
    const int cause = errno;
    fail(has_draft_ && ::ftruncate(descriptor_, size_) != 0 ? errno : cause);
  }
  size_ += std::ssize(bytes);
}

bool Output::is_terminal() const { return ::isatty(descriptor_) != 0; }

void Output::commit() {
  if (!has_draft_) return;
  if (!sync_file(descriptor_)) fail();
  if (!must_copy_ && ::rename(draft_.c_str(), target_.c_str()) == 0) {
    sync_folder_of(target_);
  } else if (must_copy_ || errno == EBUSY) {  // a file that is mounted into a container is busy
    copy_draft_into_target();
    ::unlink(draft_.c_str());
  } else {
    fail();
  }
  has_draft_ = false;
}

void Output::copy_draft_into_target() const {
  const int target = ::open(target_.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC);
  if (target < 0) fail();
  std::string block(1 << 16, '\0');
  bool good = true;
  for (off_t copied = 0; good && copied < size_;) {
    const ssize_t count = ::pread(descriptor_, block.data(), block.size(), copied);
    good = count > 0 && write_all(target, std::string_view(block).substr(0, count));
    copied += count;
  }
  good = good && sync_file(target);
  const int cause = errno;
  ::close(target);
  if (!good) fail(cause);
}

std::optional<std::string> Output::salvage() {
  if (!has_draft_) return std::nullopt;
  sync_file(descriptor_);
  const char* place = put_draft_aside();
  has_draft_ = false;
  return place != nullptr ? std::optional<std::string>(place) : std::nullopt;
}

const char* Output::put_draft_aside() const {
  struct stat draft {};
  if (::stat(draft_.c_str(), &draft) != 0) return nullptr;
  if (draft.st_size == 0) {
    ::unlink(draft_.c_str());
    return nullptr;
  }
  return (::rename(draft_.c_str(), partial_.c_str()) == 0 ? partial_ : draft_).c_str();
}

void Output::fail(int cause) const {
  throw std::system_error(cause, std::generic_category(), "cannot write to " + name_);
}

}  // namespace sudkit
