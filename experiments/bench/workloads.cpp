#include "experiments/bench/workloads.hpp"

#include <algorithm>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <vector>

#include "counter/counter.hpp"
#include "experiments/samples.hpp"
#include "formats/characters.hpp"
#include "formats/puzzle_reader.hpp"

namespace sudkit::lab {
namespace {

namespace fs = std::filesystem;

std::vector<Puzzle> puzzles_in(Source source, const std::string& name, bool pairs = false) {
  std::vector<Puzzle> puzzles;
  for (Entry& entry : read_all(std::move(source), name, {.pair = pairs})) {
    if (entry.failed()) throw std::runtime_error(entry.locate(entry.error));
    puzzles.push_back(std::move(entry.puzzle));
  }
  return puzzles;
}

PuzzleSet set_in(const fs::path& file) {
  return {file.stem().string(), puzzles_in(Source::file(file), file)};
}

/// Lines of a puzzle and its count.
CountedSet counted_set_in(const fs::path& file, bool pairs = false) {
  CountedSet set{file.stem().string()};
  for (const Annotated& line : annotated_lines(file)) {
    set.grids.push_back({puzzles_in(Source::text(line.subject), file, pairs).front(), line.note});
  }
  return set;
}

CountedGrid grid_in(const fs::path& file, const std::string& count) {
  for (const CountedGrid& grid : counted_set_in(file).grids) {
    if (grid.count == count) return grid;
  }
  throw std::runtime_error(file.string() + " has no grid with " + count + " solutions");
}

CountedGrid counted(const Puzzle& puzzle) {
  Progress unwatched;
  return {puzzle, count_solutions(puzzle, {}, Budget(), unwatched).count.to_string()};
}

/// The first random grid with between `least` and twice as many solutions.
CountedGrid grid_with_about(std::uint64_t least) {
  for (Random random(least);;) {
    CountedGrid grid = counted(random_subgrid(17 + random.below(12), random));
    const Natural count = *Natural::parse(grid.count);
    if (count >= least && count < 2 * least) return grid;
  }
}

/// A minimal puzzle, and what is left as its clues go, until there are at least `most` solutions.
CountedSet ladder(Lab& lab, const std::string& name, const SharedRules& rules, std::uint64_t most) {
  CountedSet set{name};
  generate({.rules = rules, .seed = 1}, 0, 1, lab.program().supervisor(),
           [&](std::uint64_t, const Generated& generated) {
             Random random(1);
             Puzzle puzzle = generated.puzzle;
             for (const int cell : shuffled_givens(puzzle, random)) {
               puzzle.cells[cell] = puzzle.all_digits();
               if (*Natural::parse(set.grids.emplace_back(counted(puzzle)).count) >= most) break;
             }
           });
  return set;
}

Workloads public_workloads(const fs::path& data) {
  Workloads workloads{
      .for_sat = grid_in(data / "counts/coursework.txt", "57562"),
      .for_search = grid_in(data / "counts/ladder.txt", "2284505"),
      .for_bands = grid_in(data / "counts/troublemakers.txt", "148357268"),
      .slowest_for_bands = grid_in(data / "counts/slowest.txt", "8779439469031464")};
  for (const std::string name : {"17-clue", "top1465", "serg", "hardest-11plus"}) {
    workloads.collections.push_back(set_in(data / "bench" / (name + ".txt")));
  }
  for (const std::string name : {"pairs-9", "side-12", "side-16"}) {
    workloads.many_solutions.push_back(
        counted_set_in(data / "many" / (name + ".txt"), name.starts_with("pairs")));
  }
  for (const fs::directory_entry& file : fs::directory_iterator(data / "sizes")) {
    workloads.large_grids.push_back(set_in(file));
  }
  std::ranges::sort(workloads.large_grids, {}, &PuzzleSet::name);
  return workloads;
}

Workloads own_workloads(Lab& lab, bool quick) {
  Workloads workloads{.for_sat = grid_with_about(quick ? 500 : 40'000),
                      .for_search = grid_with_about(quick ? 20'000 : 2'000'000),
                      .for_bands = grid_with_about(quick ? 100'000 : 100'000'000)};
  // Six different digits with no line or box in common leave band counting the least symmetry.
  Puzzle scattered = Puzzle::blank({3, 3});
  int digit = 0;
  for (const int cell : {0, 12, 40, 52, 56, 80}) scattered.cells[cell] = only(digit++);
  workloads.slowest_for_bands = quick ? workloads.for_bands : counted(scattered);
  workloads.many_solutions = {
      ladder(lab, "k=3 pairs", Rules::plain({3, 3}, 2), quick ? 100 : 100'000'000),
      ladder(lab, "12x12", Rules::plain({3, 4}), quick ? 100 : 500'000),
      ladder(lab, "16x16", Rules::plain({4, 4}), quick ? 10 : 200'000)};
  for (const int k : {3, 4}) {
    generate({.rules = Rules::plain({k, k}), .seed = 1}, 0, 1, lab.program().supervisor(),
             [&](std::uint64_t, const Generated& generated) {
               workloads.large_grids.push_back({"k" + std::to_string(k), {generated.puzzle}});
             });
  }
  return workloads;
}

}  // namespace

std::vector<Annotated> annotated_lines(const fs::path& file) {
  std::vector<Annotated> lines;
  const std::string text = read_file(file);
  for (const std::string_view line : split(text, "\r\n")) {
    const std::vector<std::string_view> words = split(line);
    if (words.size() < 2 || line.starts_with('#')) continue;
    lines.push_back({std::string(words.front()), std::string(words.back())});
  }
  if (lines.empty()) throw std::runtime_error(file.string() + " has no puzzle with its answer");
  return lines;
}

Workloads load_workloads(Lab& lab) {
  const std::optional<std::string> data = lab.arguments().text("data");
  Workloads workloads =
      data ? public_workloads(*data) : own_workloads(lab, lab.arguments().has("quick"));
  for (PuzzleSet& set : data ? lab.read_inputs() : lab.puzzle_sets()) {
    if (!std::ranges::all_of(set.puzzles, &Rules::is_classic, &Puzzle::rules)) {
      throw UsageError("the benchmark's collections hold single 9x9 grids");
    }
    workloads.collections.push_back(std::move(set));
  }
  return workloads;
}

}  // namespace sudkit::lab
