#include "programs/common/common_options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"

namespace sudkit {
namespace {

NamedVariants variant_option(const Arguments& arguments, bool makes_puzzles) try {
  const std::optional<std::string> list = arguments.text("variant");
  return list ? NamedVariants::parse(*list, makes_puzzles) : NamedVariants();
} catch (const Refusal& refusal) {
  throw UsageError(refusal.what());
}

std::optional<Shape> shape_option(const Arguments& arguments, const NamedVariants& variant) {
  std::optional<Shape> shape;
  if (const auto k = arguments.integer("k", 2, 8)) {
    shape = Shape{static_cast<int>(*k), static_cast<int>(*k)};
  }
  if (const auto text = arguments.text("box")) {
    const auto sides = parse_pair<int>(lower_case(*text), 'x');
    const Shape box = sides ? Shape{sides->first, sides->second} : Shape{0, 0};
    if (!box.is_supported()) {
      arguments.reject(
          "box", "rows and columns such as 2x3, each 2 or more, with a product of 64 at most");
    }
    if (shape && shape != box) throw UsageError("-k and --box give different boxes");
    shape = box;
  }
  if (const auto given = arguments.integer("side", min_side, max_side)) {
    const int side = static_cast<int>(*given);
    if (shape && shape->side() != side) throw UsageError("--side is not the side of those boxes");
    if (!shape) shape = default_shape(side).value_or(Shape{1, side});
    if (!shape->is_supported() && !variant.jigsaw) {
      throw UsageError(fmt::format("no boxes tile a side of {}; add --variant jigsaw", side));
    }
  }
  return shape;
}

std::string symbols_option(const Arguments& arguments, std::optional<Shape> shape) {
  std::string symbols = arguments.text("symbols").value_or("");
  if (arguments.has("symbols") && !is_usable_alphabet(symbols, shape)) {
    arguments.reject("symbols", usable_alphabet_in_words);
  }
  return symbols;
}

}  // namespace

std::vector<Option> CommonOptions::table(bool makes_puzzles) {
  return {
      {"k", "K", "Boxes of K by K, from 2 to 8. Input's size is inferred without it."},
      {"box", "RxC", "Boxes of R rows by C columns, for sides 4 to 64."},
      {"pair", "", "Pairs: two grids that differ in every corresponding cell."},
      {"variant", "NAME,...",
       fmt::format("Further rules for each grid, from: {}.",
                   fmt::join(known_variant_names(makes_puzzles), ", "))},
      {"symbols", "TEXT",
       "The digits' symbols in order, in any alphabet, such as 0123456789ABCDEF."},
      {"timeout", "S", "Wall-clock seconds for each puzzle. Default 60; 0 for none."},
      {"threads", "N", "Default: every core."},
      {"seed", "N", "For whatever is random. Default: fresh, and reported."},
      {"json", "", "One JSON object a line."},
      {"o", "FILE", "Write to FILE, which gets its name only if all was answered."},
      {"help", "", "Show this help."},
      {"version", "", "Show the version, the SAT solver's, and the SIMD level in use."},
  };
}

CommonOptions::CommonOptions(const Arguments& arguments, bool makes_puzzles)
    : variant(variant_option(arguments, makes_puzzles)),
      read{.shape = shape_option(arguments, variant),
           .pair = arguments.has("pair"),
           .rules = variant.rules},
      timeout(arguments.real("timeout", 0, 1e9).value_or(60)),
      threads(static_cast<int>(arguments.integer("threads", 1, 1024).value_or(0))),
      seed(arguments.integer("seed")),
      json(arguments.has("json")),
      output(arguments.text("o")) {
  read.symbols = symbols_option(arguments, read.shape);
}

SharedRules CommonOptions::blank_rules() const {
  const Shape shape = read.shape.value_or(default_shape(read.side()).value_or(Shape{3, 3}));
  try {
    return variant.blank_rules(shape, read.pair);
  } catch (const Refusal& refusal) {
    throw UsageError(refusal.what());
  }
}

std::optional<Natural> limit_option(const Arguments& arguments) {
  const std::optional<std::string> text = arguments.text("limit");
  if (!text) return std::nullopt;
  std::optional<Natural> limit = Natural::parse(*text);
  if (!limit || *limit == 0) arguments.reject("limit", "a whole number, 1 or more");
  return limit;
}

Format format_option(const Arguments& arguments) {
  const Format format = arguments.choice<Format>("format", format_names)
                            .value_or(arguments.has("pair") ? Format::csv : Format::line);
  if (is_drawn(format)) {
    arguments.forbid("json", fmt::format("cannot go with --format {}", name_of(format)));
  }
  return format;
}

std::vector<Option> page_option_table() {
  return {
      {"paper", choices(paper_names), "For pdf and svg. Default a4."},
      {"per-page", "1|2|4|6", "For pdf and svg. Default: as many as leave room to write."},
      {"title", "TEXT", "For pdf and svg: the heading of each page."},
  };
}

PageOptions page_options(const Arguments& arguments, Format format) {
  if (!is_drawn(format)) {
    for (const Option& option : page_option_table()) {
      arguments.forbid(option.name, "goes with --format pdf or svg");
    }
  }
  const int per_page = parse_number<int>(arguments.text("per-page").value_or("")).value_or(0);
  if (arguments.has("per-page") && std::ranges::count(per_page_choices, per_page) == 0) {
    arguments.reject("per-page", "1, 2, 4 or 6");
  }
  return {arguments.choice<Paper>("paper", paper_names).value_or(Paper::a4), per_page,
          arguments.text("title").value_or("")};
}

Shard shard_option(const Arguments& arguments) {
  constexpr std::uint64_t most_shards = 1'000'000;
  const std::optional<std::string> text = arguments.text("shard");
  if (!text) return {};
  const auto [index, count] = parse_pair<std::uint64_t>(*text, '/').value_or(std::pair(0, 0));
  if (index < 1 || index > count || count > most_shards) {
    arguments.reject("shard", "I/M, with I from 1 to M and M up to a million");
  }
  return {index - 1, count};
}

}  // namespace sudkit
