#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The public interface of sudkit: read, count, solve and generate. Every function may be called
// from any thread, and after a fork. It throws std::invalid_argument for an argument that makes no
// sense, and std::system_error if a thread cannot start.

namespace sudkit {

/// A single grid, or a pair of grids that must differ in every cell.
struct Sudoku {
  int box_height = 3;
  int box_width = 3;
  int grids = 1;
  /// For each cell, row by row and grid by grid: bit d - 1 is set if digit d may stand there.
  std::vector<std::uint64_t> candidates;

  /// The cell's digit, from 1; 0 if it has not exactly one candidate.
  int digit(int cell) const;
  /// The `line` format of the programs.
  std::string line() const;
};

struct ReadSettings {
  bool pair = false;
  /// Both 0 to infer the box.
  int box_height = 0;
  int box_width = 0;
};

/// A puzzle, or else "text:line:column: cause".
struct Reading {
  std::optional<Sudoku> puzzle;
  std::string error;
  std::string note;  ///< about a reading that could have been another
};

/// Every puzzle in `text`, which may be in any form that the programs read.
std::vector<Reading> read_each(std::string_view text, const ReadSettings& settings = {});

/// The one puzzle in `text`.
Sudoku read(std::string_view text, const ReadSettings& settings = {});

struct Limits {
  double seconds = 60;  ///< wall-clock time; 0 for no limit
  int threads = 0;      ///< up to 1024; 0 for every core
};

struct Solutions {
  /// In decimal. It is the count only if `exact`.
  std::string at_least;
  bool exact = false;
};

/// Stops at `stop_at` solutions unless that is 0; 2 checks uniqueness.
Solutions count(const Sudoku& puzzle, std::uint64_t stop_at = 0, const Limits& limits = {});

struct Solved {
  std::optional<Sudoku> solution;
  /// Without a solution: false if there is none, true if that is not known.
  bool timed_out = false;
};

Solved solve(const Sudoku& puzzle, const Limits& limits = {});

struct GenerateSettings {
  int box_height = 3;
  int box_width = 3;
  bool pair = false;
  /// Together they give the puzzle that `sudgen --seed` prints at this index.
  std::uint64_t seed = 0;
  std::uint64_t index = 0;
};

struct NewPuzzle {
  Sudoku puzzle;  ///< always has exactly one solution
  Sudoku solution;
  bool minimal = false;  ///< false if time ran out first
};

NewPuzzle generate(const GenerateSettings& settings, const Limits& limits = {});

}  // namespace sudkit
