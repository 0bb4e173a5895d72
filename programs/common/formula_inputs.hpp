#pragma once

#include <functional>

#include "formats/dimacs/cnf_reader.hpp"
#include "programs/common/batch.hpp"

namespace sudkit {

/// Reads each input as one formula and calls `answer` with it, or else reports the error.
void answer_formulas(Program& program,
                     const std::function<void(const Formula&, const Input&)>& answer);

}  // namespace sudkit
