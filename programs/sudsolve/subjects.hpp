#pragma once

#include "formats/dimacs/cnf_reader.hpp"
#include "formats/json/json_line.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "solver/solver.hpp"

// The two things that `sudsolve` solves, with one interface.

namespace sudkit {

struct PuzzleSubject {
  using Solution = Puzzle;

  const Entry& entry;
  Format format;

  Searched solve(const SolveSettings& settings, const Budget& budget,
                 const TakeSolution& take) const {
    return find_solutions(entry.puzzle, settings, budget, take);
  }

  void add_origin(JsonLine& json) const { json.origin(entry); }
  std::string place() const { return entry.locate(""); }
  bool has_one_line_solutions() const { return !takes_rows(format, entry.puzzle.grids()); }
  std::optional<std::string> why_unsolvable() const;

  void describe(JsonLine& json) const { json.puzzle(entry.puzzle, entry.symbols); }
  void finish(JsonLine& json) const { json.box_and_pair(entry.puzzle).origin(entry).finish(); }
  std::string spell(const Puzzle& solution) const { return cells_line(solution, entry.symbols); }
  void write(const Puzzle& solution, std::string& out) const {
    write_solution(solution, entry.puzzle, entry.symbols, format, out);
  }
};

struct FormulaSubject {
  using Solution = Model;

  const Formula& formula;
  std::string_view file;

  Searched solve(const SolveSettings& settings, const Budget& budget, const TakeModel& take) const {
    return find_models(formula.cnf, settings, budget, take);
  }

  void add_origin(JsonLine& json) const { describe(json); }
  std::string place() const { return std::string(file) + ": "; }
  static bool has_one_line_solutions() { return false; }
  static std::optional<std::string> why_unsolvable() { return std::nullopt; }

  void describe(JsonLine& json) const { json.text("file", file); }
  static void finish(JsonLine& json) { json.finish(); }
  std::string spell(const Model& model, char separator = ' ') const;
  void write(const Model& model, std::string& out) const { out += spell(model, '\n') + '\n'; }
};

}  // namespace sudkit
