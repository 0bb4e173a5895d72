#include "experiments/bench/bench.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <map>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

#include "engine/run/parallel.hpp"
#include "engine/run/simd.hpp"
#include "engine/sat/session.hpp"
#include "formats/characters.hpp"
#include "formats/text/fields.hpp"

namespace sudkit::lab {
namespace {

std::string spell_ratio(double ratio) {
  return ratio < 100 ? fmt::format("{:.3g}x", ratio) : fmt::format("{:.0f}x", ratio);
}

/// A peer may print 2 where sudcount prints >=2.
bool same_counts(std::string_view one, std::string_view other) {
  return split(one, ">= \r\n") == split(other, ">= \r\n");
}

std::string describe_machine() {
  std::ifstream processors("/proc/cpuinfo");
  std::string model = "unknown processor";
  for (std::string line; std::getline(processors, line);) {
    if (line.starts_with("model name")) model = trim(line.substr(line.find(':') + 1));
  }
  return fmt::format("{}, {} threads, {}; CryptoMiniSat {}", model, thread_count(),
                     name_of(simd_level()), sat_solver_version());
}

using Part = std::pair<std::string_view, void (*)(Bench&)>;

constexpr auto all_parts = std::to_array<Part>({{"batches", bench_batches},
                                                {"counting", bench_counting},
                                                {"bands", bench_bands},
                                                {"sizes", bench_sizes},
                                                {"variants", bench_variants},
                                                {"generation", bench_generation},
                                                {"ordering", bench_ordering},
                                                {"rating", bench_rating},
                                                {"canonical", bench_canonical},
                                                {"solving", bench_solving},
                                                {"python", bench_python},
                                                {"page", bench_page}});

std::string csv_name(std::string_view part) { return fmt::format("benchmark-{}.csv", part); }

/// One page from the latest CSV of every part.
void write_report(const Lab& lab) {
  std::string page = fmt::format(
      "# Benchmark\n\nWritten by `sudlab bench`; the method is in "
      "[docs/benchmark.md](../docs/benchmark.md).\n\nMachine: {}.\n",
      describe_machine());
  for (const Part& part : all_parts) {
    const std::filesystem::path path = lab.path(csv_name(part.first));
    if (!std::filesystem::exists(path)) continue;
    const std::string csv = read_file(path);
    std::vector<Record> records;
    for (const std::string_view line : split(csv, "\n")) {
      Record& record = records.emplace_back();
      for (const std::string_view field : split_fields(line, ',').values) {
        record.emplace_back(std::string(field));
      }
    }
    if (!records.empty()) {
      page += fmt::format("\n## {}\n\n{}", part.first,
                          markdown_table(records.front(), std::span(records).subspan(1)));
    }
  }
  write_file(lab.path("benchmark.md"), page);
}

}  // namespace

std::string spell_seconds(double seconds) {
  if (seconds >= 1) return fmt::format("{:.3g} s", seconds);
  if (seconds < 1e-6) return fmt::format("{:.3g} ns", seconds * 1e9);
  return seconds >= 1e-3 ? fmt::format("{:.3g} ms", seconds * 1e3)
                         : fmt::format("{:.3g} µs", seconds * 1e6);
}

std::string measured(std::string_view program) { return "/usr/bin/time -f %M " + sibling(program); }

Bench::Bench(Lab& lab) : lab_(lab), workloads_(load_workloads(lab)) {
  if (const std::optional<std::string> program = earlier("sudcount")) {
    const std::string version = run(*program + " --version").output;
    const std::vector<std::string_view> words = split(version, " \n");
    if (words.size() > 2) earlier_name_ = fmt::format("sudkit {}", words[2]);
  }
}

void Bench::start_part(std::string_view name) {
  table_.emplace(lab_.path(csv_name(name)),
                 std::vector<std::string>{"work", "sudkit", "against", "speed"});
}

std::optional<std::filesystem::path> Bench::public_file(std::string_view name) const {
  const std::optional<std::string> data = lab_.arguments().text("data");
  return data ? std::optional(std::filesystem::path(*data) / name) : std::nullopt;
}

std::optional<std::string> Bench::peer(const std::string& option,
                                       const std::map<std::string, std::string>& values) const {
  std::optional<std::string> command = lab_.arguments().text(option);
  for (const auto& [name, value] : values) {
    if (!command) break;
    const std::size_t place = command->find('{' + name + '}');
    if (place == std::string::npos) {
      throw UsageError(fmt::format("--{} needs {{{}}} in its command", option, name));
    }
    command->replace(place, name.size() + 2, value);
  }
  return command;
}

void Bench::stop_if_interrupted() {
  if (lab_.is_interrupted()) throw Interrupted();
}

ProcessResult Bench::run(const std::string& command) {
  const Task task(lab_.program().supervisor());
  ProcessResult result = lab_.workshop().run(command);
  stop_if_interrupted();
  // Besides success: sudkit's time limit, and a SAT solver's two answers.
  if (std::ranges::count(std::array{0, 3, 10, 20}, result.status) == 0) {
    throw std::runtime_error(
        fmt::format("exit status {} from: {}\n{}", result.status, command, result.errors));
  }
  return result;
}

std::vector<ProcessResult> Bench::run_by_turns(const std::vector<std::string>& commands,
                                               int rounds) {
  std::vector<ProcessResult> fastest(commands.size());
  const Stopwatch stopwatch;
  for (int round = 0; round < sized(rounds, 1) && (round == 0 || stopwatch.seconds() < 6);
       ++round) {
    for (std::size_t index = 0; index < commands.size(); ++index) {
      ProcessResult result = run(commands[index]);
      if (round == 0 || result.seconds < fastest[index].seconds) fastest[index] = std::move(result);
    }
  }
  return fastest;
}

Race Bench::race_counts(const std::string& ours, const std::optional<std::string>& theirs,
                        const std::string& counts) {
  const std::vector<std::string> commands = theirs ? std::vector{ours, *theirs} : std::vector{ours};
  const std::vector<ProcessResult> results = run_by_turns(commands);
  for (std::size_t index = 0; index < commands.size(); ++index) {
    insist(same_counts(results[index].output, counts), commands[index]);
  }
  return Race::of(results);
}

void Bench::insist(bool right, const std::string& what) {
  if (!right) throw std::runtime_error("wrong answer from: " + what);
}

void Bench::insist_unique(const std::string& puzzles, std::size_t count, const std::string& flags) {
  const std::string file = lab_.workshop().file("generated.txt", puzzles);
  const std::string counts =
      run(fmt::format("{} --limit 2 --timeout 0 {} {}", sibling("sudcount"), flags, file)).output;
  insist(split(counts, "\n") == std::vector<std::string_view>(count, "1"),
         "a generator's puzzles " + flags);
}

Race Bench::race_earlier(const std::string& program, const std::string& arguments, int rounds) {
  std::vector<std::string> commands{sibling(program) + ' ' + arguments};
  if (const auto other = earlier(program)) commands.push_back(*other + ' ' + arguments);
  const std::vector<ProcessResult> runs = run_by_turns(commands, rounds);
  insist(runs.front().status == 0 && runs.front().output == runs.back().output, commands.front());
  return Race::of(runs);
}

void Bench::add_race(const std::string& work, const std::string& peer, const Race& race) {
  if (!race.theirs) return add_row({work, spell_seconds(race.ours), peer + ": not given", ""});
  const std::string over = race.theirs_was_stopped ? "over " : "";
  add_row({work, spell_seconds(race.ours), peer + ": " + over + spell_seconds(*race.theirs),
           over + spell_ratio(*race.theirs / race.ours)});
}

void Bench::add_extremes(const std::string& work, const std::string& peer,
                         const std::vector<NamedRace>& races) {
  const auto [closest, widest] = std::ranges::minmax(races, {}, [](const NamedRace& named) {
    return named.race.theirs.value_or(1) / named.race.ours;
  });
  const std::string files = fmt::format("{} on {} files of various sizes", work, races.size());
  add_race(files + ", the closest: " + closest.name, peer, closest.race);
  add_race(files + ", the widest: " + widest.name, peer, widest.race);
}

void Bench::add_figure(const std::string& work, const std::string& figure,
                       const std::string& against) {
  add_row({work, figure, against, ""});
}

void Bench::add_memory(const std::string& work, const ProcessResult& run) {
  const double megabytes = std::stod(std::string(split(run.errors, "\n").back())) * 1024 / 1e6;
  add_figure(work, fmt::format("{:.0f} MB", megabytes));
}

void Bench::add_row(Record record) {
  table_->add(std::move(record));
  lab_.program().supervisor().add_finished(1);
  write_report(lab_);
}

std::string benchmark_parts() {
  std::string names;
  for (const Part& part : all_parts) {
    names += fmt::format("{}{}", names.empty() ? "" : ", ", part.first);
  }
  return names;
}

void run_benchmark(Lab& lab) {
  std::vector<Part> parts(all_parts.begin(), all_parts.end());
  if (const std::optional<std::string> text = lab.arguments().text("only")) {
    const std::vector<std::string_view> wanted = split(*text, ", ");
    std::erase_if(parts,
                  [&](const Part& part) { return std::ranges::count(wanted, part.first) == 0; });
    if (parts.empty() || parts.size() != wanted.size()) {
      lab.arguments().reject("only", "some of " + benchmark_parts());
    }
  }
  Bench bench(lab);
  lab.program().show_progress({.found = "", .items = "rows"});
  try {
    bench.stop_if_interrupted();
    for (const auto& [name, run] : parts) {
      bench.start_part(name);
      run(bench);
      lab.conclude(bench.table());
    }
  } catch (const Interrupted&) {
    lab.program().record(Exit::interrupted);
  }
}

}  // namespace sudkit::lab
