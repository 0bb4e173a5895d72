#pragma once

#include <optional>

#include "formats/variants/variant_grid.hpp"

namespace sudkit::reading {

/// Gives entries their `Rules`. A batch repeats the same few, so the latest are kept.
class RuleMaker {
 public:
  /// `added` goes to every grid.
  explicit RuleMaker(std::vector<Rule> added) : added_(std::move(added)) {}

  /// For an entry that has the plain rules of its shape.
  void add_to_plain(Entry& entry) {
    if (!added_.empty()) replace_plain(entry);
  }
  /// Rules that make no sense become the entry's error.
  void apply(StatedRules stated, Entry& entry);

 private:
  struct Made {
    StatedRules stated;
    SharedRules rules;
    std::string error;
  };

  void replace_plain(Entry& entry);
  Made make(StatedRules stated) const;

  std::vector<Rule> added_;
  std::vector<Made> latest_;  ///< the newest first
};

}  // namespace sudkit::reading
