#pragma once

#include "programs/common/batch.hpp"
#include "programs/sudsolve/subjects.hpp"

namespace sudkit {

/// Puts `sudsolve`'s results into words, as text or as JSON.
class SolutionWriter {
 public:
  SolutionWriter(const Program& program, Method method);

  /// The solution, or for null "None" or "Unknown".
  template <class Subject>
  void write_answer(const Subject& subject, const typename Subject::Solution* solution,
                    const Searched& searched, Reply& reply) const {
    if (json_) {
      finish_json(start_json(subject, solution, searched.verdict(), reply.text), searched);
    } else if (solution != nullptr) {
      subject.write(*solution, reply.text);
    } else {
      reply.text = searched.verdict() == Solvable::no ? "None\n" : "Unknown\n";
    }
    if (const auto reason = solution == nullptr ? subject.why_unsolvable() : std::nullopt) {
      reply.add_line(subject.place() + "note: " + *reason);
    }
    finish_reply(searched, reply);
  }

  /// Under `--all`: each solution as it comes, and then how the search ended.
  template <class Subject>
  void write_one_of_all(const Subject& subject, const typename Subject::Solution& solution,
                        std::string& out) const {
    if (!json_) return subject.write(solution, out);
    start_json(subject, &solution, Solvable::yes, out).finish();
  }
  void write_end_of_all(const std::string& place, const Searched& searched, Reply& reply) const;

 private:
  template <class Subject>
  static JsonLine start_json(const Subject& subject, const typename Subject::Solution* solution,
                             Solvable verdict, std::string& out) {
    JsonLine json(out);
    subject.describe(json);
    (solution != nullptr ? json.text("solution", subject.spell(*solution)) : json.null("solution"));
    return json.text("status", status_of(verdict));
  }

  static std::string_view status_of(Solvable verdict);
  void finish_json(JsonLine json, const Searched& searched) const;
  void finish_reply(const Searched& searched, Reply& reply) const;

  Method method_;
  bool json_;
  bool stats_;
};

}  // namespace sudkit
