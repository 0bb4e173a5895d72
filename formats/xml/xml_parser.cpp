#include "formats/xml/xml_parser.hpp"

#include <expat.h>
#include <fmt/format.h>

#include <new>
#include <utility>

#include "formats/characters.hpp"
#include "formats/field_names.hpp"
#include "formats/form_parser.hpp"
#include "formats/json/kinship.hpp"
#include "formats/json/value_tree.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

constexpr std::string_view declaration = "<?xml ";
/// After an error the rest is read under this root, which no closing tag matches.
constexpr std::string_view made_up_root = "<rest>";

}  // namespace

XmlParser::XmlParser(const FoldedOptions& options, GridAssembler& assembler, int depth)
    : options_(options), assembler_(assembler), depth_(depth), parser_(nullptr, XML_ParserFree) {}

bool XmlParser::opens(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t\xEF\xBB\xBF"), line.size()));
  return line.starts_with("<?xml") || line.starts_with("<opensudoku") ||
         line.starts_with("<game") || line.starts_with("<!DOCTYPE opensudoku");
}

void XmlParser::add(Piece& piece) {
  while (is_open_ && !piece.text.empty()) {
    if (elements_.empty() && !recovering_ && held_.empty() && bytes_since_tag_ == 0) {
      piece = piece.after(
          std::min(piece.text.find_first_not_of(" \t\x1a\xEF\xBB\xBF"), piece.text.size()));
      if (piece.text.empty()) return;
      if (piece.text[0] != '<') return finish();
    }
    const std::string_view part =
        piece.text.substr(0, std::min(piece.text.find('>'), piece.text.size() - 1) + 1);
    if (const std::size_t tag = part.rfind('<'); tag != part.npos) {
      tag_position_ = piece.after(tag).start;
    }
    held_ += part;
    piece = piece.after(part.size());
    if (held_.size() + bytes_since_tag_ > max_line_bytes) {
      assembler_.add_failure(tag_position_,
                             "the XML has a tag or a text longer than the limit of 1 MB");
      parser_.reset();
      recovering_ = true;
      held_.clear();
      bytes_since_tag_ = 0;
    } else if (held_.ends_with('>')) {
      feed();
    }
  }
  if (piece.ends_line && (!held_.empty() || !elements_.empty()) && held_.size() <= max_line_bytes) {
    held_ += '\n';
  }
}

void XmlParser::feed() {
  const std::string text = to_utf8(held_);
  held_.clear();
  if (const std::size_t next = text.find(declaration); next != text.npos) {
    end_document();
    parse(std::string_view(text).substr(next));
    return;
  }
  if (is_too_deep_) return;
  for (std::string_view rest = text; !rest.empty();) rest.remove_prefix(parse(rest));
  if (root_ended_ || (recovering_ && text.ends_with("</" + root_ + '>'))) end_document();
}

/// Returns how much of the text it has dealt with.
std::size_t XmlParser::parse(std::string_view text) {
  if (!parser_) start_parser();
  const std::size_t before = std::exchange(parsed_bytes_, parsed_bytes_ + text.size());
  bytes_since_tag_ += text.size();
  if (XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), 0) == XML_STATUS_OK) {
    return text.size();
  }
  const XML_Error error = XML_GetErrorCode(parser_.get());
  const auto offset =
      static_cast<std::size_t>(std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0));
  // A tag that was left open is found out at the next, which may be sound.
  const bool may_go_on =
      error == XML_ERROR_INVALID_TOKEN && offset >= before && offset != made_up_root.size();
  const std::size_t used =
      may_go_on ? std::min(text.find('<', offset - before), text.size()) : text.size();
  if (is_too_deep_) {
    assembler_.add_failure(
        tag_position_, fmt::format("the XML is nested deeper than the limit of {}", max_nesting));
  } else if (!recovering_ || error != XML_ERROR_TAG_MISMATCH) {
    Position position = tag_position_;
    const std::string_view faulty = text.substr(0, used);
    const std::string_view after = text.substr(std::min(faulty.rfind('<'), used));
    if (used < text.size()) {
      const auto lines = std::count(after.begin(), text.begin() + text.rfind('<'), '\n');
      if (lines > 0) {
        position = {position.line - std::min<std::size_t>(lines, position.line - 1), 1};
      }
    }
    assembler_.add_failure(position,
                           std::string("the XML is malformed: ") + XML_ErrorString(error));
  }
  parser_.reset();
  recovering_ = true;
  bytes_since_tag_ = 0;
  return used;
}

