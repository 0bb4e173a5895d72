#include "programs/common/destination.hpp"

#include "formats/characters.hpp"

namespace sudkit {

Destination follow_links(std::filesystem::path path) {
  namespace fs = std::filesystem;
  constexpr int most_links = 40;  // the system refuses a longer chain
  std::error_code unknown;
  const fs::path own_descriptors = fs::canonical("/dev/fd", unknown);
  for (int link = 0; link < most_links; ++link) {
    const fs::path folder = fs::canonical(fs::absolute(path, unknown).parent_path(), unknown);
    // A descriptor looks like a link to its file, but whoever holds it would not follow a rename.
    if (!folder.empty() && folder == own_descriptors) {
      return {path, true, parse_number<int>(path.filename().string())};
    }
    if (folder.string().starts_with("/proc/") && folder.filename() == "fd") return {path, true};
    const fs::path next = fs::read_symlink(path, unknown);
    if (next.empty()) break;
    path = path.parent_path() / next;
  }
  return {path};
}

}  // namespace sudkit
