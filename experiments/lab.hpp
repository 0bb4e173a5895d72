#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

#include "engine/run/random.hpp"
#include "experiments/plot.hpp"
#include "experiments/process.hpp"
#include "experiments/table.hpp"
#include "programs/common/program.hpp"

namespace sudkit::lab {

struct PuzzleSet {
  std::string name;
  std::vector<Puzzle> puzzles;
};

/// What every experiment works with: the user's options, the puzzles, and a folder for results.
class Lab {
 public:
  explicit Lab(Program& program);

  Program& program() { return program_; }
  const Arguments& arguments() const { return program_.arguments(); }
  const Workshop& workshop() const { return workshop_; }
  bool is_interrupted() { return program_.supervisor().is_interrupted(); }
  std::uint64_t trials(std::uint64_t by_default) const {
    return arguments().integer("trials", 1, 1'000'000).value_or(by_default);
  }

  /// One set for each input. Unreadable entries are reported and left out.
  std::vector<PuzzleSet> read_inputs();

  /// The inputs, or else 50 easy and 50 expert puzzles of our own.
  std::vector<PuzzleSet> puzzle_sets();

  /// Where a result goes.
  std::filesystem::path path(const std::string& file_name) const;

  /// Runs an experiment. It writes as it goes, and may be refused only at its third puzzle, so then
  /// the results that were there before are put back.
  void conduct(void (*experiment)(Lab&));

  /// Writes `name`.svg, or says why it cannot.
  void plot(const std::string& name, const std::string& title, const std::vector<Panel>& panels);

  /// The experiment's answer, on standard output.
  void conclude(const Table& table);

 private:
  struct EarlierFile {
    std::string text;
    std::filesystem::file_time_type time;
  };

  void restore_earlier_results() const;

  Program& program_;
  std::filesystem::path folder_;
  Workshop workshop_;
  /// For each path that was handed out; empty where there was no file.
  mutable std::map<std::filesystem::path, std::optional<EarlierFile>> earlier_;
};

void run_removal(Lab& lab);
void run_encodings(Lab& lab);
void run_scaling(Lab& lab);
void run_strategies(Lab& lab);
void run_local_search(Lab& lab);
void run_benchmark(Lab& lab);

/// Their names, with commas between.
std::string benchmark_parts();

}  // namespace sudkit::lab
