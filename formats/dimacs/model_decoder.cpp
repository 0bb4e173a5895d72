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
#include "formats/variant_writers/rule_forms.hpp"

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
    const std::vector<std::pair<NamedCandidate, bool>> named = read_names();
    Puzzle grid = named.empty() ? from_numbers() : from_names(named);
    if (const std::optional<std::string> fault = find_fault(grid)) {
      fail("this model is no Sudoku solution: " + *fault +
           (puzzle_ == nullptr ? "; for a variant, pass --puzzle" : ""));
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
          "this model's variables fit no grid; for a variant, or a formula in the optimized "
          "or segments encoding, pass --puzzle");
    }
    const int grids = options_.pair ? 2 : inferred.grids;
    try {
      return {Rules::of(*shape, std::vector(grids, Variant{.rules = options_.rules})),
              std::vector<DigitSet>(std::size_t{1} * grids * shape->cells())};
    } catch (const Refusal& refusal) {
      fail(refusal.what());
    }
  }

  /// Each candidate with its truth; none unless the model is in the classroom dialect.
  std::vector<std::pair<NamedCandidate, bool>> read_names() const {
    std::vector<std::pair<NamedCandidate, bool>> named;
    bool has_auxiliaries = false;
    for (const auto& [variable, is_true] : result_.values) {
      if (const std::optional<NamedCandidate> candidate = parse_variable_name(variable)) {
        named.emplace_back(*candidate, is_true);
      } else if (is_auxiliary_name(variable)) {
        has_auxiliaries = true;
      } else {
        return {};
      }
    }
    if (has_auxiliaries && !named.empty() && puzzle_ == nullptr) {
      fail("this model has variables beyond those of its cells; for a variant, pass --puzzle");
    }
    return named;
  }

  Puzzle from_names(const std::vector<std::pair<NamedCandidate, bool>>& named) const {
    Size size;
    int rows = 0;
    for (const auto& [candidate, is_true] : named) {
      size.side = std::max({size.side, candidate.column, candidate.digit});
      rows = std::max(rows, candidate.row);
    }
    size.grids = rows > size.side ? 2 : 1;
    Puzzle grid = without_digits(size);
    const int extent = grid.layout().extent();
    for (const auto& [candidate, is_true] : named) {
      const Place place{(candidate.row - 1) / extent, (candidate.row - 1) % extent,
                        candidate.column - 1};
      if (place.grid >= grid.grids() || candidate.digit > grid.side() ||
          grid.layout().cell_at({place.row, place.column}) < 0) {
        fail(fmt::format("this model has variables beyond a {0}x{0} grid", extent));
      }
      if (is_true) grid.cells[grid.rules->cell_at(place)] |= only(candidate.digit - 1);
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
    const int candidates = grid.size() * grid.side();
    const bool may_have_more = puzzle_ != nullptr && !puzzle_->rules->is_plain();
    model.resize(std::max(variables, candidates) + 1);
    if (puzzle_ != nullptr) {
      Puzzle renumbered = Encoder(*puzzle_, Encoding::optimized).decode(model);
      const bool has_every_candidate = may_have_more ? variables > candidates - grid.side()
                                                     : size_with(variables).side == grid.side();
      if (!find_fault(renumbered) || !has_every_candidate) return renumbered;
    }
    if (variables > candidates && !may_have_more) {
      fail(fmt::format("this model has {} variables, expected {}", variables, candidates));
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
    const Layout layout = grid.layout();
    for (int index = 0; index < grid.grids(); ++index) {
      const Filling filling{layout,
                            std::span(grid.cells).subspan(index * layout.cells(), layout.cells())};
      for (const Rule& rule : grid.rules->variants()[index].rules) {
        if (!rule.kind->holds(rule, filling)) {
          return "it breaks the " + writing::name_and_place(rule, layout);
        }
      }
    }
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
