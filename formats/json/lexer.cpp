#include "formats/json/lexer.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/characters.hpp"
#include "formats/json/json_string.hpp"

namespace sudkit {
namespace {

enum class Class : char { word, space, sign, quote };

constexpr std::array<Class, 256> classes = [] {
  std::array<Class, 256> table{};
  for (int c = 0; c <= ' '; ++c) table[c] = Class::space;
  for (const char c : std::string_view("[]{}(),:;=|")) table[c] = Class::sign;
  table['"'] = table['\''] = Class::quote;
  return table;
}();

Class class_of(char c) { return classes[static_cast<unsigned char>(c)]; }

constexpr std::string_view no_break_space = "\u00A0";

std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size() && class_of(text[length]) == Class::word &&
         (text[length] != no_break_space[0] || !text.substr(length).starts_with(no_break_space))) {
    ++length;
  }
  return length;
}

}  // namespace

Token* Lexer::next(Piece& piece) {
  while (true) {
    if (text_.size() > max_line_bytes) return fault("this value is longer than the limit of 1 MB");
    if (piece.text.empty() && (!piece.ends_line || state_ == State::between)) return nullptr;
    Token* token = nullptr;
    if (state_ == State::between) {
      token = start_token(piece);
    } else if (state_ == State::word) {
      token = continue_word(piece);
    } else if (state_ == State::string) {
      token = continue_string(piece);
    } else {
      continue_comment(piece);
      if (piece.text.empty()) return nullptr;
    }
    if (token != nullptr) return token;
  }
}

Token* Lexer::start_token(Piece& piece) {
  const char c = piece.text.front();
  start_ = piece.start;
  if (c == '#' || c == '%' || piece.text.starts_with("//")) {
    state_ = State::line_comment;
  } else if (piece.text.starts_with("/*")) {
    state_ = State::block_comment;
    piece = piece.after(2);
  } else if (piece.text.starts_with(no_break_space)) {
    piece = piece.after(no_break_space.size());
  } else if (class_of(c) == Class::word) {
    state_ = State::word;
  } else {
    piece.text.remove_prefix(piece.text.starts_with("=>") ? 2 : 1);
    ++piece.start.column;
    if (class_of(c) == Class::sign) {
      text_ = c;
      return finish(Token::Kind::sign);
    }
    if (class_of(c) == Class::quote) {
      state_ = State::string;
      quote_ = c;
    }
  }
  return nullptr;
}

Token* Lexer::continue_word(Piece& piece) {
  const std::size_t length = word_length(piece.text);
  text_ += piece.text.substr(0, length);
  piece = piece.after(length);
  if (piece.text.empty() && !piece.ends_line) return nullptr;
  const char next = piece.text.empty() ? ' ' : piece.text.front();
  // `array(`, `vec![`, `new int[]` and the `r` of r"..." only say what kind of value follows.
  const bool is_name =
      is_letter(text_.front()) && (contains("([", next) || text_ == "new" ||
                                   (class_of(next) == Class::quote && is_one_of("r b u", text_)));
  if (is_name) {
    while (piece.text.starts_with("[]")) piece = piece.after(2);
    text_.clear();
    state_ = State::between;
    return nullptr;
  }
  if (class_of(next) != Class::quote) return finish(Token::Kind::word);
  piece = piece.after(1);
  return fault("found " + quoted_excerpt(text_) + " before a quote; the opening one is missing");
}

Token* Lexer::continue_string(Piece& piece) {
  if (piece.text.empty()) return fault("this string is not closed on its line");
  const std::string_view text = piece.text;
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    if (last_ == '\\') {
      last_ = 0;
    } else if (c == quote_) {
      break;
    } else if (c == '\\') {
      last_ = c;
      has_escapes_ = true;
    }
  }
  text_ += text.substr(0, length);
  if (length == text.size() || text_.size() > max_line_bytes) {
    piece = piece.after(length);
    return nullptr;
  }
  return end_string(piece, length);
}

/// `piece` has a quote at `length`. If that turns out to open a string, as in `"abc, "def"`, it is
/// left unread, or it would turn all the later quotes around.
Token* Lexer::end_string(Piece& piece, std::size_t length) {
  const std::string_view last_part = trim(piece.text.substr(0, length));
  const std::string_view rest = piece.text.substr(length + 1);
  const bool runs_on =
      !rest.empty() && (class_of(rest[0]) == Class::quote ||
                        (word_length(rest.substr(0, 2)) > 0 && !contains("#/%", rest[0])));
  const bool ends_item = runs_on && (last_part.ends_with(',') || last_part.ends_with('{'));
  const std::size_t used =
      ends_item ? last_part.data() + last_part.size() - 1 - piece.text.data() : length + 1;
  piece = piece.after(used);
  if (runs_on && !(ends_item && last_part.ends_with(','))) {
    return fault("a quote is missing or misplaced in this string");
  }
  if (ends_item) text_.resize(text_.size() - (length - used));
  if (has_escapes_) text_ = unescaped(std::move(text_));
  return finish(Token::Kind::string);
}

void Lexer::continue_comment(Piece& piece) {
  std::size_t length = piece.text.size();
  bool ends = state_ == State::line_comment && piece.ends_line;
  for (std::size_t at = 0; state_ == State::block_comment && at < length; ++at) {
    ends = std::exchange(last_, piece.text[at]) == '*' && piece.text[at] == '/';
    if (ends) length = at + 1;
  }
  piece = piece.after(length);
  if (ends) state_ = State::between;
  if (ends || piece.ends_line) last_ = 0;
}

Token* Lexer::finish(Token::Kind kind) {
  token_.kind = kind;
  token_.position = start_;
  token_.text.swap(text_);
  text_.clear();
  state_ = State::between;
  has_escapes_ = false;
  last_ = 0;
  return &token_;
}

Token* Lexer::fault(std::string cause) {
  text_ = std::move(cause);
  return finish(Token::Kind::fault);
}

}  // namespace sudkit
