#include <algorithm>

#include "formats/text/puzzle_writer.hpp"
#include "library/inside.hpp"

namespace sudkit::api {
namespace {

Board checked_board(Puzzle puzzle, Symbols symbols) {
  require(puzzle.size() == puzzle.rules->cells(),
          "a Sudoku needs candidates for each of its cells");
  require(std::ranges::max(puzzle.cells) <= puzzle.all_digits(),
          "a candidate is larger than the side");
  return Inside::board(std::move(puzzle), std::move(symbols));
}

Board plain_board(const Sudoku& sudoku) {
  const Shape shape = checked_shape(sudoku.box_height, sudoku.box_width);
  require(sudoku.grids == 1 || sudoku.grids == 2, "a Sudoku has one grid or two");
  return checked_board({Rules::plain(shape, sudoku.grids), sudoku.candidates},
                       Symbols::compact(shape.side()));
}

}  // namespace

Board::Board(const Sudoku& plain) : Board(plain_board(plain)) {}

Board::Board(std::string_view text, const Form& form) : Board(read(text, form).only()) {}

Board Board::blank(const Form& form) {
  const Mould mould(form);
  require(!mould.variants.jigsaw && !mould.variants.killer,
          "digits alone make no jigsaw or killer: it needs text that shows its regions or cages");
  return Inside::board(Puzzle::blank(mould.rules), mould.symbols);
}

int Board::box_height() const { return data_->puzzle.shape().box_height; }
int Board::box_width() const { return data_->puzzle.shape().box_width; }
int Board::grids() const { return data_->puzzle.grids(); }
bool Board::is_plain() const { return data_->puzzle.rules->is_plain(); }
const std::vector<std::uint64_t>& Board::candidates() const { return data_->puzzle.cells; }

Board Board::with(std::vector<std::uint64_t> candidates) const {
  return checked_board({data_->puzzle.rules, std::move(candidates)}, data_->symbols);
}

bool Board::operator==(const Board& other) const { return data_->puzzle == other.data_->puzzle; }

std::string Board::line() const { return to_line(data_->puzzle, data_->symbols); }
std::string Board::cells_line() const { return sudkit::cells_line(data_->puzzle, data_->symbols); }

}  // namespace sudkit::api
