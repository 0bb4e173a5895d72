#include "rater/chains/aids.hpp"

#include <fmt/format.h>

#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

bool find_any_lock(Hunt& hunt) { return find_pointing(hunt) || find_claiming(hunt); }

/// Only the first that finds anything is used, but all that it finds.
constexpr std::array aid_techniques{find_any_lock, of_size<find_hidden_sets, 2>,
                                    of_size<find_naked_sets, 2>, of_size<find_fish, 2>};

}  // namespace

Aids::Aids(const Board& board, const Wording* wording)
    : origin_(board), board_(board), hunt_(board_, wording, [this](const Finding& finding) {
        add_to_branch(finding);
        return false;
      }) {}

void Aids::extend(Branch& branch) {
  if (branch.contradiction()) return;
  branch_ = &branch;
  board_ = origin_;
  std::array<Stamp, aid_techniques.size()> looked;
  looked.fill(board_.stamp());
  const Links& links = branch.links();
  for (std::size_t known = 0; !branch.contradiction() && known < branch.falses().size();) {
    for (const Branch::Node& node : branch.falses().subspan(known)) {
      board_.remove(links.cell_of(node.candidate), only(links.digit_of(node.candidate)));
    }
    known = branch.falses().size();
    for (std::size_t index = 0; index < looked.size() && branch.falses().size() == known; ++index) {
      hunt_.since = std::exchange(looked[index], board_.stamp());
      aid_techniques[index](hunt_);
    }
    branch.resume();
  }
}

void Aids::add_to_branch(const Finding& finding) {
  Branch::Aid aid;
  for (const Absence& absence : finding.premises) {
    for (const int position : Members(absence.positions & origin_.open_positions(absence.house))) {
      list_candidates(origin_.geometry().cell_at(absence.house, position), absence.digits,
                      aid.premises);
    }
  }
  if (hunt_.wording() != nullptr) {
    aid.words = fmt::format("by {}: {}", finding.technique, finding.reason);
  }
  std::vector<Id> falsified;
  for (const Removal& removal : finding.removed) {
    list_candidates(removal.cell, removal.digits, falsified);
  }
  branch_->add(std::move(aid), falsified);
}

void Aids::list_candidates(int cell, DigitSet digits, std::vector<Id>& list) const {
  const Links& links = branch_->links();
  for (const Id candidate : links.members(cell)) {
    if (has(digits, links.digit_of(candidate))) list.push_back(candidate);
  }
}

}  // namespace sudkit::rater
