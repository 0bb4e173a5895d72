#pragma once

#include <memory>

#include "formats/bytes/line_reader.hpp"
#include "formats/text/grid_assembler.hpp"

struct XML_ParserStruct;

namespace sudkit {

/// Reads XML documents, one after another: the `data` of each OpenSudoku `<game>`, and any other
/// attribute or text that is a puzzle. Malformed XML is an error at its place, and reading goes on
/// at the next tag.
class XmlParser {
 public:
  XmlParser(const FoldedOptions& options, GridAssembler& assembler, int depth);

  static bool opens(std::string_view line);
  void open() { is_open_ = true; }
  bool is_open() const { return is_open_; }

  /// Consumes `piece`, up to any text after a document.
  void add(Piece& piece);
  void finish();

 private:
  struct Element {
    std::string name;
    std::string id;
  };

  void feed();
  std::size_t parse(std::string_view text);
  void start_parser();
  void end_document();
  void start_element(std::string_view name, const char** attributes);
  void end_element();
  void read_text();
  bool add_puzzles(std::string_view name, std::string_view text, const std::string& id);

  const FoldedOptions& options_;
  GridAssembler& assembler_;
  int depth_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
  bool is_open_ = false;
  /// Text up to the next '>'. expat may put off a token that it gets in parts, so it gets none.
  std::string held_;
  Position tag_position_;
  std::size_t parsed_bytes_ = 0;
  std::size_t bytes_since_tag_ = 0;
  std::vector<Element> elements_;
  std::string root_;
  std::string text_;
  bool root_ended_ = false;
  bool recovering_ = false;
  bool is_too_deep_ = false;
};

}  // namespace sudkit
