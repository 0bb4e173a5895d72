#pragma once

#include <vector>

#include "formats/puzzle_reader.hpp"
#include "programs/common/program.hpp"

namespace sudkit {

/// One input argument: a file, `-`, or a puzzle itself.
class Input {
 public:
  explicit Input(std::string argument);

  /// For messages.
  const std::string& name() const { return name_; }
  Source open() const;

 private:
  enum class Kind { file, standard_input, puzzle };

  std::string argument_;
  std::string name_;
  Kind kind_ = Kind::file;
};

bool reads_from_terminal();

/// The program's input arguments, or else standard input.
std::vector<Input> inputs_of(Program& program);

/// Puts an entry's note and error on standard error, for a program whose output has no line for it.
/// Returns whether the entry holds a puzzle.
bool report_reading(Program& program, const Entry& entry);

/// The entries of several inputs, one input after another.
class EntryStream {
 public:
  EntryStream(std::vector<Input> inputs, const ReadOptions& options)
      : inputs_(std::move(inputs)), reader_(options) {}

  PuzzleReader::Status next(Entry& entry, PuzzleReader::Patience patience);

  /// Waits for an entry. False at the end, or on Ctrl-C.
  bool wait_for_next(Entry& entry, const Supervisor& supervisor);

 private:
  std::vector<Input> inputs_;
  std::size_t next_input_ = 0;
  PuzzleReader reader_;
};

}  // namespace sudkit
