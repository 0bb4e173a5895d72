#include "library/python/lists.hpp"

#include <array>
#include <cmath>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace sudkit::python {
namespace {

bool is_list(PyObject* object) { return PyList_Check(object) || PyTuple_Check(object); }

std::span<PyObject*> items_of(PyObject* list) {
  return {PySequence_Fast_ITEMS(list), static_cast<std::size_t>(PySequence_Fast_GET_SIZE(list))};
}

bool append_cell(PyObject* cell, std::string& digits) {
  constexpr int no_digit = 255;
  long digit = 0;
  if (PyLong_Check(cell)) {
    int overflow = 0;
    digit = PyBool_Check(cell) ? no_digit : PyLong_AsLongAndOverflow(cell, &overflow);
  } else if (PyFloat_Check(cell)) {
    const double number = PyFloat_AS_DOUBLE(cell);
    const bool is_whole = std::abs(number) < no_digit && number == std::floor(number);
    digit = is_whole ? std::lround(number) : no_digit;
  } else if (cell != Py_None) {
    return false;
  }
  digits += static_cast<char>(digit >= 0 && digit < no_digit ? digit : no_digit);
  return true;
}

bool append_cells(PyObject* list, std::span<const std::size_t> shape, std::string& digits) {
  if (!is_list(list) || items_of(list).size() != shape.front()) return false;
  for (PyObject* item : items_of(list)) {
    const bool fits = shape.size() == 1 ? append_cell(item, digits)
                                        : append_cells(item, shape.subspan(1), digits);
    if (!fits) return false;
  }
  return true;
}

bool append_classic_array(PyObject* array, std::string& digits) {
  Py_buffer view;
  if (PyObject_GetBuffer(array, &view, PyBUF_ND | PyBUF_FORMAT) != 0) {
    PyErr_Clear();
    return false;
  }
  const bool fits = view.ndim == 2 && view.shape[0] == 9 && view.len == 81 &&
                    std::string_view(view.format) == "B";
  if (fits) digits.assign(static_cast<const char*>(view.buf), 81);
  PyBuffer_Release(&view);
  return fits;
}

}  // namespace

py::object flatten(const py::handle& nested) {
  constexpr std::size_t deepest = 4;
  std::vector<std::size_t> shape;
  for (PyObject* first = nested.ptr(); is_list(first) && shape.size() < deepest;) {
    shape.push_back(items_of(first).size());
    first = shape.back() == 0 ? Py_None : items_of(first).front();
  }
  std::string digits;
  if (shape.empty() || !append_cells(nested.ptr(), shape, digits)) return py::none();
  py::tuple lengths(shape.size());
  for (std::size_t depth = 0; depth < shape.size(); ++depth) lengths[depth] = shape[depth];
  return py::make_tuple(lengths, py::bytes(digits));
}

std::optional<Board> classic_board(const py::handle& source) try {
  PyObject* const object = source.ptr();
  if (PyUnicode_Check(object)) {
    if (!PyUnicode_IS_COMPACT_ASCII(object) || PyUnicode_GET_LENGTH(object) != 81) {
      return std::nullopt;
    }
    const Boards boards = api::read({static_cast<const char*>(PyUnicode_DATA(object)), 81});
    return boards.notes().empty() ? std::optional(boards.only()) : std::nullopt;
  }
  std::string digits;
  const bool fits = is_list(object)
                        ? append_cells(object, std::array<std::size_t, 2>{9, 9}, digits)
                        : PyObject_CheckBuffer(object) != 0 && append_classic_array(object, digits);
  if (!fits) return std::nullopt;
  static const Board blank = Board::blank();
  return Boards(blank, reinterpret_cast<const std::uint8_t*>(digits.data()), 1).only();
} catch (const std::invalid_argument&) {
  return std::nullopt;
}

}  // namespace sudkit::python
