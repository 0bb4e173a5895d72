#pragma once

#include "programs/common/program.hpp"

namespace sudkit {

/// What `sudcount` does with its options and inputs.
void run_count_command(Program& program);

}  // namespace sudkit
