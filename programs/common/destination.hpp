#pragma once

#include <filesystem>
#include <optional>

namespace sudkit {

/// Where a path leads once its symbolic links are followed, even if nothing is there yet.
struct Destination {
  std::filesystem::path path;
  /// It is a descriptor that some process has open, such as /dev/stdout or /proc/7/fd/1.
  bool is_descriptor = false;
  /// Its number, if that process is this one.
  std::optional<int> own_descriptor;
};

Destination follow_links(std::filesystem::path path);

}  // namespace sudkit
