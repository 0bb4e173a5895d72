#pragma once

#include <optional>

#include "engine/sat/encoding.hpp"
#include "engine/sat/session.hpp"
#include "engine/search/search.hpp"

namespace sudkit {

/// Search enumerates well but finds badly. Where it has long found nothing, this asks a SAT session
/// whether there is anything to find: if not the subtree is dropped, and if so the model guides the
/// search to it. The session starts on the first question, and keeps what it learns.
class Adviser {
 public:
  struct Settings {
    /// For each question.
    std::optional<std::uint64_t> max_conflicts;
    /// The barren guesses before the first question, which take about as long as a session's start.
    std::uint64_t patience = 1024;
  };

  /// The search and the budget must outlive the adviser.
  Adviser(Search& search, const Budget& budget, Settings settings)
      : search_(search), budget_(budget), settings_(settings), patience_(settings.patience) {}

  /// For each `pause` of the search. False if the session ran out of time or conflicts.
  bool advise();

 private:
  Answer ask(const std::vector<Candidate>& way);

  Search& search_;
  const Budget& budget_;
  Settings settings_;
  std::uint64_t patience_;
  std::optional<Encoder> encoder_;
  std::optional<Session> session_;
  /// A guide leads to its solution without a failure, by this guess at the latest.
  std::uint64_t guided_until_ = 0;
};

}  // namespace sudkit
