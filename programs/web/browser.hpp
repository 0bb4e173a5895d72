#pragma once

#include <string>

namespace sudkit::web {

/// Hands the address to the desktop's opener, and does not wait. False if there is none.
bool open_in_browser(std::string address);

}  // namespace sudkit::web
