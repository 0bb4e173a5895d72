#pragma once

#include <optional>

#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// ".antikng": a misspelt constraint, or else a part of some code.
bool is_dotted_name(std::string_view line);

/// Many digits among spaces, give or take a slip: a one-line puzzle whose blanks are spaces.
bool has_spaces_as_blanks(std::string_view line);

/// Watches the lines that are taken for titles, so that cells in a form that no parser knows, or
/// the stump of a puzzle, do not vanish among them.
class PassedOver {
 public:
  /// The error that this title earns, by itself or together with those just before it.
  std::optional<RawGrid> add(std::string_view line, std::size_t number, bool among_one_liners);

  /// A note for the next puzzle, if this title has nothing but cells in it, or may be a rule.
  std::string note_for(std::string_view line, std::size_t number);

  void saw_cells() { run_ = 0; }

 private:
  std::size_t run_ = 0;
  std::size_t run_start_ = 0;
  std::size_t last_length_ = 0;
  int notes_ = 0;
};

}  // namespace sudkit
