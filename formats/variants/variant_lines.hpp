#pragma once

#include "formats/variants/iss_gatherer.hpp"

namespace sudkit::reading {

/// Whether the text is one line of a variant format.
bool is_variant_line(std::string_view line);

/// Reads the lines of text that state rules: ISS text, links, and the other forms of one line.
class VariantLines {
 public:
  VariantLines(const FoldedOptions& options, GridAssembler& assembler, int depth)
      : options_(options),
        assembler_(assembler),
        depth_(depth),
        constraints_(options, assembler, depth) {}

  bool takes(std::string_view line) const {
    return constraints_.is_continued_by(line) || is_variant_line(line);
  }
  void add(std::string_view line, std::size_t number);
  /// Tells of a line that it does not take.
  void pass(std::string_view line);

  void pause() { constraints_.pause(); }
  void finish() { constraints_.finish(); }
  bool is_neutral() const { return !constraints_.is_open(); }

 private:
  const FoldedOptions& options_;
  GridAssembler& assembler_;
  int depth_;
  IssGatherer constraints_;
};

}  // namespace sudkit::reading
