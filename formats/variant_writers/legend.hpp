#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/rules/rule.hpp"

namespace sudkit::writing {

struct Colour {
  std::string_view name;
  std::string_view code;  ///< #RRGGBB

  bool operator==(const Colour&) const = default;
};

/// How a rule is shown to a player.
struct Look {
  /// "green line"; empty for a rule that is only named.
  std::string sign;
  std::string title;
  std::string meaning;
  Colour colour;
  /// Whether a setter knows the rule from its sign alone.
  bool is_evident = false;
  /// Whether the colour is also what tells this rule from others of its kind.
  bool stands_alone = false;
};

/// The looks of one grid's rules. Each has its customary colour, unless that would let two meanings
/// share a sign.
class Legend {
 public:
  Legend(const Variant& variant, Layout layout);

  /// `index` is that of a rule in the variant.
  const Look& operator[](std::size_t index) const { return looks_[look_of_rule_[index]]; }
  /// A few words for each look that is not evident.
  std::vector<std::string> captions() const;
  /// A sentence for each look.
  std::vector<std::string> sentences() const;

 private:
  std::vector<Look> looks_;
  std::vector<std::size_t> look_of_rule_;
};

/// With a capital and a full stop.
std::string as_sentence(std::string text);

}  // namespace sudkit::writing
