#pragma once

#include "formats/json/opening.hpp"
#include "formats/json/puzzle_finder.hpp"
#include "formats/json/value_tree.hpp"
#include "formats/text/grid_assembler.hpp"

namespace sudkit {

/// Reads one document of JSON or code after another, each from its opening bracket to its last.
/// The puzzles of a long list are released as they come. A malformed item is an error in its
/// place, and reading goes on at the next item, or else at the next document.
class DocumentParser {
 public:
  DocumentParser(const FoldedOptions& options, GridAssembler& assembler, int depth)
      : context_{&options, depth}, assembler_(assembler) {}

  void open(Opening opening, const Piece& line);
  bool is_open() const { return is_open_; }

  /// Consumes `piece` up to the end of the document.
  void add(Piece& piece);
  /// Gives up the puzzles that are complete.
  void release();
  void finish();

 private:
  /// What ends the text that is passed over after a fault.
  enum class Skip { none, document, record, setter_json, grid, list, scalar };

  bool ends_before(const Piece& line);
  bool awaits_record();
  bool is_other_text(std::string_view text, bool after_gap);
  bool skip_ends_before(std::string_view text, bool is_outdented, bool is_next_document);
  void take(Token& token, Piece& piece);
  void skip(Piece& piece);
  void skip_setter_json(Piece& piece);
  void resume_record(Position position);
  void recover(Position position, std::string cause);
  void abandon(Position position, std::string cause);
  void deliver(const Value& document);
  void add_grids(Grids& grids);

  FindContext context_;
  GridAssembler& assembler_;
  Lexer lexer_;
  ValueTree tree_;
  Opening opening_;
  std::size_t first_line_ = 0;
  std::size_t indent_ = 0;
  bool is_open_ = false;
  bool after_gap_ = false;
  bool after_fault_ = false;
  Skip skip_ = Skip::none;
  char last_skipped_ = 0;
  std::string first_key_;  ///< of a setter's puzzle that is being skipped, in quotes
  std::size_t released_at_weight_ = 0;

  // About the documents before this one.
  bool in_json_lines_ = false;
  bool has_puzzles_ = false;
  bool has_noted_ = false;
  Grids last_list_;
};

}  // namespace sudkit
