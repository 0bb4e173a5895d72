#include "library/python/batches.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>
#include <stdexcept>

namespace sudkit::python {
namespace {

/// An array's memory, as one row of bytes for each puzzle.
class Rows {
 public:
  explicit Rows(const py::buffer& array, bool writable = true) : info_(array.request(writable)) {
    if (info_.ndim == 0 || PyBuffer_IsContiguous(info_.view(), 'C') == 0) {
      throw std::invalid_argument("an array must be contiguous");
    }
    if (count() > 0) width_ = info_.size * info_.itemsize / count();
  }

  std::size_t count() const { return info_.shape[0]; }
  std::size_t width() const { return width_; }
  std::uint8_t* data() const { return static_cast<std::uint8_t*>(info_.ptr); }

  std::uint8_t* row(std::size_t index, std::size_t bytes) const {
    if (index >= count() || bytes > width_) throw std::invalid_argument("an array is too small");
    return data() + index * width_;
  }

  template <class Number>
  void put(std::size_t index, Number number) const {
    std::memcpy(row(index, sizeof number), &number, sizeof number);
  }

 private:
  py::buffer_info info_;
  std::size_t width_ = 0;
};

/// The puzzles of a batch that got no answer. They are gathered without the GIL.
class Faults {
 public:
  Refuse refuse() {
    return [this](std::size_t index, const std::string& error) { add(index, error); };
  }
  void add(std::size_t index, const std::string& error) { faults_.push_back({index, error}); }
  void add_cause(std::size_t index, const std::string& cause, bool is_timeout = false) {
    faults_.push_back({index, "puzzles[" + std::to_string(index) + "]: " + cause, is_timeout});
  }

  /// Writes the grid, unless the array cannot hold it.
  void put(const Rows& grids, std::size_t index, const Board& board) {
    if (board.candidates().size() != grids.width()) {
      return add_cause(index, "it has another size than the first, so one array cannot hold both");
    }
    std::uint8_t* const digits = grids.row(index, grids.width());
    if (write_digits(board, digits)) return;
    std::fill_n(digits, grids.width(), 0);
    add_cause(index, "an array cannot hold its pencil marks");
  }

  py::list listed() const {
    py::list list;
    for (const Fault& fault : faults_) {
      list.append(py::make_tuple(fault.index, to_str(fault.message), fault.is_timeout));
    }
    return list;
  }

 private:
  struct Fault {
    std::size_t index;
    std::string message;
    bool is_timeout = false;
  };
  std::vector<Fault> faults_;
};

}  // namespace

bool write_digits(const Board& board, std::uint8_t* digits) {
  const std::uint64_t all = UINT64_MAX >> (64 - board.box_height() * board.box_width());
  bool is_whole = true;
  for (const std::uint64_t set : board.candidates()) {
    // Without a branch, as each blank would be a toss-up.
    const auto is_given = static_cast<unsigned>((set ^ (set - 1)) > set - 1);
    *digits++ = static_cast<std::uint8_t>((std::countr_zero(set) + 1) * is_given);
    is_whole &= (is_given | static_cast<unsigned>(set == all)) != 0;
  }
  return is_whole;
}

Boards view_digits(const Board& like, const py::buffer& digits) {
  const Rows rows(digits, /*writable=*/false);
  if (rows.count() > 0 && rows.width() != like.candidates().size()) {
    throw std::invalid_argument("found " + std::to_string(rows.width()) + " cells, expected " +
                                std::to_string(like.candidates().size()));
  }
  return {like, rows.data(), rows.count()};
}

py::list copy_into(const Boards& puzzles, std::size_t begin, std::size_t end, const Board& like,
                   std::optional<std::uint64_t> seed, const py::buffer& grids) {
  const Rows rows(grids);
  Faults faults;
  const auto copy = [&](std::size_t index) {
    const Board board = puzzles.at(index);
    if (board.candidates().size() == rows.width() &&
        (!board.is_plain() || board.box_height() != like.box_height() ||
         board.grids() != like.grids())) {
      return faults.add_cause(index, "an array cannot hold its variant rules, or its own boxes");
    }
    faults.put(rows, index, seed ? shuffle(board, *seed, index) : board);
  };
  without_gil(py::make_tuple(0, 0, py::none()), [&](const Control&) {
    for (std::size_t index = begin; index < end; ++index) {
      try {
        copy(index);
      } catch (const std::invalid_argument& error) {
        faults.add(index, error.what());
      }
    }
  });
  return faults.listed();
}

py::tuple count_into(const Boards& puzzles, std::uint64_t limit, const std::string& engine,
                     const py::buffer& counts, const py::tuple& settings) {
  const Rows rows(counts);
  Faults faults;
  std::vector<std::pair<std::size_t, std::string>> large;
  const auto take = [&](std::size_t index, const Counting& counting) {
    const std::string& digits = counting.at_least;
    if (counting.stop > Stop::enough) {
      return faults.add_cause(index, "time ran out after " + digits + " solutions", true);
    }
    std::int64_t number = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc()) {
      large.emplace_back(index, digits);
    }
    rows.put(index, number);
  };
  without_gil(settings, [&](const Control& control) {
    count_many(puzzles, {limit, engine}, take, faults.refuse(), control);
  });
  py::dict by_index;
  for (const auto& [index, digits] : large) by_index[py::int_(index)] = digits;
  return py::make_tuple(faults.listed(), by_index);
}

