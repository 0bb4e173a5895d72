#include "generator/order.hpp"

#include <utility>

#include "generator/origin.hpp"

namespace sudkit {

Project::Project(Request request, Commission commission)
    : request_(std::move(request)), commission_(std::move(commission)) {
  if (!commission_.origin) return;
  request_.rules = commission_.origin->rules;
  request_.has_pencil_marks = commission_.origin->has_pencil_marks();
}

bool Project::prepare(Supervisor& supervisor) {
  std::call_once(prepared_, [&] {
    if (commission_.origin) {
      OriginCheck check =
          check_origin(*commission_.origin, request_.completes, supervisor.fresh_budget());
      if (!check.origin) return stop({check.ending, check.refusal});
      request_.origin = std::move(check.origin);
    }
    if (auto reason = why_impossible(request_)) return stop({.refusal = std::move(*reason)});
    attempts_.emplace(request_);
  });
  return attempts_.has_value();
}

void Project::stop(Outcome outcome) {
  if (!stopped_.exchange(true)) outcome_ = std::move(outcome);
}

void Order::judge(Dig dig, const Budget& budget) {
  if (!is_open()) return;
  const bool is_only_outcome = project->attempts().is_only_outcome(dig);
  result = project->attempts().judge(std::move(dig), budget);
  if (!result && is_only_outcome && !budget.spent()) {
    refusal = why_origin_falls_short(project->request());
  }
}

}  // namespace sudkit
