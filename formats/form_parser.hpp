#pragma once

#include "formats/json/document_parser.hpp"
#include "formats/text/text_parser.hpp"
#include "formats/variants/whole_input.hpp"
#include "formats/xml/xml_parser.hpp"

namespace sudkit {

/// Sends each part of an input to the parser of its form: XML, JSON and lists, or lines of text.
class FormParser {
 public:
  /// Grids and errors are appended to `grids`. `depth` counts the strings that the text lies in.
  FormParser(const FoldedOptions& options, std::deque<RawGrid>& grids, int depth = 0)
      : options_(options),
        assembler_(options, grids),
        text_(options, assembler_, depth),
        documents_(options, assembler_, depth),
        xml_(options, assembler_, depth),
        whole_(options, grids),
        grids_(grids) {}

  void add(Piece piece);
  /// The writer has paused, perhaps for an answer: gives up whatever is whole.
  void pause();
  void finish();

  /// Whether the grids so far may yet prove to be the parts of one puzzle.
  bool is_holding() const { return whole_.is_holding(); }
  /// No more input is at hand, so grids that are each a puzzle must not wait for it.
  void stop_holding_batch();

  /// Whether a line that has no end yet can be read this far.
  bool wants_unfinished(std::string_view line) const;

  /// Whether a plain 9x9 line can be read without this parser, which `saw_classic_line` then tells.
  bool is_neutral() const {
    return assembler_.is_neutral() && text_.is_neutral() && !documents_.is_open() &&
           !xml_.is_open() && !is_holding();
  }
  void saw_classic_line() { assembler_.saw_classic_line(); }

 private:
  void route(Piece piece);
  void add_text(const Piece& piece);

  const FoldedOptions& options_;
  GridAssembler assembler_;
  TextParser text_;
  DocumentParser documents_;
  XmlParser xml_;
  reading::WholeInput whole_;
  const std::deque<RawGrid>& grids_;
  /// The start of a line whose form is not known yet.
  std::string carried_;
  Position carried_start_;
  bool skips_line_ = false;
};

/// The grids in a JSON string, a field of a table or an XML attribute, which may be in any form.
/// They are placed as if the text began at `start`.
std::vector<RawGrid> grids_in_text(std::string_view text, Position start,
                                   const FoldedOptions& options, int depth);

}  // namespace sudkit
