#pragma once

#include <map>
#include <optional>
#include <vector>

#include "experiments/bench/workloads.hpp"

namespace sudkit::lab {

/// Thrown to leave the benchmark after Ctrl-C, with the rows so far kept.
struct Interrupted {};

/// The seconds that sudkit and a peer or baseline took for the same work.
struct Race {
  double ours = 0;
  std::optional<double> theirs;
  bool theirs_was_stopped = false;  ///< so it is only a lower bound

  /// Of sudkit's run, and then the peer's if there is one.
  static Race of(const std::vector<ProcessResult>& runs) {
    return {runs.front().seconds,
            runs.size() > 1 ? std::optional(runs.back().seconds) : std::nullopt};
  }

  Race for_each_of(double items) const {
    return {ours / items, theirs ? std::optional(*theirs / items) : std::nullopt};
  }
};

struct NamedRace {
  std::string name;
  Race race;
};

/// Runs commands, checks their answers, and keeps the table.
class Bench {
 public:
  explicit Bench(Lab& lab);

  Lab& lab() { return lab_; }
  const Workloads& workloads() const { return workloads_; }

  /// Each part has a CSV of its own, so that it can be measured again without the others.
  void start_part(std::string_view name);
  const Table& table() const { return *table_; }

  /// The second under `--quick`.
  template <class Amount>
  Amount sized(Amount full, Amount quick) const {
    return lab_.arguments().has("quick") ? quick : full;
  }

  /// Empty without `--data`.
  std::optional<std::filesystem::path> public_file(std::string_view name) const;

  /// The peer's command with each `{name}` filled in, if the user gave one.
  std::optional<std::string> peer(const std::string& option,
                                  const std::map<std::string, std::string>& values = {}) const;

  /// The earlier version's program, and what the rows call it.
  std::optional<std::string> earlier(const std::string& program) const {
    return peer("earlier", {{"program", program}});
  }
  const std::string& earlier_name() const { return earlier_name_; }

  ProcessResult run(const std::string& command);
  void stop_if_interrupted();

  /// Runs the commands by turns, `rounds` times or for about six seconds, and keeps each
  /// one's fastest run: other load on the machine only ever adds time.
  std::vector<ProcessResult> run_by_turns(const std::vector<std::string>& commands, int rounds = 7);

  /// Races two commands that must both print `counts`, one a line.
  Race race_counts(const std::string& ours, const std::optional<std::string>& theirs,
                   const std::string& counts);

  /// Every one of `count` generated puzzles must have one solution.
  void insist_unique(const std::string& puzzles, std::size_t count, const std::string& flags);

  /// A wrong answer ends the benchmark, as no time beside it would mean anything.
  static void insist(bool right, const std::string& what);

  void add_race(const std::string& work, const std::string& peer, const Race& race);
  /// Of races on files of various sizes, the closest and the widest.
  void add_extremes(const std::string& work, const std::string& peer,
                    const std::vector<NamedRace>& races);
  void add_figure(const std::string& work, const std::string& figure,
                  const std::string& against = "");

  /// For a run of a `measured` program.
  void add_memory(const std::string& work, const ProcessResult& run);

  /// Races a sudkit program against the earlier version's, which must print the same. Adds no row.
  Race race_earlier(const std::string& program, const std::string& arguments, int rounds = 7);

 private:
  void add_row(Record record);

  Lab& lab_;
  Workloads workloads_;
  std::optional<Table> table_;
  std::string earlier_name_ = "an earlier sudkit";
};

std::string spell_seconds(double seconds);

/// A sudkit program under GNU time. A child of sudlab would report sudlab's peak memory as its own.
std::string measured(std::string_view program);

void bench_batches(Bench& bench);
void bench_counting(Bench& bench);
void bench_sizes(Bench& bench);
void bench_bands(Bench& bench);
void bench_variants(Bench& bench);
void bench_generation(Bench& bench);
void bench_variant_generation(Bench& bench);
void bench_ordering(Bench& bench);
void bench_rating(Bench& bench);
void bench_canonical(Bench& bench);
void bench_solving(Bench& bench);
void bench_python(Bench& bench);
void bench_page(Bench& bench);

}  // namespace sudkit::lab
