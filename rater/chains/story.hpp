#pragma once

#include <string>
#include <vector>

#include "rater/chains/branch.hpp"

namespace sudkit::rater {

/// "r1c2 is 5", or "r1c2 is not 5".
std::string statement(const Wording& say, const Links& links, Literal literal);

/// A branch in words: its assumption, and then a line for each inference that is needed.
class Story {
 public:
  Story(const Wording& say, const Branch& branch);

  /// Tells all that lies behind a literal and is not yet told.
  Story& lead_to(Literal literal);
  /// Tells one inference, whose cause is as in `Branch::Node`.
  Story& infer(Literal literal, int cause);

  const std::string& text() const { return text_; }

 private:
  const Wording& say_;
  const Branch& branch_;
  std::vector<bool> is_told_;
  std::string text_;
};

}  // namespace sudkit::rater
