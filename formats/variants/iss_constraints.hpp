#pragma once

#include <optional>

#include "formats/position.hpp"
#include "formats/variants/draft.hpp"

namespace sudkit::reading {

/// One constraint of ISS text, without its dot and its whitespace: "Cage~10~R1C1~R1C2".
struct Statement {
  std::string text;
  Position position;

  std::string_view name() const { return std::string_view(text).substr(0, text.find('~')); }
  bool is_given() const { return name().empty() || name() == "Given"; }
  /// An empty one keeps its place.
  std::vector<std::string_view> arguments() const;
};

using Statements = std::vector<Statement>;

/// Whether it is the name, in either case, of a constraint that we read or know to refuse.
bool is_iss_name(std::string_view name);

/// The side in the first `.Shape`, or 0.
int stated_side(std::span<const Statement> statements);

/// Adds the statements to a grid that another section gave, or else to an empty one. That has the
/// `usual` shape unless they state another side. Throws `DecodeError`.
Draft read_iss(std::span<const Statement> statements, std::optional<Draft> grid, Shape usual);

}  // namespace sudkit::reading
