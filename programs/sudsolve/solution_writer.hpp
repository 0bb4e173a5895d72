#pragma once

#include "programs/common/batch.hpp"
#include "programs/sudsolve/subjects.hpp"

namespace sudkit {

/// Puts `sudsolve`'s results into words, as text or as JSON.
class SolutionWriter {
 public:
  SolutionWriter(const Program& program, const SolveSettings& settings);

  /// The solution, or for null "None" or "Unknown".
  template <class Subject>
  void write_answer(const Subject& subject, const typename Subject::Solution* solution,
                    const Searched& searched, Reply& reply) const {
    if (json_) {
      JsonLine json = start_json(subject, solution, searched.verdict(), reply.text);
      add_effort(json, searched);
      if (all_ && shows_count(searched)) json.text("count", std::to_string(searched.solutions));
      subject.finish(json);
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
    JsonLine json = start_json(subject, &solution, Solvable::yes, out);
    subject.finish(json);
  }
  template <class Subject>
  void write_end_of_all(const Subject& subject, const Searched& searched, Reply& reply) const {
    if (json_ && shows_count(searched)) {
      JsonLine json = start_end_of_all(searched, reply.text);
      subject.add_origin(json);
      json.finish();
    }
    if (is_cut_short(searched.ending)) {
      reply.add_line(subject.place() + "note: stopped after " + std::to_string(searched.solutions) +
                     " solutions; there may be more");
    }
    finish_reply(searched, reply);
  }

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
  bool shows_count(const Searched& searched) const {
    return stats_ || is_cut_short(searched.ending);
  }
  JsonLine start_end_of_all(const Searched& searched, std::string& out) const;
  void add_effort(JsonLine& json, const Searched& searched) const;
  void finish_reply(const Searched& searched, Reply& reply) const;

  Method method_;
  bool all_;
  bool json_;
  bool stats_;
};

}  // namespace sudkit
