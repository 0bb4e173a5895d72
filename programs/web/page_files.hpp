#pragma once

#include <span>
#include <string_view>

namespace sudkit::web {

struct PageFile {
  std::string_view name;
  std::string_view text;
};

/// The files of page/, built into the program. The server reads none from the disk.
std::span<const PageFile> page_files();

}  // namespace sudkit::web
