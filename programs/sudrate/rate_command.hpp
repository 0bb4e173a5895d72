#pragma once

#include "programs/common/program.hpp"

namespace sudkit {

void run_rate_command(Program& program);

}  // namespace sudkit
