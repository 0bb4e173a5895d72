#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "formats/puzzle_reader.hpp"
#include "formats/text/grid_decoder.hpp"
#include "formats/variants/compact_forms.hpp"
#include "library/inside.hpp"
#include "library/supervision.hpp"

namespace sudkit::api {
namespace {

constexpr const char* text_name = "text";

/// False if there are pencil marks.
bool pack_cells(const Puzzle& puzzle, std::uint8_t* digits) {
  constexpr std::uint8_t marks = 0x80;
  constexpr auto byte_for = [](DigitSet set, DigitSet all) -> std::uint8_t {
    return set == all ? 0 : is_single(set) ? lowest(set) + 1 : marks;
  };
  static constexpr std::array<std::uint8_t, 512> of_nine = [&] {
    std::array<std::uint8_t, 512> table{};
    for (DigitSet set = 0; set < table.size(); ++set) table[set] = byte_for(set, first_digits(9));
    return table;
  }();
  unsigned seen = 0;
  if (puzzle.side() == 9) {
#pragma GCC unroll 9
    for (const DigitSet set : puzzle.cells) seen |= * digits++ = of_nine[set];
  } else {
    for (const DigitSet set : puzzle.cells) seen |= * digits++ = byte_for(set, puzzle.all_digits());
  }
  return seen < marks;
}

/// False if a byte is beyond the side.
bool unpack(const std::uint8_t* digits, Puzzle& puzzle) {
  const DigitSet all = puzzle.all_digits();
  const std::size_t size = puzzle.cells.size();
  DigitSet* const cells = puzzle.cells.data();
  // By table, as a branch on each blank would be a toss-up.
  static constexpr std::array<DigitSet, 256> sets = [] {
    std::array<DigitSet, 256> table{~DigitSet{0}};
    for (int digit = 0; digit < max_side; ++digit) table[digit + 1] = only(digit);
    return table;
  }();
  std::uint8_t largest = 0;
#pragma GCC unroll 9
  for (std::size_t cell = 0; cell < size; ++cell) {
    const std::uint8_t digit = digits[cell];
    cells[cell] = sets[digit] & all;
    largest = std::max(largest, digit);
  }
  return largest <= puzzle.side();
}

std::string explain_bad_digit(const std::uint8_t* digits, const Puzzle& puzzle) {
  const auto* bad = std::find_if(digits, digits + puzzle.size(),
                                 [&](std::uint8_t digit) { return digit > puzzle.side(); });
  return fmt::format("{} holds {}, expected a digit from 1 to {}, or 0 for a blank",
                     cell_name(puzzle.layout(), static_cast<int>(bad - digits)),
                     *bad == UINT8_MAX ? "something else" : std::to_string(*bad), puzzle.side());
}

Boards read_source(Source source, const std::string& name, const ReadOptions& options,
                   const Supervisor& supervisor) {
  Boards boards;
  Inside::Store& store = Inside::store(boards);
  store.file = name;
  PuzzleReader reader(std::move(source), name, options);
  for (Entry entry; !supervisor.is_interrupted();) {
    const PuzzleReader::Status status = reader.next(entry);
    if (status == PuzzleReader::Status::end) break;
    if (status == PuzzleReader::Status::waiting) continue;
    store.positions.push_back(entry.position);
    if (!entry.note.empty()) store.notes.push_back(entry.locate(entry.note));
    if (entry.failed()) {
      boards.add_error(entry.locate(entry.error));
    } else {
      store.add(entry.puzzle, entry.symbols);
    }
  }
  return boards;
}

/// Setting up a reader takes longer than counting most 9x9 puzzles does.
std::optional<Boards> read_classic_line(std::string_view text, const Form& form) {
  const bool expects_classic = form.side == 0 && form.box_height == 0 && form.box_width == 0 &&
                               !form.pair && form.variant.empty() && form.symbols.empty();
  if (text.ends_with('\n')) text.remove_suffix(1);
  Entry entry;
  if (!expects_classic || !decode_classic_line(text, entry) || reading::looks_like_labels(text)) {
    return std::nullopt;
  }
  Boards boards;
  Inside::Store& store = Inside::store(boards);
  store.file = text_name;
  store.positions.emplace_back();
  store.add(entry.puzzle, entry.symbols);
  return boards;
}

/// Reading takes one thread, and is not worth watching if it is over in a few milliseconds.
Boards read_under(Control control, bool is_short, const std::function<Source()>& open,
                  const std::string& name, const Form& form) {
  const ReadOptions options = reading_options(form);
  control.threads = 1;
  if (is_short) control.progress = nullptr;
  std::optional<Boards> boards;
  supervise(control, [&](Supervisor& supervisor) {
    boards = read_source(open(), name, options, supervisor);
  });
  return std::move(*boards);
}

}  // namespace

const Puzzle* Boards::Store::find(std::size_t index, Puzzle& scratch, std::string& error) const {
  if (const auto other = others.find(index); other != others.end()) {
    if (const Board* board = std::get_if<Board>(&other->second)) return &Inside::puzzle(*board);
    error = std::get<std::string>(other->second);
    return nullptr;
  }
  const Puzzle& model = Inside::puzzle(*like);
  scratch.rules = model.rules;
  scratch.cells.resize(model.cells.size());
  const std::uint8_t* digits =
      borrowed != nullptr ? borrowed + index * model.cells.size()
                          : &packed[index / block_size][index % block_size * model.cells.size()];
  if (unpack(digits, scratch)) return &scratch;
  error = locate(index, explain_bad_digit(digits, scratch));
  return nullptr;
}

const Symbols& Boards::Store::symbols_at(std::size_t index) const {
  const auto other = others.find(index);
  return Inside::symbols(other == others.end() ? *like : std::get<Board>(other->second));
}

std::string Boards::Store::locate(std::size_t index, std::string_view cause) const {
  if (index < positions.size()) return located(file, positions[index], cause);
  return size == 1 ? std::string(cause) : fmt::format("puzzles[{}]: {}", index, cause);
}

void Boards::Store::add(const Puzzle& puzzle, const Symbols& symbols) {
  // The first is kept whole as well, so that a batch of one costs no packing.
  if (!like) {
    others.emplace(size, like.emplace(Inside::board(puzzle, symbols)));
  } else if (!pack(puzzle, symbols)) {
    others.emplace(size, Inside::board(puzzle, symbols));
  }
  ++size;
}

bool Boards::Store::pack(const Puzzle& puzzle, const Symbols& symbols) {
  const Symbols& usual = Inside::symbols(*like);
  if (borrowed != nullptr || *puzzle.rules != *Inside::puzzle(*like).rules ||
      symbols.alphabet != usual.alphabet || symbols.first_number != usual.first_number) {
    return false;
  }
  packed.resize(size / block_size + 1);
  packed.back().resize(block_size * puzzle.cells.size());
  return pack_cells(puzzle, &packed.back()[size % block_size * puzzle.cells.size()]);
}

Boards::Boards(const std::vector<Board>& boards) : store_(std::make_unique<Store>()) {
  for (const Board& board : boards) add(board);
}

Boards::Boards(const Board& like, const std::uint8_t* digits, std::size_t count)
    : store_(std::make_unique<Store>(Store{.size = count, .like = like, .borrowed = digits})) {
  require(digits != nullptr || count == 0, "the digits are missing");
}

Boards::Boards(Boards&&) noexcept = default;
Boards& Boards::operator=(Boards&&) noexcept = default;
Boards::~Boards() = default;

void Boards::add(const Board& board) { store_->add(Inside::puzzle(board), Inside::symbols(board)); }

void Boards::add_error(std::string message) {
  store_->others.emplace(store_->size++, std::move(message));
}

std::size_t Boards::size() const { return store_->size; }
const std::vector<std::string>& Boards::notes() const { return store_->notes; }

Board Boards::at(std::size_t index) const {
  require(index < size(), "the batch has no puzzle at that index");
  Puzzle scratch;
  std::string error;
  const Puzzle* puzzle = store_->find(index, scratch, error);
  require(puzzle != nullptr, error);
  if (puzzle != &scratch) return std::get<Board>(store_->others.at(index));
  return Inside::board(std::move(scratch), Inside::symbols(*store_->like));
}

Board Boards::only() const {
  if (size() <= 1) return at(0);
  for (const auto& [index, other] : store_->others) {
    if (const auto* error = std::get_if<std::string>(&other)) throw std::invalid_argument(*error);
  }
  throw std::invalid_argument(
      store_->locate(1, fmt::format("found {} puzzles, expected one", size())));
}

Boards read(std::string_view text, const Form& form, const Control& control) {
  constexpr std::size_t short_text = 2000;
  if (std::optional<Boards> line = read_classic_line(text, form)) return std::move(*line);
  return read_under(
      control, text.size() < short_text, [&] { return Source::text(std::string(text)); }, text_name,
      form);
}

Boards read_file(const std::string& path, const Form& form, const Control& control) {
  return read_under(
      control, false, [&] { return Source::file(path); }, path, form);
}

}  // namespace sudkit::api
