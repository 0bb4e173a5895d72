#pragma once

#include <memory>
#include <vector>

#include "formats/bytes/source.hpp"
#include "formats/entry.hpp"

namespace sudkit {

/// The one entry of an input that holds nothing else.
inline constexpr std::string_view no_puzzle_error = "found no puzzle in this input";

/// How far gzip may expand within one line without giving a puzzle.
inline constexpr std::size_t max_gzip_stretch = 16 << 20;

/// The one reader of puzzles, in every form that docs/formats.md shows. It streams, in level
/// memory, and a faulty puzzle takes its own place in the batch as an error.
class PuzzleReader {
 public:
  /// For one input. `name` appears in the entries, and must outlive them.
  PuzzleReader(Source source, std::string_view name, const ReadOptions& options);
  /// For several, each given to `open` when the one before has ended.
  explicit PuzzleReader(const ReadOptions& options);
  ~PuzzleReader();

  /// If `more_follow`, an input of one grid waits for the next input to complete its pair.
  void open(Source source, std::string_view name, bool more_follow);

  enum class Status { entry, waiting, end };

  /// How long a pipe may be silent before `next` returns `waiting`.
  enum class Patience {
    none,
    /// A moment, after which a grid that looks whole is taken as whole.
    brief,
  };

  /// Reuses the storage of `entry`, so that 9x9 lines are read without allocating.
  Status next(Entry& entry, Patience patience = Patience::brief);

 private:
  class Input;
  struct State;
  std::unique_ptr<State> state_;
};

/// Every entry of a source, waiting for its end.
std::vector<Entry> read_all(Source source, std::string_view name, const ReadOptions& options = {});

}  // namespace sudkit
