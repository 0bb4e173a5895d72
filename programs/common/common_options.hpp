#pragma once

#include <optional>
#include <vector>

#include "engine/run/natural.hpp"
#include "engine/run/shard.hpp"
#include "formats/entry.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "programs/common/arguments.hpp"
#include "programs/common/variant_option.hpp"

namespace sudkit {

/// The options that every program takes.
struct CommonOptions {
  static std::vector<Option> table(bool makes_puzzles);

  CommonOptions(const Arguments& arguments, bool makes_puzzles);

  /// The rules that the options ask for, where there is no input to infer them from. A
  /// jigsaw's regions and a killer's cages are not among them.
  SharedRules blank_rules() const;

  VariantOption variant;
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

/// Throws `UsageError` if `--format svg` cannot hold so many.
void require_svg_room(std::uint64_t puzzles);

}  // namespace sudkit
