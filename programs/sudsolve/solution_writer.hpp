#pragma once

#include "formats/json/json_line.hpp"
#include "programs/common/formula_inputs.hpp"
#include "solver/solver.hpp"

namespace sudkit {

/// Puts `sudsolve`'s results into words, as text or as JSON.
class SolutionWriter {
 public:
  struct Work {
    Searched searched;
    double seconds;
  };

  SolutionWriter(const Program& program, Method method);

  /// The solution or model, or for null "None" or "Unknown".
  void write_answer(const Entry& entry, const Puzzle* solution, const Work& work,
                    Reply& reply) const;
  void write_answer(const Formula& formula, std::string_view file, const Model* model,
                    const Work& work, Reply& reply) const;

  /// Under `--all`: each solution as it comes, and then how the search ended.
  void write_one_of_all(const Entry& entry, const Puzzle& solution, std::string& out) const;
  void write_one_of_all(const Formula& formula, std::string_view file, const Model& model,
                        std::string& out) const;
  void write_end_of_all(const std::string& place, std::uint64_t found, const Work& work,
                        Reply& reply) const;

 private:
  void finish_json(JsonLine& json, const Work& work) const;
  void finish_answer(bool solved, const Work& work, Reply& reply) const;

  Method method_;
  Format format_;
  bool json_;
  bool stats_;
};

}  // namespace sudkit
