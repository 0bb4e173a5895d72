#pragma once

#include "generator/request.hpp"
#include "programs/common/program.hpp"

namespace sudkit {

/// What the command line asks for, but for the seed. Throws `UsageError`.
Request request_from(Program& program);

}  // namespace sudkit
