#pragma once

#include <optional>

#include "formats/text/csv_table.hpp"
#include "formats/text/forms/block_form.hpp"
#include "formats/variants/variant_lines.hpp"

namespace sudkit {

/// Reads the forms that go line by line. Those that can be known for sure come first, and what is
/// left is scanned for rows.
class TextParser {
 public:
  /// `depth` counts the strings and fields that this text lies within.
  TextParser(const FoldedOptions& options, GridAssembler& assembler, int depth)
      : options_(options),
        assembler_(assembler),
        depth_(depth),
        variants_(options, assembler, depth) {}

  void add(std::string_view raw, std::size_t number);

  /// The writer has paused, perhaps for an answer.
  void pause();
  /// Another form begins here.
  void interrupt() {
    close_block();
    variants_.finish();
  }
  void finish();

  /// Whether a line would be read by itself, with nothing before it to heed.
  bool is_neutral() const {
    return !table_ && form_ == nullptr && !in_other_section_ && variants_.is_neutral();
  }
  /// Whether the next line belongs here, whatever brackets it has.
  bool claims(std::string_view raw) const;

 private:
  bool add_variant(std::string_view raw, std::size_t number);
  bool fold(std::string_view raw, std::size_t number);
  bool is_in_other_section();
  bool add_to_block(std::size_t number);
  void close_block();
  bool add_to_table(std::string_view raw, std::size_t number);
  bool tidy(std::string& line, std::size_t number);
  void add_loose_line(std::string& line, std::size_t number);
  void add_two_puzzles(const ScannedLine& scanned, std::string_view line, std::size_t number);

  const FoldedOptions& options_;
  GridAssembler& assembler_;
  int depth_;
  reading::VariantLines variants_;
  std::string line_;
  std::optional<CsvTable> table_;
  const BlockForm* form_ = nullptr;
  HeldBlock block_;
  std::size_t held_bytes_ = 0;
  bool has_puzzle_section_ = false;
  bool in_other_section_ = false;
};

}  // namespace sudkit
