#pragma once

#include "programs/common/program.hpp"

namespace sudkit {

/// What `sudsolve` does with its options and inputs.
void run_solve_command(Program& program);

}  // namespace sudkit
