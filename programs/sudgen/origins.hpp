#pragma once

#include <deque>
#include <memory>

#include "programs/common/inputs.hpp"

namespace sudkit {

/// The entries of `--from`. Entry e gives the `each` puzzles from index e * `each` on, and a shard
/// gets its slice of all those indices.
class Origins {
 public:
  /// An entry, and those of its puzzles that are in the shard.
  struct Share {
    Entry entry;
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
  };

  Origins(Program& program, const Input& input, std::uint64_t each, Shard shard);

  /// False at the end.
  bool wait_for_input();
  /// Null if there is none for now.
  std::shared_ptr<const Share> next();

 private:
  std::uint64_t count_entries(const Input& input);

  Program& program_;
  EntryStream stream_;
  std::deque<Entry> held_;
  std::uint64_t each_;
  std::uint64_t next_index_ = 0;
  std::uint64_t slice_begin_ = 0;
  std::uint64_t slice_end_ = UINT64_MAX;
};

}  // namespace sudkit
