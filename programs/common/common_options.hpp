#pragma once

#include <optional>
#include <vector>

#include "engine/run/natural.hpp"
#include "engine/run/shard.hpp"
#include "formats/entry.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "programs/common/arguments.hpp"

namespace sudkit {

/// The options that every program takes.
struct CommonOptions {
  static std::vector<Option> table();

  explicit CommonOptions(const Arguments& arguments);

  /// The rules that the options ask for, where there is no input to infer them from.
  SharedRules blank_rules() const;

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
