#pragma once

#include <algorithm>
#include <atomic>
#include <memory>
#include <mutex>
#include <optional>

#include "generator/generator.hpp"

namespace sudkit {

/// A commission under way.
class Project {
 public:
  Project(Request request, Commission commission);

  /// Checks the request and the origin, once, on whichever thread comes first. False if it cannot
  /// be dug.
  bool prepare(Supervisor& supervisor);

  const Commission& commission() const { return commission_; }
  const Request& request() const { return request_; }
  /// After `prepare`.
  const Attempts& attempts() const { return *attempts_; }

  const std::atomic<bool>& stopped() const { return stopped_; }
  /// The first outcome stands.
  void stop(Outcome outcome);
  void conclude() const { commission_.conclude(outcome_); }

 private:
  Request request_;
  Commission commission_;
  std::once_flag prepared_;
  std::optional<Attempts> attempts_;
  std::atomic<bool> stopped_ = false;
  Outcome outcome_;
};

/// One puzzle to be made.
struct Order {
  std::shared_ptr<Project> project;
  std::uint64_t index = 0;
  std::uint64_t next_attempt = 0;
  std::optional<Generated> result;
  /// If not empty, why no further attempt can do better.
  std::string refusal;

  /// An order past its commission's end only marks that end.
  bool is_end() const { return index == project->commission().end; }
  bool is_open() const { return !result && refusal.empty(); }
  bool digs_in_lanes() const { return project->request().digs_in_lanes(); }
  bool walks() const { return project->request().walks(); }

  std::optional<Dig> start_attempt(const Budget& budget) {
    return project->attempts().start(index, next_attempt++, budget);
  }
  std::uint64_t digs_before_walks() const {
    return std::max(project->attempts().first_walk(), next_attempt) - next_attempt;
  }
  void judge(Dig dig, const Budget& budget);
};

}  // namespace sudkit
