#include "formats/dimacs/model_decoder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "engine/board/checker.hpp"
#include "engine/sat/encoding.hpp"
#include "formats/characters.hpp"
#include "formats/dimacs/cnf_reader.hpp"
#include "formats/dimacs/variable_names.hpp"

namespace sudkit {
namespace {

struct Size {
  int side = 0;
  int grids = 1;

  int variables() const { return grids * side * side * side; }
};

class ModelDecoder {
 public:
  ModelDecoder(const SolverResult& result, const ReadOptions& options, const Puzzle* puzzle)
      : result_(result), options_(options), puzzle_(puzzle) {}

  Puzzle decode() const {
    const bool named =
        !result_.values.empty() && std::ranges::all_of(result_.values, [](const auto& value) {
          return parse_variable_name(value.variable).has_value();
        });
    Puzzle grid = named ? from_names() : from_numbers();
    if (const std::optional<std::string> fault = find_fault(grid)) {
      fail("this model is no Sudoku solution: " + *fault);
    }
    return grid;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw ReadError(result_.position, cause);
  }

  /// No digit anywhere, in the size that was given or else in the one inferred.
  Puzzle without_digits(Size inferred) const {
    if (puzzle_ != nullptr) return {puzzle_->rules, std::vector<DigitSet>(puzzle_->size())};
    const std::optional<Shape> shape =
        options_.shape ? options_.shape : default_shape(inferred.side);
    if (!shape) {
      fail(
          "this model's variables fit no grid; for a formula in the optimized or segments "
          "encoding, pass --puzzle");
    }
    const int grids = options_.pair ? 2 : inferred.grids;
    return {Rules::plain(*shape, grids),
            std::vector<DigitSet>(std::size_t{1} * grids * shape->cells())};
  }

  Puzzle from_names() const {
    Size size;
    int rows = 0;
    for (const SolverResult::Value& value : result_.values) {
      const Candidate candidate = *parse_variable_name(value.variable);
      size.side = std::max({size.side, candidate.column, candidate.digit});
      rows = std::max(rows, candidate.row);
    }
    size.grids = rows > size.side ? 2 : 1;
    Puzzle grid = without_digits(size);
    const int side = grid.side();
    if (size.side > side || rows > grid.grids() * side) {
      fail(fmt::format("this model has variables beyond a {0}x{0} grid", side));
    }
    for (const SolverResult::Value& value : result_.values) {
      const Candidate candidate = *parse_variable_name(value.variable);
      if (value.is_true) {
        grid.cells[(candidate.row - 1) * side + candidate.column - 1] |= only(candidate.digit - 1);
      }
    }
    return grid;
  }

  Model read_numbers() const {
    Model model(1);
    Model seen(1);
    for (const SolverResult::Value& value : result_.values) {
      const std::size_t variable = parse_number<std::size_t>(value.variable).value_or(0);
      if (variable == 0 || variable > max_cnf_variables) {
        fail("found the variable " + quoted_excerpt(value.variable) +
             ", which no Sudoku formula has");
      }
      model.resize(std::max(model.size(), variable + 1));
      seen.resize(model.size());
      if (seen[variable] && model[variable] != value.is_true) {
        fail(fmt::format("this model makes variable {} both true and false", variable));
      }
      seen[variable] = true;
      model[variable] = value.is_true;
    }
    return model;
  }

  /// A model that lists only its true variables ends a little short of the last one.
  static Size size_with(int variables) {
    for (int side = min_side; side <= max_side; ++side) {
      for (const int grids : {1, 2}) {
        const Size size{side, grids};
        if (variables <= size.variables() && variables > size.variables() - side) return size;
      }
    }
    return {};
  }

  Puzzle from_numbers() const {
    Model model = read_numbers();
    const int variables = static_cast<int>(model.size()) - 1;
    Puzzle grid = without_digits(size_with(variables));
    const Size size{grid.side(), grid.grids()};
    model.resize(std::max(variables, size.variables()) + 1);
    if (puzzle_ != nullptr) {
      Puzzle renumbered = Encoder(*puzzle_, Encoding::optimized).decode(model);
      if (!find_fault(renumbered) || size_with(variables).side != size.side) return renumbered;
    }
    if (variables > size.variables()) {
      fail(fmt::format("this model has {} variables, expected {}", variables, size.variables()));
    }
    return Encoder(Puzzle::blank(grid.rules), Encoding::extended).decode(model);
  }

  std::optional<std::string> find_fault(const Puzzle& grid) const {
    for (int cell = 0; cell < grid.size(); ++cell) {
      if (!is_single(grid.cells[cell])) {
        return fmt::format("{} has {} digits", cell_name(grid.layout(), cell),
                           size_of(grid.cells[cell]));
      }
    }
    if (std::optional<std::string> clash = explain_clash(grid)) return clash;
    if (!solves(grid, puzzle_ != nullptr ? *puzzle_ : grid)) {
      return "it does not keep the puzzle's givens";
    }
    return std::nullopt;
  }

  const SolverResult& result_;
  const ReadOptions& options_;
  const Puzzle* puzzle_;
};

}  // namespace

Puzzle decode_model(const SolverResult& result, const ReadOptions& options, const Puzzle* puzzle) {
  return ModelDecoder(result, options, puzzle).decode();
}

}  // namespace sudkit
