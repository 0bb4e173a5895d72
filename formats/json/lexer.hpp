#pragma once

#include "formats/bytes/line_reader.hpp"

namespace sudkit {

struct Token {
  enum class Kind { word, string, sign, fault };

  Kind kind = Kind::word;
  Position position;
  std::string text;  ///< of a fault, its cause
};

/// Cuts JSON and code into tokens, and passes over comments and the names of functions. It takes
/// its input in pieces, as it arrives, which a parser that pulls from a stream could not.
class Lexer {
 public:
  /// Consumes `piece` up to the end of the next token. Null if the piece ends first.
  Token* next(Piece& piece);

  bool is_between_tokens() const { return state_ == State::between; }

 private:
  enum class State { between, word, string, line_comment, block_comment };

  Token* start_token(Piece& piece);
  Token* continue_word(Piece& piece);
  Token* continue_string(Piece& piece);
  Token* end_string(Piece& piece, std::size_t length);
  void continue_comment(Piece& piece);
  Token* finish(Token::Kind kind);
  Token* fault(std::string cause);

  State state_ = State::between;
  char quote_ = '"';
  char last_ = 0;  ///< of a string or a block comment
  bool has_escapes_ = false;
  Position start_;
  std::string text_;
  Token token_;
};

}  // namespace sudkit
