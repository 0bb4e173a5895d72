#include "programs/sudgen/origins.hpp"

#include <algorithm>
#include <filesystem>

namespace sudkit {

Origins::Origins(Program& program, const Input& input, std::uint64_t each, Shard shard)
    : program_(program), stream_({input}, program.options().read), each_(each) {
  if (shard.is_whole()) return;
  std::uint64_t total = 0;
  if (__builtin_mul_overflow(count_entries(input), each, &total)) {
    throw UsageError("-n is too large for so many puzzles");
  }
  slice_begin_ = shard.begin(total);
  slice_end_ = shard.end(total);
}

/// A file is read twice, to keep memory level. Anything else has to be held.
std::uint64_t Origins::count_entries(const Input& input) {
  std::error_code unknown;
  const bool is_file = std::filesystem::is_regular_file(input.name(), unknown);
  EntryStream first_reading({input}, program_.options().read);
  EntryStream& counted = is_file ? first_reading : stream_;
  std::uint64_t entries = 0;
  for (Entry entry; counted.wait_for_next(entry, program_.supervisor()); ++entries) {
    if (!is_file) held_.push_back(entry);
  }
  return entries;
}

bool Origins::wait_for_input() {
  if (program_.supervisor().is_interrupted() || next_index_ >= slice_end_) return false;
  return !held_.empty() || stream_.wait_for_next(held_.emplace_back(), program_.supervisor());
}

std::shared_ptr<const Origins::Share> Origins::next() {
  auto share = std::make_shared<Share>();
  while (next_index_ < slice_end_) {
    if (!held_.empty()) {
      share->entry = std::move(held_.front());
      held_.pop_front();
    } else if (stream_.next(share->entry, PuzzleReader::Patience::none) !=
               PuzzleReader::Status::entry) {
      break;
    }
    share->begin = std::max(next_index_, slice_begin_);
    share->end = next_index_ += std::min(each_, slice_end_ - next_index_);
    if (share->begin < share->end) return share;
  }
  return nullptr;
}

}  // namespace sudkit
