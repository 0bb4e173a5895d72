// Ratings against skfr, and how often they are Sudoku Explainer's.

#include <fmt/format.h>

#include <optional>
#include <vector>

#include "experiments/bench/bench.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {
namespace {

/// The first word of each line.
std::vector<std::string_view> ratings_in(std::string_view output) {
  std::vector<std::string_view> ratings = split(output, "\r\n");
  for (std::string_view& line : ratings) line = line.substr(0, line.find(' '));
  return ratings;
}

/// sudrate's run, and then the peer's if there is one.
std::vector<ProcessResult> race_skfr(Bench& bench, const std::string& work,
                                     const std::string& puzzles) {
  const std::string file = bench.lab().workshop().file("to-rate.txt", puzzles);
  const std::size_t count = split(puzzles, "\n").size();
  std::vector<std::string> commands{sibling("sudrate") + " --threads 1 " + file};
  if (const auto skfr = bench.peer("skfr", {{"file", file}})) commands.push_back(*skfr);
  std::vector<ProcessResult> runs = bench.run_by_turns(commands);
  for (std::size_t index = 0; index < runs.size(); ++index) {
    Bench::insist(ratings_in(runs[index].output).size() == count, commands[index]);
  }
  bench.add_race(fmt::format("`sudrate` on {} {}, each, one thread", count, work), "skfr",
                 Race::of(runs).for_each_of(static_cast<double>(count)));
  return runs;
}

std::string agreement(const std::vector<Annotated>& rated, const ProcessResult& run, double from,
                      double below) {
  const std::vector<std::string_view> ratings = ratings_in(run.output);
  int among = 0;
  int same = 0;
  for (std::size_t index = 0; index < rated.size(); ++index) {
    const double known = std::stod(rated[index].note);
    if (known < from || known >= below) continue;
    ++among;
    same += ratings[index] == rated[index].note ? 1 : 0;
  }
  return fmt::format("{} of {}", same, among);
}

void bench_known_ratings(Bench& bench, std::vector<Annotated> rated) {
  std::erase_if(rated, [](const Annotated& line) { return std::stod(line.note) >= 9; });
  std::string puzzles;
  for (const Annotated& line : rated) puzzles += line.subject + '\n';
  const std::vector<ProcessResult> runs = race_skfr(bench, "puzzles rated up to 8.9", puzzles);
  const auto add_agreement = [&](const std::string& range, double from, double below) {
    bench.add_figure("Ratings equal to Sudoku Explainer's, " + range,
                     agreement(rated, runs.front(), from, below),
                     runs.size() > 1 ? "skfr: " + agreement(rated, runs.back(), from, below) : "");
  };
  add_agreement("below 7.0", 0, 7);
  add_agreement("7.0 to 8.9", 7, 9);
}

}  // namespace

void bench_rating(Bench& bench) {
  if (const auto file = bench.public_file("setter/rated.txt")) {
    bench_known_ratings(bench, annotated_lines(*file));
  }
  const std::string fresh =
      fmt::format("{} --seed 1 -n {}", sibling("sudgen"), bench.sized(3000, 20));
  race_skfr(bench, "fresh minimal puzzles", bench.run(fresh).output);
}

}  // namespace sudkit::lab
