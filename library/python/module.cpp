// sudkit._core: the public header, as tuples and a few opaque classes. The package beside it makes
// that into Python, and sudkit/_core.pyi names what the tuples hold.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <stdexcept>

#include "library/python/batches.hpp"
#include "library/python/calls.hpp"
#include "library/python/lists.hpp"
#include "library/python/stream.hpp"

namespace sudkit::python {
namespace {

template <class Value>
void take_field(const py::handle& from, const char* name, Value& field) {
  field = from.attr(name).cast<Value>();
}

Form make_form(int side, int box_height, int box_width, bool pair, std::string variant,
               std::string symbols) {
  return {side, box_height, box_width, pair, std::move(variant), std::move(symbols)};
}

GenerateOptions to_options(const py::handle& order) {
  GenerateOptions options;
  take_field(order, "form", options.form);
  take_field(order, "seed", options.seed);
  take_field(order, "first", options.index);
  take_field(order, "clues", options.clues);
  take_field(order, "rating", options.rating);
  take_field(order, "difficulty", options.difficulty);
  take_field(order, "symmetry", options.symmetry);
  take_field(order, "pattern", options.pattern);
  take_field(order, "uniform", options.uniform);
  take_field(order, "even", options.even);
  take_field(order, "engine", options.engine);
  take_field(order, "origin", options.origin);
  take_field(order, "complete", options.complete);
  return options;
}

py::list notes_of(const Boards& boards) {
  py::list notes;
  for (const std::string& note : boards.notes()) notes.append(to_str(note));
  return notes;
}

py::bytes digits_of(const Board& board) {
  std::string digits(board.candidates().size(), '\0');
  write_digits(board, reinterpret_cast<std::uint8_t*>(digits.data()));
  return digits;
}

Board with_digits(const Board& like, std::string_view digits) {
  if (digits.size() != like.candidates().size()) {
    throw std::invalid_argument("too few or too many digits");
  }
  return Boards(like, reinterpret_cast<const std::uint8_t*>(digits.data()), 1).only();
}

Boards read_boards(std::string_view source, bool is_path, const Form& form,
                   const py::tuple& settings) {
  return without_gil(settings, [&](const Control& control) {
    return is_path ? read_file(std::string(source), form, control) : read(source, form, control);
  });
}

py::tuple read_board(std::string_view text, const Form& form, const py::tuple& settings) {
  const Boards boards = read_boards(text, false, form, settings);
  return py::make_tuple(boards.only(), notes_of(boards));
}

py::tuple count_one(const Board& puzzle, std::uint64_t limit, std::string engine, bool candidates,
                    std::optional<std::uint64_t> estimate_seed, const py::tuple& settings) {
  const CountOptions options{limit, std::move(engine), candidates, estimate_seed};
  const Counting counting = without_gil(
      settings, [&](const Control& control) { return api::count(puzzle, options, control); });
  py::object more = py::none();
  if (candidates) more = py::cast(counting.candidates);
  if (!counting.estimate.empty()) {
    more = py::cast(std::vector{counting.estimate, counting.low, counting.high});
  }
  return py::make_tuple(counting.at_least, static_cast<int>(counting.stop), counting.engine, more);
}

/// A Python object for the board would cost a third as much as counting it does.
py::object count_classic(const py::handle& source, std::uint64_t limit, std::string engine,
                         const py::tuple& settings) {
  const std::optional<Board> puzzle = classic_board(source);
  if (!puzzle) return py::none();
  return count_one(*puzzle, limit, std::move(engine), false, std::nullopt, settings);
}

py::tuple solve_one(const Board& puzzle, const std::string& method, const py::tuple& settings) {
  const Solving solving = without_gil(
      settings, [&](const Control& control) { return api::solve(puzzle, method, control); });
  return py::make_tuple(solving.solution, solving.stop == Stop::finished);
}

py::object to_tuple(std::optional<Score> score) {
  if (!score) return py::none();
  return py::make_tuple(score->value, score->is_lower_bound);
}

py::object rate_one(const Board& puzzle, bool with_steps, const py::tuple& settings) {
  const Grading grading = without_gil(
      settings, [&](const Control& control) { return rate(puzzle, with_steps, control); });
  if (grading.stop != Stop::finished) return py::none();
  py::list steps;
  for (const Move& move : grading.steps) {
    steps.append(py::make_tuple(move.technique, move.text, to_tuple(move.rating), move.placed,
                                move.removed));
  }
  return py::make_tuple(grading.grade, to_tuple(grading.rating), to_tuple(grading.pearl),
                        to_tuple(grading.diamond), steps);
}

py::tuple canonical_one(const Board& puzzle) {
  const Canonical found = canonical(puzzle);
  return py::make_tuple(found.form, found.automorphisms);
}

py::object generate_one(const py::object& order, const py::tuple& settings) {
  const GenerateOptions options = to_options(order);
  const std::optional<Creation> made = without_gil(
      settings, [&](const Control& control) { return api::generate(options, control); });
  if (!made) return py::none();
  return py::make_tuple(made->puzzle, made->solution, made->minimal);
}

py::bytes write_boards(const Boards& puzzles, const Boards& solutions, std::string format,
                       std::string title, std::string paper, int per_page,
                       const py::tuple& settings) {
  const WriteOptions options{std::move(format), std::move(title), std::move(paper), per_page};
  return without_gil(settings, [&](const Control& control) {
    return write(puzzles, solutions, options, control);
  });
}

void bind_boards(py::module_& module) {
  py::class_<Form>(module, "Form").def(py::init(&make_form));
  py::class_<Board>(module, "Board")
      .def_static("blank", &Board::blank)
      .def_static("load", &Board::load)
      .def("box_height", &Board::box_height)
      .def("box_width", &Board::box_width)
      .def("grids", &Board::grids)
      .def("is_plain", &Board::is_plain)
      .def("candidates", &Board::candidates)
      .def("with_candidates", &Board::with)
      .def("with_digits", &with_digits)
      .def("equals", &Board::operator==)
      .def("digits", &digits_of)
      .def("line", &Board::line)
      .def("cells_line", &Board::cells_line)
      .def("picture", &Board::picture)
      .def("save", &Board::save);
  py::class_<Boards>(module, "Boards")
      .def(py::init<>())
      .def("add", &Boards::add)
      .def("add_error", &Boards::add_error)
      .def("size", &Boards::size)
      .def("at", &Boards::at)
      .def("only", &Boards::only)
      .def("notes", &notes_of);
  module.def("flatten", &flatten);
  module.def("view_digits", &view_digits, py::keep_alive<0, 2>());
  module.def("read_board", &read_board);
  module.def("read_boards", &read_boards);
  module.def("write", &write_boards);
}

void bind_jobs(py::module_& module) {
  module.def("count", &count_one);
  module.def("count_classic", &count_classic);
  module.def("solve", &solve_one);
  module.def("rate", &rate_one);
  module.def("canonical", &canonical_one);
  module.def("shuffle", &api::shuffle);
  module.def("generate", &generate_one);
  py::class_<SolutionStream>(module, "SolutionStream")
      .def(py::init<const Board&, std::uint64_t>())
      .def("next", [](SolutionStream& stream, const py::tuple& settings) {
        return without_gil(settings, [&](const Control& control) { return stream.next(control); });
      });

  module.def("copy_into", &copy_into);
  module.def("count_into", &count_into);
  module.def("solve_into", &solve_into);
  module.def("rate_into", &rate_into);
  module.def("canonical_into", &canonical_into);
  module.def("generate_into", [](const py::object& order, const py::buffer& puzzles,
                                 const py::buffer& solutions, const py::tuple& settings) {
    return generate_into(to_options(order), puzzles, solutions, settings);
  });
}

void translate_error(std::exception_ptr thrown) try {
  std::rethrow_exception(std::move(thrown));
} catch (const std::invalid_argument& error) {
  PyErr_SetObject(PyExc_ValueError, to_str(error.what()).ptr());
}

}  // namespace
}  // namespace sudkit::python

PYBIND11_MODULE(_core, module) {
  pybind11::register_local_exception_translator(sudkit::python::translate_error);
  module.attr("version") = sudkit::api::version();
  sudkit::python::bind_boards(module);
  sudkit::python::bind_jobs(module);
}
