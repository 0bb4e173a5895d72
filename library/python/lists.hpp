#pragma once

#include "library/python/calls.hpp"

namespace sudkit::python {

/// Evenly nested lists or tuples of numbers, as their shape and a byte for each: 0 for None, and
/// 255 for a number that is no digit. None for anything else.
py::object flatten(const py::handle& nested);

}  // namespace sudkit::python
