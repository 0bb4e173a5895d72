#include "formats/xml/opensudoku.hpp"

#include <expat.h>

#include <new>

namespace sudkit {

OpenSudokuReader::OpenSudokuReader(GridAssembler& assembler)
    : assembler_(assembler), parser_(nullptr, XML_ParserFree) {}

void OpenSudokuReader::restart(std::size_t first_line) {
  // Lines arrive folded to ASCII, whatever encoding the file declares.
  parser_.reset(XML_ParserCreate("ISO-8859-1"));
  if (!parser_) throw std::bad_alloc();
  lines_before_ = first_line - 1;
  XML_SetUserData(parser_.get(), this);
  XML_SetStartElementHandler(
      parser_.get(), [](void* self, const char* name, const char** attributes) {
        static_cast<OpenSudokuReader*>(self)->start_element(name, attributes);
      });
}

Position OpenSudokuReader::position() const {
  return {lines_before_ + XML_GetCurrentLineNumber(parser_.get()),
          XML_GetCurrentColumnNumber(parser_.get()) + 1};
}

void OpenSudokuReader::start_element(std::string_view name, const char** attributes) {
  if (name != "game") return;
  for (; *attributes != nullptr; attributes += 2) {
    if (std::string_view(attributes[0]) != "data") continue;
    const std::string_view data = attributes[1];
    Row row = Row::from({.word = data}, data, position().line);
    row.position = position();
    for (RawCell& cell : row.cells) cell.position = row.position;
    return assembler_.add_one_line(std::move(row));
  }
  assembler_.add_failure(position(),
                         "found a <game> without the data attribute that holds its puzzle");
}

void OpenSudokuReader::add(std::string_view line, std::size_t number) {
  const bool declares = line.find("<?xml") != line.npos;
  if (!parser_ || declares) {
    recovering_ = started_ && !declares;
    if (declares) line.remove_prefix(line.find("<?xml"));
    restart(number);
  }
  // After an error the rest is read under a made-up root, which no closing tag matches.
  const bool needs_root = recovering_ && lines_before_ + 1 == number;
  const std::string text = (needs_root ? "<rest>" : "") + std::string(line) + '\n';
  started_ = true;
  if (XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), 0) == XML_STATUS_OK) {
    return;
  }
  const XML_Error error = XML_GetErrorCode(parser_.get());
  if (!recovering_ || error != XML_ERROR_TAG_MISMATCH) {
    assembler_.add_failure(position(),
                           std::string("the XML is malformed: ") + XML_ErrorString(error));
  }
  parser_.reset();
}

void OpenSudokuReader::finish() {
  if (!parser_ || XML_Parse(parser_.get(), "", 0, 1) == XML_STATUS_OK) return;
  if (recovering_ && XML_GetErrorCode(parser_.get()) == XML_ERROR_NO_ELEMENTS) return;
  assembler_.add_failure(position(), "the XML ends before it is complete");
}

}  // namespace sudkit
