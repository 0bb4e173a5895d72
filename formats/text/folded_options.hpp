#pragma once

#include <optional>
#include <vector>

#include "formats/entry.hpp"

namespace sudkit {

/// The `ReadOptions` as the parsers use them. These work on folded text, which has one byte for
/// each character: ASCII, or a byte above it that stands in for one of the user's symbols.
class FoldedOptions {
 public:
  explicit FoldedOptions(const ReadOptions& options);

  /// 0 if it is not settled.
  int side() const { return shape ? shape->side() : static_cast<int>(symbols.size()); }

  void fold(std::string_view text, std::string& folded) const;
  /// The user's symbols in place of their stand-ins.
  std::string unfold(std::string_view folded) const;

  std::optional<Shape> shape;
  bool pair;
  std::string symbols;  ///< folded

 private:
  std::vector<std::string> stood_for_;
};

}  // namespace sudkit
