#include "rater/chains/story.hpp"

#include <fmt/format.h>

namespace sudkit::rater {

std::string statement(const Wording& say, const Links& links, Literal literal) {
  const int candidate = candidate_of(literal);
  return fmt::format("{} is {}{}", say.cell(links.cell_of(candidate)), is_on(literal) ? "" : "not ",
                     say.digit(links.digit_of(candidate)));
}

Story::Story(const Wording& say, const Branch& branch)
    : say_(say),
      branch_(branch),
      is_told_(2 * branch.links().size()),
      text_(fmt::format("Suppose that {}.", statement(say, branch.links(), branch.assumption()))) {
  is_told_[branch.assumption()] = true;
}

Story& Story::lead_to(Literal literal) {
  if (is_told_[literal]) return *this;
  is_told_[literal] = true;
  branch_.for_each_premise(literal, [&](Literal premise) { lead_to(premise); });
  return infer(literal, branch_.node_of(literal).cause);
}

Story& Story::infer(Literal literal, int cause) {
  const Links& links = branch_.links();
  const int candidate = candidate_of(literal);
  std::string why;
  if (is_on(literal)) {
    why = Links::is_cell(cause)
              ? "its last candidate."
              : fmt::format("the last place for it in {}.", say_.house(Links::house_of(cause)));
  } else if (cause >= Branch::first_aid) {
    why = branch_.aid_of(branch_.node_of(literal)).words;
  } else if (links.cell_of(cause) == links.cell_of(candidate)) {
    why = fmt::format("as it is {}.", say_.digit(links.digit_of(cause)));
  } else {
    why = fmt::format("as it sees {}.", say_.cell(links.cell_of(cause)));
  }
  text_ += fmt::format("\n  Then {}, {}", statement(say_, links, literal), why);
  return *this;
}

}  // namespace sudkit::rater
