#include "programs/common/memory.hpp"

#include <sys/resource.h>

#include <fstream>
#include <string>

namespace sudkit {

std::uint64_t peak_memory_bytes() {
  // Linux's own figure comes first: the portable one starts from the parent process's peak.
  std::ifstream status("/proc/self/status");
  std::uint64_t kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:" && status >> kilobytes) return 1024 * kilobytes;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return 1024 * static_cast<std::uint64_t>(usage.ru_maxrss);
}

}  // namespace sudkit
