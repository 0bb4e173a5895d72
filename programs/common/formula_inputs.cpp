#include "programs/common/formula_inputs.hpp"

namespace sudkit {

void answer_formulas(Program& program,
                     const std::function<void(const Formula&, const Input&)>& answer) {
  for (const std::string option : {"pair", "k", "box", "symbols", "encoding"}) {
    program.arguments().forbid(option, "is for puzzles, not for --cnf");
  }
  for (const Input& input : inputs_of(program)) {
    try {
      const Formula formula =
          read_cnf(input.open(), [&] { return program.supervisor().is_interrupted(); });
      if (formula.projection_fault && program.arguments().has("project")) {
        throw ReadError(*formula.projection_fault);
      }
      answer(formula, input);
    } catch (const ReadError& error) {
      if (program.supervisor().is_interrupted()) return;
      Reply reply;
      reply_with_error(Entry{.file = input.name(), .position = error.position}, error.what(),
                       Exit::unreadable, program.options().json, reply);
      send(program, reply);
    }
    program.flush();
    if (program.supervisor().is_interrupted()) return;
  }
}

}  // namespace sudkit
