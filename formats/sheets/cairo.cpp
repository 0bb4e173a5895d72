#include "formats/sheets/cairo.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include "engine/run/ending.hpp"

namespace sudkit {
namespace {

/// It brings the rest of Pango and Cairo with it.
#ifdef __APPLE__
constexpr const char* pango_cairo_file = "libpangocairo-1.0.0.dylib";
#else
constexpr const char* pango_cairo_file = "libpangocairo-1.0.so.0";
#endif

void* require_loaded(void* address) {
  if (address != nullptr) return address;
  throw Refusal(fmt::format(
      "PDF needs Pango and Cairo 1.16, such as Debian's libpangocairo-1.0-0: {}", ::dlerror()));
}

}  // namespace

Cairo::Cairo() : handle_(require_loaded(::dlopen(pango_cairo_file, RTLD_LAZY | RTLD_LOCAL))) {}

Cairo::Symbol Cairo::find(const char* name) const {
  return {require_loaded(::dlsym(handle_, name))};
}

const Cairo& Cairo::library() {
  static const Cairo cairo;
  return cairo;
}

}  // namespace sudkit