void XmlParser::start_parser() {
  // Whatever the document declares, it has been made UTF-8 by now.
  parser_.reset(XML_ParserCreate("UTF-8"));
  if (!parser_) throw std::bad_alloc();
  elements_.clear();
  text_.clear();
  parsed_bytes_ = recovering_ ? made_up_root.size() : 0;
  if (recovering_) XML_Parse(parser_.get(), made_up_root.data(), made_up_root.size(), 0);
  XML_SetUserData(parser_.get(), this);
  XML_SetElementHandler(
      parser_.get(),
      [](void* self, const char* name, const char** attributes) {
        static_cast<XmlParser*>(self)->start_element(name, attributes);
      },
      [](void* self, const char*) { static_cast<XmlParser*>(self)->end_element(); });
  XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
    static_cast<XmlParser*>(self)->text_.append(text, length);
  });
  XML_SetDefaultHandlerExpand(parser_.get(), [](void* self, const char*, int) {
    if (auto& parser = *static_cast<XmlParser*>(self); parser.text_.size() < max_line_bytes / 2) {
      parser.bytes_since_tag_ = 0;
    }
  });
}

/// The last call makes expat parse whatever it has put off.
void XmlParser::end_document() {
  if (parser_ && XML_Parse(parser_.get(), "", 0, 1) != XML_STATUS_OK) {
    const bool lacks_only_root = XML_GetErrorCode(parser_.get()) == XML_ERROR_NO_ELEMENTS;
    if (!lacks_only_root || (!recovering_ && !elements_.empty())) {
      assembler_.add_failure(tag_position_, "the XML ends before it is complete");
    }
  }
  parser_.reset();
  elements_.clear();
  bytes_since_tag_ = 0;
  root_ended_ = recovering_ = is_too_deep_ = false;
}

void XmlParser::finish() {
  if (!std::exchange(is_open_, false)) return;
  if (!trim(held_, " \t\n").empty()) feed();
  held_.clear();
  read_text();
  end_document();
}

void XmlParser::start_element(std::string_view name, const char** attributes) {
  read_text();
  if (elements_.size() == max_nesting) {
    is_too_deep_ = true;
    XML_StopParser(parser_.get(), 0);
    return;
  }
  if (elements_.empty() && !recovering_) root_ = name;
  Element element{std::string(name), elements_.size() > 1 ? elements_.back().id : ""};
  for (const char** attribute = attributes; *attribute != nullptr; attribute += 2) {
    if (role_of(attribute[0]) == Role::id) element.id = attribute[1];
  }
  for (const char** attribute = attributes; *attribute != nullptr; attribute += 2) {
    if (!states_rule(attribute[0], attribute[1])) continue;
    assembler_.add_failure(tag_position_, unknown_rule_error(attribute[0]));
    element.name = "solution";
  }
  if (role_of(name) == Role::rule && *attributes != nullptr && element.name == name) {
    assembler_.add_failure(tag_position_, unknown_rule_error(name));
  }
  const bool is_unread = role_of(element.name) == Role::solution;
  bool has_puzzle = false;
  for (; *attributes != nullptr && !is_unread; attributes += 2) {
    const bool is_game = name == "game" && std::string_view(attributes[0]) == "data";
    if (is_game || name != "game") {
      has_puzzle =
          add_puzzles(is_game ? "" : attributes[0], attributes[1], element.id) || has_puzzle;
    }
  }
  if (name == "game" && !has_puzzle && !is_unread) {
    assembler_.add_failure(tag_position_,
                           "found a <game> without the data attribute that holds its puzzle");
  }
  elements_.push_back(std::move(element));
}

void XmlParser::end_element() {
  read_text();
  if (!elements_.empty()) elements_.pop_back();
  root_ended_ = elements_.empty() && !recovering_;
}

void XmlParser::read_text() {
  const Element element = elements_.empty() ? Element{"text"} : elements_.back();
  const std::string_view text = trim(text_, " \t\n");
  if (!text.empty() && states_rule(element.name, text)) {
    assembler_.add_failure(tag_position_, unknown_rule_error(element.name));
  } else {
    add_puzzles(element.name, text, element.id);
  }
  text_.clear();
  bytes_since_tag_ = 0;
}

/// The text under an empty name must be a puzzle. Returns whether there was one, right or wrong.
bool XmlParser::add_puzzles(std::string_view name, std::string_view text, const std::string& id) {
  const Role role = name.empty()                        ? Role::puzzle
                    : text.size() < min_side * min_side ? Role::remark
                                                        : role_of(name);
  if (role > Role::unknown) return false;
  std::vector<RawGrid> grids = grids_in_text(text, tag_position_, options_, depth_ + 1);
  if (grids.empty() && name.empty()) {
    grids = {RawGrid::failure(tag_position_,
                              fmt::format("found {} cells, expected a whole puzzle", text.size()))};
  }
  const auto cells = std::ranges::count_if(text, [](char c) { return is_digit(c) || c == '.'; });
  for (RawGrid& grid : grids) {
    if (role >= Role::likely && cells <= max_side && !is_readable({&grid, 1}, options_)) continue;
    grid.id = id;
    assembler_.add_grid(std::move(grid));
  }
  return !grids.empty();
}

}  // namespace sudkit
