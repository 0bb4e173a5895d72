#pragma once

#include <optional>
#include <span>
#include <utility>

#include "formats/json/lexer.hpp"
#include "formats/json/value.hpp"

namespace sudkit {

inline constexpr std::size_t max_nesting = 64;
/// How many values one record or grid may hold. Lists of them may be of any length.
inline constexpr std::size_t max_held_values = 250'000;

/// Builds a document from its tokens. Any bracket makes a list, commas are optional, `;` and the
/// bars of `[| |]` end rows, and `:` or `=` gives an item a key.
class ValueTree {
 public:
  /// The cause, if the token cannot come here.
  std::optional<std::string> add(Token& token);

  /// The lists and records that have not ended, outermost first.
  std::span<Value> open() { return open_; }
  /// Once the outermost has ended.
  std::optional<Value> take_document() { return std::exchange(document_, std::nullopt); }

  /// Drops all but the outermost `count` open values.
  void keep_open(std::size_t count);

  /// The last sign, or 'v' after a word or string.
  char last_token() const { return last_; }
  char innermost_bracket() const { return syntax_.back().bracket; }

  /// The values held, where a long string counts as several.
  std::size_t weight() const { return weight_; }
  void weigh_again();

 private:
  struct Syntax {
    char bracket;
    bool has_bars = false;
    bool has_rows = false;
    bool has_empty_items = false;
    std::optional<std::string> key;  ///< for the next item
  };

  std::optional<std::string> add_sign(char sign, Position position);
  void give_key(Value& item);
  std::optional<std::string> make_key();
  std::optional<std::string> close(char bracket, Position position);
  std::optional<std::string> check_item_ends() const;
  void add_empty_item(Position position);
  void end_row();

  std::vector<Value> open_;
  std::vector<Syntax> syntax_;
  std::optional<Value> document_;
  char last_ = 0;
  std::size_t weight_ = 0;
};

}  // namespace sudkit
