#include "programs/sudgen/generate_command.hpp"

#include <fmt/core.h>

#include <optional>

#include "formats/characters.hpp"
#include "generator/generator.hpp"
#include "generator/origin.hpp"
#include "programs/common/inputs.hpp"
#include "programs/sudgen/printer.hpp"

namespace sudkit {
namespace {

std::optional<ClueRange> clues_option(const Arguments& arguments) {
  const std::optional<std::string> text = arguments.text("clues");
  if (!text) return std::nullopt;
  const int exactly = parse_number<int>(*text).value_or(-1);
  const auto [fewest, most] = parse_pair<int>(*text, '-').value_or(std::pair(exactly, exactly));
  if (fewest < 0 || most < fewest) arguments.reject("clues", "a number, or a range such as 24-28");
  return ClueRange{fewest, most};
}

Request request_from(const Program& program) {
  const Arguments& arguments = program.arguments();
  if (!arguments.inputs().empty()) {
    throw UsageError("sudgen takes no input argument; to dig a given puzzle, use --from");
  }
  return {
      .rules = program.options().blank_rules(),
      .symmetry = arguments.choice<Symmetry>("symmetry", symmetry_names).value_or(Symmetry::none),
      .clues = clues_option(arguments),
      .difficulty = arguments.choice<Difficulty>("difficulty", difficulty_names),
      .engine =
          arguments.choice<DigEngine>("engine", dig_engine_names).value_or(DigEngine::automatic)};
}

class GenerateCommand {
 public:
  explicit GenerateCommand(Program& program)
      : program_(program),
        request_(request_from(program)),
        count_(program.arguments().integer("n").value_or(1)),
        shard_(shard_option(program.arguments())),
        printer_(program, count_) {
    request_.always_grade = printer_.shows_grade();
    if (!shard_.is_whole() && !program.options().seed) {
      throw UsageError("--shard needs a --seed that all shards share");
    }
  }

  void run() {
    const std::optional<std::string> from = program_.arguments().text("from");
    if (from) program_.arguments().forbid("shard", "cannot go with --from");
    if (const auto reason = from ? std::nullopt : why_impossible(request_)) {
      throw UsageError(*reason);
    }
    request_.seed = program_.seed();
    const std::uint64_t begin = shard_.begin(count_);
    const std::uint64_t end = shard_.end(count_);
    program_.show_progress({.found = request_.digs_in_lanes() && !from ? "attempts" : "clues",
                            .shows_rate = false,
                            .total_items = from ? 0 : end - begin});
    if (from) {
      dig_each_of(Input(*from));
    } else {
      make(begin, end, printer_.symbols_for(request_.rules->shape()));
    }
    printer_.finish();
  }

 private:
  void dig_each_of(const Input& input) {
    EntryStream stream({input}, program_.options().read);
    std::uint64_t first = 0;
    for (Entry entry; stream.wait_for_next(entry, program_.supervisor()); first += count_) {
      if (!report_reading(program_, entry)) continue;
      OriginCheck check = check_origin(entry.puzzle, program_.supervisor().fresh_budget());
      request_.rules = entry.puzzle.rules;
      request_.origin = std::move(check.origin);
      if (const auto reason = request_.origin ? why_impossible(request_) : check.refusal) {
        program_.note(entry.locate(*reason));
        program_.record(check.undecided ? Exit::cut_short : Exit::usage);
      } else {
        make(first, first + count_, entry.symbols);
      }
      program_.flush();
    }
  }

  void make(std::uint64_t begin, std::uint64_t end, const Symbols& symbols) {
    std::uint64_t next = begin;
    const Ending ending = generate(
        request_, begin, end, program_.supervisor(),
        [&](std::uint64_t index, const Generated& generated) {
          printer_.print(index, generated, symbols);
          next = index + 1;
          if (generated.state == Dig::State::cut_short) {
            program_.tell(fmt::format(
                "digging stopped at {} clues: the puzzle is unique, but not proved minimal",
                generated.puzzle.clues()));
            program_.record(Exit::cut_short);
          }
        });
    if (request_.digs_within_grade() && !request_.clues && next > begin) {
      program_.tell(
          "at this size, digging stops where another hole would raise the grade, so puzzles are "
          "not minimal");
    }
    if (ending == Ending::timeout) {
      program_.tell(
          fmt::format("found no puzzle that meets the request in {} s, after printing {} of {}; "
                      "ask for less, or raise --timeout",
                      program_.options().timeout, next - begin, end - begin));
    }
    program_.record(exit_for(ending));
  }

  Program& program_;
  Request request_;
  std::uint64_t count_;
  Shard shard_;
  Printer printer_;
};

}  // namespace

void run_generate_command(Program& program) { GenerateCommand(program).run(); }

}  // namespace sudkit
