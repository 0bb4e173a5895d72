#pragma once

#include <optional>
#include <string>

#include "library/python/calls.hpp"

// Batches that write their answers straight into arrays. _core.pyi says what each gives.

namespace sudkit::python {

/// A byte for each cell, with 0 for any but a given. False if that loses pencil marks.
bool write_digits(const Board& board, std::uint8_t* digits);

Boards view_digits(const Board& like, const py::buffer& digits);

py::list copy_into(const Boards& puzzles, std::size_t begin, std::size_t end, const Board& like,
                   std::optional<std::uint64_t> seed, const py::buffer& grids);
py::tuple count_into(const Boards& puzzles, std::uint64_t limit, const std::string& engine,
                     const py::buffer& counts, const py::tuple& settings);
py::list solve_into(const Boards& puzzles, const std::string& method, const py::buffer& grids,
                    const py::tuple& settings);
py::list rate_into(const Boards& puzzles, const py::buffer& ratings, const py::buffer& grades,
                   const py::tuple& settings);
py::list canonical_into(const Boards& puzzles, const py::buffer& grids, const py::tuple& settings);
py::tuple generate_into(const GenerateOptions& options, const py::buffer& puzzles,
                        const py::buffer& solutions, const py::tuple& settings);

}  // namespace sudkit::python
