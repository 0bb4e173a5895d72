#pragma once

#include <functional>
#include <optional>
#include <string>

#include "programs/web/job.hpp"

namespace sudkit::web {

/// One port from run to run keeps bookmarks alive.
inline constexpr int usual_port = 8981;

/// Serves the page on 127.0.0.1 until a signal asks the run to stop. Port 0 is any free one, and so
/// is none if the usual one is taken. Once it listens, it calls `announce` with its address.
void serve(std::optional<int> port, const JobSettings& settings,
           const std::function<void(const std::string&)>& announce);

}  // namespace sudkit::web
