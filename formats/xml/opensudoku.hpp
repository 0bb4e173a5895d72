#pragma once

#include <memory>

#include "formats/text/grid_assembler.hpp"

struct XML_ParserStruct;

namespace sudkit {

/// Takes the `data` of each `<game>` from OpenSudoku XML, line by line.
class OpenSudokuReader {
 public:
  explicit OpenSudokuReader(GridAssembler& assembler);

  /// Malformed XML is an error at its place, and reading goes on from the next line.
  void add(std::string_view line, std::size_t number);
  void finish();

 private:
  void restart(std::size_t first_line);
  void start_element(std::string_view name, const char** attributes);
  Position position() const;

  GridAssembler& assembler_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
  std::size_t lines_before_ = 0;
  bool started_ = false;
  bool recovering_ = false;
};

}  // namespace sudkit