py::list solve_into(const Boards& puzzles, const std::string& method, const py::buffer& grids,
                    const py::tuple& settings) {
  const Rows rows(grids);
  Faults faults;
  const auto take = [&](std::size_t index, const Solving& solving) {
    if (solving.solution) return faults.put(rows, index, *solving.solution);
    if (solving.stop == Stop::finished) return;
    faults.add_cause(index, "time or flips ran out before a solution was found", true);
  };
  without_gil(settings, [&](const Control& control) {
    solve_many(puzzles, method, take, faults.refuse(), control);
  });
  return faults.listed();
}

py::list rate_into(const Boards& puzzles, const py::buffer& ratings, const py::buffer& grades,
                   const py::tuple& settings) {
  const Rows numbers(ratings);
  const Rows names(grades);
  Faults faults;
  const auto take = [&](std::size_t index, const Grading& grading) {
    if (grading.stop != Stop::finished) {
      return faults.add_cause(index, "time ran out before it was rated", true);
    }
    if (grading.rating) numbers.put(index, grading.rating->value);
    std::ranges::copy(grading.grade, names.row(index, grading.grade.size()));
  };
  without_gil(settings,
              [&](const Control& control) { rate_many(puzzles, take, faults.refuse(), control); });
  return faults.listed();
}

py::list canonical_into(const Boards& puzzles, const py::buffer& grids, const py::tuple& settings) {
  const Rows rows(grids);
  Faults faults;
  const auto take = [&](std::size_t index, const Canonical& found) {
    faults.put(rows, index, found.form);
  };
  without_gil(settings, [&](const Control& control) {
    canonical_many(puzzles, take, faults.refuse(), control);
  });
  return faults.listed();
}

py::tuple generate_into(const GenerateOptions& options, const py::buffer& puzzles,
                        const py::buffer& solutions, const py::tuple& settings) {
  const Rows puzzle_rows(puzzles);
  const Rows solution_rows(solutions);
  std::size_t made = 0;
  std::size_t cut_short = 0;
  const auto take = [&](std::size_t index, const Creation& creation) {
    const std::size_t cells = creation.puzzle.candidates().size();
    write_digits(creation.puzzle, puzzle_rows.row(index, cells));
    write_digits(creation.solution, solution_rows.row(index, cells));
    ++made;
    cut_short += creation.cut_short ? 1 : 0;
  };
  without_gil(settings, [&](const Control& control) {
    generate_many(options, puzzle_rows.count(), take, control);
  });
  return py::make_tuple(made, cut_short);
}

}  // namespace sudkit::python
