#pragma once

#include <optional>
#include <vector>

#include "engine/run/natural.hpp"
#include "engine/run/shard.hpp"
#include "formats/entry.hpp"
#include "formats/sheets/pages.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "formats/variants/named_variants.hpp"
#include "programs/common/arguments.hpp"

namespace sudkit {

/// The options that every program takes.
struct CommonOptions {
  static std::vector<Option> table(bool makes_puzzles);

  CommonOptions(const Arguments& arguments, bool makes_puzzles);

  /// The rules that the options ask for, where there is no input to infer them from. A
  /// jigsaw's regions and a killer's cages are not among them.
  SharedRules blank_rules() const;

  NamedVariants variant;
  ReadOptions read;
  double timeout;
  int threads;  ///< 0 for every core
  std::optional<std::uint64_t> seed;
  bool json;
  std::optional<std::string> output;
};

// Options that some of the programs share.

std::optional<Natural> limit_option(const Arguments& arguments);
Format format_option(const Arguments& arguments);
Shard shard_option(const Arguments& arguments);
/// `--paper`, `--per-page` and `--title`, which go with any `--format` option.
std::vector<Option> page_option_table();
PageOptions page_options(const Arguments& arguments, Format format);

}  // namespace sudkit
