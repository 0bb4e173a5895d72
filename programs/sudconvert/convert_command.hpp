#pragma once

#include "programs/common/program.hpp"

namespace sudkit {

/// What `sudconvert` does with its options and inputs.
void run_convert_command(Program& program);

}  // namespace sudkit
