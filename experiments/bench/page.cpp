// sudweb's page in a real browser, which page.py drives.

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "experiments/bench/bench.hpp"
#include "experiments/samples.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {
namespace {

/// A line of page.py's: its kind, a grid, the count that the page showed, and figures.
class PageReport {
 public:
  explicit PageReport(std::string_view line) : words_(split(line)) {
    Bench::insist(words_.size() >= 4, "the page's driver");
  }

  bool is(std::string_view kind) const { return words_[0] == kind; }
  double figure(std::size_t index) const { return std::stod(std::string(words_.at(3 + index))); }

  /// The seconds that sudcount takes, whose count must be the page's.
  double check(Bench& bench) const {
    const std::string command = fmt::format("{} {}", sibling("sudcount"), shell_quoted(words_[1]));
    return bench.race_counts(command, std::nullopt, std::string(words_[2])).ours;
  }

 private:
  std::vector<std::string_view> words_;
};

void add_key_presses(Bench& bench, std::vector<Race> presses) {
  const auto excess = [](const Race& race) { return race.ours - *race.theirs; };
  std::ranges::sort(presses, {}, excess);
  const auto add = [&](std::string_view which, const Race& race) {
    bench.add_figure(
        fmt::format("Key press to painted count on a minimal 9x9, {} of {}", which, presses.size()),
        fmt::format("{}, which is {} more than `sudcount`", spell_seconds(race.ours),
                    spell_seconds(excess(race))));
  };
  add("the median", presses[presses.size() / 2]);
  add("the worst", presses.back());
}

}  // namespace

void bench_page(Bench& bench) {
  const std::optional<std::string> driver = bench.peer("page-driver");
  if (!driver) return bench.add_figure("The page in a browser", "not measured: no `--page-driver`");
  const int edits = bench.sized(200, 3);
  const Puzzle puzzle =
      graded_samples({}, Difficulty::expert, bench.lab().program().supervisor()).front();
  const ProcessResult run = bench.run(fmt::format("{} {} {} {} {}", *driver, sibling("sudweb"),
                                                  to_line(puzzle), bench.sized(162, 2), edits));
  std::vector<Race> presses;
  std::vector<double> server_megabytes;
  std::vector<double> page_megabytes;
  for (const std::string_view line : split(run.output, "\n")) {
    const PageReport report(line);
    const double seconds = report.check(bench);
    if (report.is("key")) {
      presses.push_back({report.figure(0), seconds});
    } else {
      server_megabytes.push_back(report.figure(0) / 1e6);
      page_megabytes.push_back(report.figure(1) / 1e6);
    }
  }
  Bench::insist(!presses.empty() && !page_megabytes.empty(), "the page's driver");
  add_key_presses(bench, std::move(presses));
  const std::string bursts =
      fmt::format("after each burst of {} rapid edits of an empty grid", edits);
  bench.add_figure("The count " + bursts, "right");
  bench.add_figure("The server's memory " + bursts,
                   fmt::format("{:.0f} MB", fmt::join(server_megabytes, ", ")));
  bench.add_figure("The script's memory " + bursts,
                   fmt::format("{:.1f} MB", fmt::join(page_megabytes, ", ")));
}

}  // namespace sudkit::lab
