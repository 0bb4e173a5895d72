#pragma once

#include <algorithm>
#include <vector>

#include "programs/common/program.hpp"

namespace sudkit {

/// Warns, once for each box, where grids in `format` would read back with another.
class BoxNotes {
 public:
  BoxNotes(Program& program, Format format) : program_(program), format_(format) {}

  void on_writing(Shape shape) {
    if (program_.options().json || std::ranges::find(seen_, shape) != seen_.end()) return;
    seen_.push_back(shape);
    if (const auto note = unrecorded_box_note(shape, format_)) program_.tell("note: " + *note);
  }

 private:
  Program& program_;
  Format format_;
  std::vector<Shape> seen_;
};

}  // namespace sudkit
