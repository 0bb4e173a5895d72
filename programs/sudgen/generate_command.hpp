#pragma once

#include "programs/common/program.hpp"

namespace sudkit {

/// What `sudgen` does with its options.
void run_generate_command(Program& program);

}  // namespace sudkit
