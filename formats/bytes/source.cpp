#include "formats/bytes/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <system_error>
#include <utility>

namespace sudkit {
namespace {

constexpr std::size_t block_size = 1 << 16;

std::string last_error() { return "cannot be read: " + std::generic_category().message(errno); }

}  // namespace

Source Source::file(const std::string& path) {
  Source source;
  source.descriptor_ = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (source.descriptor_ < 0) source.failure_ = last_error();
  return source;
}

Source Source::standard_input() {
  Source source;
  source.descriptor_ = ::dup(STDIN_FILENO);
  if (source.descriptor_ < 0) source.failure_ = last_error();
  return source;
}

Source Source::text(std::string bytes) {
  Source source;
  source.text_ = std::move(bytes);
  return source;
}

Source::Source(Source&& other) noexcept
    : descriptor_(std::exchange(other.descriptor_, -1)),
      text_(std::move(other.text_)),
      text_taken_(other.text_taken_),
      failure_(std::move(other.failure_)) {}

Source::~Source() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

Source::Status Source::read(std::string& bytes, int milliseconds) {
  if (!failure_.empty()) return Status::failed;
  if (descriptor_ < 0) {
    const std::string_view block = std::string_view(text_).substr(text_taken_, block_size);
    bytes += block;
    text_taken_ += block.size();
    return block.empty() ? Status::end : Status::data;
  }

  pollfd request{descriptor_, POLLIN, 0};
  if (::poll(&request, 1, milliseconds) <= 0) return Status::waiting;
  const std::size_t before = bytes.size();
  bytes.resize(before + block_size);
  const ssize_t count = ::read(descriptor_, &bytes[before], block_size);
  bytes.resize(count > 0 ? before + count : before);
  if (count >= 0) return count > 0 ? Status::data : Status::end;
  if (errno == EINTR || errno == EAGAIN) return Status::waiting;
  failure_ = last_error();
  return Status::failed;
}

}  // namespace sudkit
