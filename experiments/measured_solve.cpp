#include "experiments/measured_solve.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include <map>
#include <optional>
#include <stdexcept>
#include <vector>

#include "experiments/samples.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {

std::optional<MeasuredSolve> measure_solve(Lab& lab, const Puzzle& puzzle,
                                           const std::string& flags) {
  if (lab.is_interrupted()) return std::nullopt;
  const Task task(lab.program().supervisor());
  // A variant's text has its regions, unless it is so large that it begins as a plain line.
  const std::string text = as_lines({puzzle});
  if (text == "\n") {
    throw UsageError("no text can hold this puzzle's rules, to pass it to sudsolve");
  }
  const bool needs_box =
      !puzzle.layout().is_samurai() && !text.starts_with(".Shape") && !text.starts_with("http");
  const ProcessResult run = lab.workshop().run(fmt::format(
      "exec {} --json --stats --threads 1 --timeout {} {} {} {} {}", sibling("sudsolve"),
      lab.program().options().timeout, needs_box ? "--box " + box_name(puzzle.shape()) : "",
      puzzle.grids() == 2 ? "--pair" : "", flags, lab.workshop().file("puzzle.txt", text)));
  if (lab.is_interrupted()) return std::nullopt;
  if (run.status == exit_status(Exit::usage) && !run.output.empty()) {
    const std::string error = parse_json_lines(run.output).at(0).at("error");
    throw UsageError(error.substr(error.find(": ") + 2));  // the place is in a scratch file
  }
  if (run.status != 0 && run.status != exit_status(Exit::cut_short)) {
    throw std::runtime_error("sudsolve failed: " + run.errors);
  }
  lab.program().supervisor().add_finished(1);

  const std::map<std::string, std::string> result = parse_json_lines(run.output).at(0);
  MeasuredSolve solve{result.at("status"), std::stod(result.at("time")),
                      std::stod(result.at("peak_memory")) / 1e6};
  for (const std::string unit : {"conflicts", "backtracks", "flips"}) {
    if (result.contains(unit)) solve.effort = std::stod(result.at(unit));
  }
  return solve;
}

std::vector<std::map<std::string, std::string>> parse_json_lines(std::string_view text) {
  std::vector<std::map<std::string, std::string>> objects;
  for (const std::string_view line : split(text, "\n")) {
    const nlohmann::json object = nlohmann::json::parse(line);
    std::map<std::string, std::string>& values = objects.emplace_back();
    for (auto item = object.begin(); item != object.end(); ++item) {
      values[item.key()] = item->is_string() ? item->get<std::string>() : item->dump();
    }
  }
  return objects;
}

}  // namespace sudkit::lab
