#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "formats/characters.hpp"
#include "formats/dimacs/cnf_writer.hpp"
#include "formats/json/json_line.hpp"
#include "programs/common/inputs.hpp"

namespace sudkit {
namespace {

/// Returns whether a variant's own rules are wanted.
bool choose_rules(const Arguments& arguments, RuleSubset& subset) {
  const std::optional<std::string> text = arguments.text("rules");
  if (!text) return true;
  const std::vector<std::string_view> names = split(*text, ",");
  const auto has = [&](std::string_view name) { return std::ranges::count(names, name) > 0; };
  subset.cells = has("cells");
  subset.house_kinds = {has("rows"), has("columns"), has("boxes")};
  const std::array<bool, 5> chosen{has("cells"), has("rows"), has("columns"), has("boxes"),
                                   has("variant")};
  if (names.empty() || std::ssize(names) != std::ranges::count(chosen, true)) {
    arguments.reject("rules", "some of cells,rows,columns,boxes,variant");
  }
  if (has("variant") && !(has("cells") && has("rows") && has("columns"))) {
    throw UsageError(
        "--rules variant needs cells, rows and columns too, on which its clauses rely");
  }
  return has("variant");
}

/// The encoder itself leaves out only whole rows, columns and boxes.
Puzzle with_chosen_rules(const Puzzle& puzzle, const RuleSubset& subset, bool keeps_variant) {
  std::vector<Variant> variants = puzzle.rules->variants();
  for (Variant& variant : variants) {
    if (!keeps_variant) variant.rules.clear();
    if (variant.regions && !subset.house_kinds[static_cast<std::size_t>(HouseKind::box)]) {
      std::ranges::fill(*variant.regions, -1);
    }
  }
  return {Rules::of(puzzle.layout(), std::move(variants)), puzzle.cells};
}

/// "1-3" or "2", as numbers from 0; nothing if it does not lie within `count`.
std::optional<std::pair<int, int>> parse_range(std::string_view text, int count) {
  const int single = parse_number<int>(text).value_or(0);
  const auto [first, last] = parse_pair<int>(text, '-').value_or(std::pair(single, single));
  if (first < 1 || last < first || last > count) return std::nullopt;
  return std::pair(first - 1, last - 1);
}

void choose_region(const Arguments& arguments, const Puzzle& puzzle, RuleSubset& subset) {
  if (!arguments.has("region")) return;
  const std::string text = lower_case(*arguments.text("region"));
  const int side = puzzle.layout().extent();
  const std::size_t column_mark = text.find('c');
  const bool well_formed = text.starts_with('r') && column_mark != std::string::npos;
  const auto rows = well_formed
                        ? parse_range(text.substr(1, column_mark - 1), puzzle.grids() * side)
                        : std::nullopt;
  const auto columns = well_formed ? parse_range(text.substr(column_mark + 1), side) : std::nullopt;
  if (!rows || !columns) {
    arguments.reject("region", "rows and columns within the grid, such as r1-3c1-3 or r1c1");
  }
  const auto within = [](std::pair<int, int> range, int line) {
    return range.first <= line && line <= range.second;
  };
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    const auto [grid, row, column] = puzzle.rules->place_of(cell);
    subset.region.push_back(within(*rows, grid * side + row) && within(*columns, column));
  }
}

/// The teaching ladder needs no puzzle, so with no input it is written for the empty grid.
std::optional<Entry> read_puzzle(Program& program, std::optional<EntryStream>& stream) {
  const Arguments& arguments = program.arguments();
  const ReadOptions& options = program.options().read;
  Entry empty{.puzzle = Puzzle::blank(program.options().blank_rules())};
  const bool may_be_empty =
      arguments.inputs().empty() &&
      (arguments.has("named") || arguments.has("rules") || arguments.has("region"));
  if (may_be_empty && reads_from_terminal()) return empty;

  stream.emplace(inputs_of(program), options);
  Entry entry;
  if (!stream->wait_for_next(entry, program.supervisor())) return std::nullopt;
  if (may_be_empty && entry.error == no_puzzle_error) return empty;
  if (Entry second; !entry.failed() && stream->wait_for_next(second, program.supervisor())) {
    throw UsageError(second.locate(
        "found more than one puzzle, but a formula holds only one; for a pair, pass --pair"));
  }
  if (!report_reading(program, entry)) return std::nullopt;
  return entry;
}

void write_formula(Program& program, const Entry& entry, const Puzzle& puzzle, Encoding encoding,
                   const RuleSubset& subset) {
  const Encoder encoder(puzzle, encoding, subset);
  const Budget budget = program.supervisor().fresh_budget();
  std::string for_json;
  const WriteText write = [&](std::string_view text) {
    if (!program.options().json) {
      return program.write_placeholder(text);  // half a formula is no answer
    }
    for_json += text;
  };
  if (!(program.arguments().has("named") ? write_named(encoder, puzzle, budget, write)
                                         : write_dimacs(encoder, budget, write))) {
    program.tell("stopped before the end: the formula is incomplete");
    return program.record(exit_for(budget.ending()));
  }
  if (!program.options().json) return;
  const FormulaSize size = *measure_formula(encoder);
  std::string line;
  JsonLine json(line);
  json.text("encoding", name_of(encoding))
      .integer("variables", size.variables)
      .integer("clauses", size.clauses)
      .text("cnf", for_json)
      .box_and_pair(puzzle);
  if (!entry.file.empty()) json.origin(entry);
  json.finish();
  program.write(line);
}

void run(Program& program) {
  const Arguments& arguments = program.arguments();
  const Encoding encoding =
      arguments.choice<Encoding>("encoding", encoding_names).value_or(Encoding::extended);
  if (renumbers(encoding)) {
    for (const std::string option : {"named", "rules", "region"}) {
      arguments.forbid(option, "needs an encoding that keeps every variable");
    }
  }
  RuleSubset subset;
  const bool keeps_variant = choose_rules(arguments, subset);
  std::optional<EntryStream> stream;  // holds the name of the entry's file
  const std::optional<Entry> entry = read_puzzle(program, stream);
  if (!entry) return;
  const Puzzle puzzle = with_chosen_rules(entry->puzzle, subset, keeps_variant);
  choose_region(arguments, puzzle, subset);
  const auto has_rules = [](const Variant& variant) { return !variant.rules.empty(); };
  if (!keeps_variant && std::ranges::any_of(entry->puzzle.rules->variants(), has_rules)) {
    program.tell("note: the variant's own rules are left out, as --rules does not list 'variant'");
  }
  try {
    write_formula(program, *entry, puzzle, encoding, subset);
  } catch (const Refusal& refusal) {
    program.note(entry->locate(refusal.what()));
    program.record(Exit::usage);
  }
}

}  // namespace
}  // namespace sudkit

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sud2sat",
      "[OPTION]... [INPUT]",
      "Write one puzzle as a DIMACS formula. With side n, the variable for a row, column and digit "
      "counted from 1 is n*n*(row-1) + n*(column-1) + digit, and the second grid of a pair adds "
      "n*n*n. A variant's further variables come last.",
      {
          {"encoding", choices(encoding_names),
           "Default: extended. The last two renumber, and sat2sud then needs --puzzle."},
          {"named", "",
           "Write the classroom dialect: no header, no closing 0, and 137 for digit 7 at r1c3."},
          {"rules", "LIST", "Only these of cells,rows,columns,boxes,variant."},
          {"region", "RANGE", "Only these cells, such as r1-3c1-3."},
      },
      {"sud2sat puzzles/many-solutions.txt | cadical | sat2sud",
       "sud2sat --named --rules cells,boxes --region r1-3c1-3 </dev/null"}};
  return Program::run(command, {argv + 1, argv + argc}, run);
}
