#pragma once

#include <optional>

#include "engine/sat/encoding.hpp"
#include "engine/sat/session.hpp"
#include "engine/search/search.hpp"

namespace sudkit {

/// Search enumerates well but finds badly. Where it has long found nothing, this asks a SAT session
/// whether the subtree has no solution, one, or more. The first is dropped. In the others the model
/// guides the search to a solution. The session starts on the first question, and keeps what it
/// learns.
class Adviser {
 public:
  struct Settings {
    /// False spares the question whether there is a second.
    bool wants_several = true;
    /// For each question.
    std::optional<std::uint64_t> max_conflicts;
    /// The barren guesses before the first question. By default, they take about as long as a
    /// new session needs for a hard one.
    std::optional<std::uint64_t> patience;
  };

  /// The search and the budget must outlive the adviser.
  Adviser(Search& search, const Budget& budget, Settings settings);

  /// For a search that was restarted with this candidate placed.
  void assume(Candidate candidate) { assumed_ = candidate; }

  /// For each `pause` of the search. False if the session ran out of time or conflicts.
  bool advise();

 private:
  bool start_session();
  Answer ask(const std::vector<Literal>& assumptions);
  Answer ask_for_another(const Model& model, std::vector<Literal> assumptions);

  Search& search_;
  const Budget& budget_;
  bool asks_for_another_;
  std::optional<std::uint64_t> max_conflicts_;
  std::uint64_t most_patience_;
  std::uint64_t first_patience_;
  std::uint64_t patience_;
  std::optional<Candidate> assumed_;
  std::optional<Encoder> encoder_;
  std::optional<Session> session_;
  int variables_ = 0;
  bool met_hard_question_ = false;
  /// A guide leads to its solution without a failure, by this guess at the latest.
  std::uint64_t guided_until_ = 0;
};

}  // namespace sudkit
