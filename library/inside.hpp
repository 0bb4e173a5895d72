#pragma once

#include <map>
#include <span>
#include <stdexcept>
#include <variant>

#include "engine/run/ending.hpp"
#include "formats/entry.hpp"
#include "formats/variants/named_variants.hpp"
#include "sudkit/sudkit.hpp"

// What lies behind the public types. They hide or copy the engine's own, so that those can change
// without breaking anyone.

namespace sudkit::api {

struct Board::Data {
  Puzzle puzzle;
  Symbols symbols;
};

/// Puzzles that are like the first, and have no pencil marks, take a byte a cell.
struct Boards::Store {
  /// The puzzle in this place, or null and an error. It may lie in `scratch`.
  const Puzzle* find(std::size_t index, Puzzle& scratch, std::string& error) const;
  const Symbols& symbols_at(std::size_t index) const;
  /// "place: cause".
  std::string locate(std::size_t index, std::string_view cause) const;
  void add(const Puzzle& puzzle, const Symbols& symbols);
  bool pack(const Puzzle& puzzle, const Symbols& symbols);

  std::size_t size = 0;
  std::optional<Board> like;
  /// In blocks of so many puzzles, so that growing copies nothing.
  static constexpr std::size_t block_size = 1024;
  std::vector<std::vector<std::uint8_t>> packed;
  const std::uint8_t* borrowed = nullptr;  ///< in place of `packed`
  std::map<std::size_t, std::variant<Board, std::string>> others;

  /// Of those that were read.
  std::string file;
  std::vector<Position> positions;
  std::vector<std::string> notes;
};

struct Inside {
  using Store = Boards::Store;

  static Board board(Puzzle puzzle, Symbols symbols) {
    return Board(
        std::make_shared<const Board::Data>(Board::Data{std::move(puzzle), std::move(symbols)}));
  }
  static const Puzzle& puzzle(const Board& board) { return board.data_->puzzle; }
  static const Symbols& symbols(const Board& board) { return board.data_->symbols; }
  static Store& store(Boards& boards) { return *boards.store_; }
  static const Store& store(const Boards& boards) { return *boards.store_; }
};

inline void require(bool holds, std::string_view what) {
  if (!holds) throw std::invalid_argument(std::string(what));
}

/// To a caller, a job's refusal is one more argument that makes no sense.
template <class Work>
auto or_invalid(const Work& work) try {
  return work();
} catch (const Refusal& refusal) {
  throw std::invalid_argument(refusal.what());
}

/// The place of `name` among the `names` of `what`; 0 if it is empty.
std::size_t place_among(std::span<const std::string_view> names, std::string_view name,
                        std::string_view what);

template <class Choice>
Choice choose(std::span<const std::string_view> names, std::string_view name,
              std::string_view what) {
  return static_cast<Choice>(place_among(names, name, what));
}

Shape checked_shape(int box_height, int box_width);
ReadOptions reading_options(const Form& form);

/// What a form says about new puzzles.
struct Mould {
  explicit Mould(const Form& form);

  NamedVariants variants;
  SharedRules rules;
  Symbols symbols;
};

}  // namespace sudkit::api
