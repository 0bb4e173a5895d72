#pragma once

#include <optional>

#include "library/python/calls.hpp"

namespace sudkit::python {

/// Evenly nested lists or tuples of numbers, as their shape and a byte for each: 0 for None, and
/// 255 for a number that is no digit. None for anything else.
py::object flatten(const py::handle& nested);

/// A 9x9 as a line of text, as nine lists, or as an array of bytes. Nothing for any other, and for
/// one that is faulty or needs a note.
std::optional<Board> classic_board(const py::handle& source);

}  // namespace sudkit::python
