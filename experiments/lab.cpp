#include "experiments/lab.hpp"

#include <filesystem>
#include <stdexcept>
#include <vector>

#include "experiments/samples.hpp"
#include "programs/common/inputs.hpp"

namespace sudkit::lab {

Lab::Lab(Program& program)
    : program_(program), folder_(program.arguments().text("dir").value_or("results")) {
  std::filesystem::create_directories(folder_);
}

std::filesystem::path Lab::path(const std::string& file_name) const {
  std::filesystem::path file = folder_ / file_name;
  if (earlier_.contains(file)) return file;
  if (std::filesystem::is_regular_file(file)) {
    earlier_[file] = {read_file(file), std::filesystem::last_write_time(file)};
  } else if (!std::filesystem::exists(std::filesystem::symlink_status(file))) {
    earlier_[file] = std::nullopt;
  }
  return file;
}

void Lab::conduct(void (*experiment)(Lab&)) try { experiment(*this); } catch (const UsageError&) {
  restore_earlier_results();
  throw;
}

void Lab::restore_earlier_results() const {
  for (const auto& [file, earlier] : earlier_) {
    if (!earlier) {
      std::filesystem::remove(file);
    } else if (read_file(file) != earlier->text) {
      write_file(file, earlier->text);
      std::filesystem::last_write_time(file, earlier->time);
    }
  }
}

std::vector<PuzzleSet> Lab::read_inputs() {
  std::vector<PuzzleSet> sets;
  for (const std::string& argument : arguments().inputs()) {
    const Input input(argument);
    PuzzleSet set{std::filesystem::path(input.name()).stem().string(), {}};
    EntryStream stream({input}, program_.options().read);
    for (Entry entry; stream.wait_for_next(entry, program_.supervisor());) {
      if (report_reading(program_, entry)) set.puzzles.push_back(entry.puzzle);
    }
    if (!set.puzzles.empty()) sets.push_back(std::move(set));
  }
  if (sets.empty() && !arguments().inputs().empty() && !is_interrupted()) {
    throw std::runtime_error("there is no puzzle to work on");
  }
  return sets;
}

std::vector<PuzzleSet> Lab::puzzle_sets() {
  if (!arguments().inputs().empty()) return read_inputs();
  const Request size{program_.options().blank_rules()};
  std::vector<PuzzleSet> sets{
      {"easy", graded_samples(size, Difficulty::easy, program_.supervisor())}};
  if (size.rules->digits() > min_side) {
    sets.push_back({"hard", graded_samples(size, Difficulty::expert, program_.supervisor())});
  }
  std::erase_if(sets, [](const PuzzleSet& set) { return set.puzzles.empty(); });
  return sets;
}

void Lab::plot(const std::string& name, const std::string& title,
               const std::vector<Panel>& panels) {
  constexpr int command_not_found = 127;
  const ProcessResult drawn =
      workshop_.run("gnuplot " + workshop_.file("plot.gp", plot_script(title, panels)));
  if (drawn.status == command_not_found) {
    return program_.tell("gnuplot is not installed, so there is only the CSV: " +
                         path(name + ".csv").string());
  }
  if (drawn.status != 0 && is_interrupted()) return;
  if (drawn.status != 0) throw std::runtime_error("gnuplot failed: " + drawn.errors);
  write_file(path(name + ".svg"), drawn.output);
  program_.tell("wrote " + path(name + ".csv").string() + " and " + path(name + ".svg").string());
}

void Lab::conclude(const Table& table) {
  program_.write(program_.options().json ? table.json_lines() : table.markdown());
}

}  // namespace sudkit::lab
