#pragma once

#include <set>

#include "formats/text/grid_assembler.hpp"
#include "formats/variants/iss_line.hpp"

namespace sudkit::reading {

/// The longest ISS text of one puzzle.
inline constexpr std::size_t max_iss_bytes = 1 << 20;

/// Finds where one puzzle of ISS constraints ends and the next begins. Its lines add up, across
/// empty lines and comments, until one states again what the puzzle has already.
class IssGatherer {
 public:
  IssGatherer(const FoldedOptions& options, GridAssembler& assembler, int depth)
      : options_(options), assembler_(assembler), depth_(depth) {}

  bool is_open() const { return open_.has_value(); }
  /// Whether a line that begins with no constraint is the rest of the one above it.
  bool is_continued_by(std::string_view line) const;

  void add(std::string_view line, std::size_t number);
  void add_gap();
  /// The writer has paused, perhaps for an answer.
  void pause();
  void finish();

 private:
  struct OpenPuzzle {
    IssText text;
    /// What its lines have said, in a form that shows when another says it again.
    std::set<std::string> claims;
    std::size_t last_line = 0;
    std::size_t bytes = 0;
    int whole_lines = 0;  ///< those that could each be a puzzle
    bool after_gap = false;
    bool is_answered = false;
    std::string note;
  };

  void add_line(IssText line, bool is_indented);
  bool make_room(std::string_view line, std::size_t number);
  void answer();

  const FoldedOptions& options_;
  GridAssembler& assembler_;
  int depth_;
  std::optional<OpenPuzzle> open_;
  bool has_noted_split_ = false;
};

}  // namespace sudkit::reading
