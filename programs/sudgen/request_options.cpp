#include "programs/sudgen/request_options.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <optional>

#include "formats/bytes/text_source.hpp"
#include "formats/characters.hpp"

namespace sudkit {
namespace {

template <class Range>
std::optional<Range> range_option(const Arguments& arguments, const std::string& name,
                                  std::string_view expected) {
  const std::optional<std::string> text = arguments.text(name);
  if (!text) return std::nullopt;
  const std::optional<Range> range = Range::parse(*text);
  if (!range) arguments.reject(name, expected);
  return range;
}

/// A missing file should be reported as missing, and a mistyped pattern as mistyped.
bool names_pattern_file(const std::string& argument) {
  std::error_code unknown;
  const auto is_mark = [](char mark) {
    return may_be_blank(mark) || is_digit(mark) || mark <= ' ';
  };
  if (argument.empty()) return false;
  return std::ssize(argument) < min_side * min_side || contains(argument, '/') ||
         2 * std::ranges::count_if(argument, is_mark) < std::ssize(argument) ||
         std::filesystem::exists(argument, unknown);
}

std::string read_pattern_file(const std::string& path, const Supervisor& supervisor) {
  constexpr std::size_t most_bytes = 1 << 20;
  TextSource source(path == "-" ? Source::standard_input() : Source::file(path));
  std::string text;
  while (text.size() <= most_bytes) {
    const Source::Status status = source.read(text, 100);
    if (status == Source::Status::end) return text;
    if (status == Source::Status::failed) throw Refusal(source.failure());
    if (supervisor.is_interrupted()) throw Refusal("interrupted");
  }
  throw Refusal("this is too long for a pattern");
}

std::optional<Pattern> pattern_option(Program& program) {
  const std::optional<std::string> argument = program.arguments().text("pattern");
  if (!argument) return std::nullopt;
  const bool is_file = names_pattern_file(*argument);
  try {
    return Pattern(is_file ? read_pattern_file(*argument, program.supervisor()) : *argument);
  } catch (const Refusal& refusal) {
    throw UsageError(is_file ? fmt::format("{}: {}", *argument, refusal.what()) : refusal.what());
  }
}

}  // namespace

Request request_from(Program& program) {
  const Arguments& arguments = program.arguments();
  if (!arguments.inputs().empty()) {
    throw UsageError("sudgen takes no input argument; to dig a given puzzle, use --from");
  }
  const NamedVariants& variant = program.options().variant;
  if (!arguments.has("from")) {
    arguments.forbid("complete", "needs a draft: --from FILE");
  } else if (variant.jigsaw || variant.killer || variant.samurai) {
    throw UsageError(
        "--from keeps each puzzle's own regions, cages and squares, so it cannot go with --variant "
        "jigsaw, killer or samurai");
  }
  return {
      .rules = program.options().blank_rules(),
      .symmetry = arguments.choice<Symmetry>("symmetry", symmetry_names).value_or(Symmetry::none),
      .clues = range_option<ClueRange>(arguments, "clues", "a number, or a range such as 24-28"),
      .difficulty = arguments.choice<Difficulty>("difficulty", difficulty_names),
      .engine =
          arguments.choice<DigEngine>("engine", dig_engine_names).value_or(DigEngine::automatic),
      .jigsaw = variant.jigsaw,
      .killer = variant.killer,
      .completes = arguments.has("complete"),
      .rating = range_option<RatingRange>(arguments, "rating",
                                          "a rating such as 7.2, or a range such as 2-4.5 or 9-"),
      .pattern = pattern_option(program),
      .uniform = arguments.has("uniform"),
      .even = arguments.has("even")};
}

}  // namespace sudkit
