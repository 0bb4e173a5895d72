#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The public interface of sudkit: five short calls for plain puzzles, and then, in `sudkit::api`,
// the whole engine. Every function may be called from any thread, and after a fork. It throws
// std::invalid_argument for an argument that makes no sense or a request that cannot be met, and
// std::system_error if a thread cannot start.

namespace sudkit {

/// A single grid, or a pair of grids that must differ in every cell.
struct Sudoku {
  int box_height = 3;
  int box_width = 3;
  int grids = 1;
  /// For each cell, row by row and grid by grid: bit d - 1 is set if digit d may stand there.
  std::vector<std::uint64_t> candidates;

  /// The cell's digit, from 1; 0 if it has not exactly one candidate.
  int digit(int cell) const;
  /// The `line` format of the programs.
  std::string line() const;
};

struct ReadSettings {
  bool pair = false;
  /// Both 0 to infer the box.
  int box_height = 0;
  int box_width = 0;
};

/// A puzzle, or else "text:line:column: cause".
struct Reading {
  std::optional<Sudoku> puzzle;
  std::string error;
  std::string note;  ///< about a reading that could have been another
};

/// Every puzzle in `text`, which may be in any form that the programs read.
std::vector<Reading> read_each(std::string_view text, const ReadSettings& settings = {});

/// The one puzzle in `text`.
Sudoku read(std::string_view text, const ReadSettings& settings = {});

struct Limits {
  double seconds = 60;  ///< wall-clock time; 0 for no limit
  int threads = 0;      ///< up to 1024; 0 for every core
};

struct Solutions {
  /// In decimal. It is the count only if `exact`.
  std::string at_least;
  bool exact = false;
};

/// Stops at `stop_at` solutions unless that is 0; 2 checks uniqueness.
Solutions count(const Sudoku& puzzle, std::uint64_t stop_at = 0, const Limits& limits = {});

struct Solved {
  std::optional<Sudoku> solution;
  /// Without a solution: false if there is none, true if that is not known.
  bool timed_out = false;
};

Solved solve(const Sudoku& puzzle, const Limits& limits = {});

struct GenerateSettings {
  int box_height = 3;
  int box_width = 3;
  bool pair = false;
  /// Together they give the puzzle that `sudgen --seed` prints at this index.
  std::uint64_t seed = 0;
  std::uint64_t index = 0;
};

struct NewPuzzle {
  Sudoku puzzle;  ///< always has exactly one solution
  Sudoku solution;
  bool minimal = false;  ///< false if time ran out first
};

NewPuzzle generate(const GenerateSettings& settings, const Limits& limits = {});

}  // namespace sudkit

/// Choices are named as the programs' options name them, and an empty name is the default.
namespace sudkit::api {

std::string_view version();

/// What is settled about puzzles. Of those that are read, the rest is inferred; new ones are 9x9.
struct Form {
  int side = 0;
  int box_height = 0;
  int box_width = 0;
  bool pair = false;
  std::string variant;  ///< such as "diagonal,antiknight"
  std::string symbols;
};

/// A puzzle or a solution, with all its rules and its symbols. Immutable, and cheap to copy.
class Board {
 public:
  Board(const Sudoku& plain);
  /// The one puzzle in `text`.
  explicit Board(std::string_view text, const Form& form = {});
  static Board blank(const Form& form = {});

  int box_height() const;  ///< 1 if no boxes tile the side
  int box_width() const;
  int grids() const;
  bool is_plain() const;  ///< whether it has no variant rule
  /// As in `Sudoku`. A samurai has 369 cells, in reading order.
  const std::vector<std::uint64_t>& candidates() const;
  /// The same rules and symbols on other candidates.
  Board with(std::vector<std::uint64_t> candidates) const;
  /// Whether the rules and the candidates are the same.
  bool operator==(const Board& other) const;

  /// With its rules; empty if no text format holds them.
  std::string line() const;
  std::string cells_line() const;
  /// An SVG picture with no page round it.
  std::string picture() const;
  /// Text that `load` turns back into exactly this board, whatever its rules.
  std::string save() const;
  static Board load(std::string_view saved);

 private:
  friend struct Inside;
  struct Data;
  explicit Board(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

/// A batch, in about a byte a cell. A faulty puzzle holds its place as an error.
class Boards {
 public:
  Boards(const std::vector<Board>& boards = {});
  /// A view of `count` puzzles with the rules of `like`: a byte for each cell, and 0 for a blank.
  Boards(const Board& like, const std::uint8_t* digits, std::size_t count);
  Boards(Boards&&) noexcept;
  Boards& operator=(Boards&&) noexcept;
  ~Boards();

  void add(const Board& board);
  void add_error(std::string message);

  std::size_t size() const;
  /// Each throws the error, if there is one in that place. `only` is for a batch of one.
  Board at(std::size_t index) const;
  Board only() const;
  /// About readings that could have been others.
  const std::vector<std::string>& notes() const;

 private:
  friend struct Inside;
  struct Store;
  std::unique_ptr<Store> store_;
};

struct Status {
  std::uint64_t finished = 0;  ///< puzzles of a batch
  double found = 0;            ///< solutions or samples, roughly, of the oldest puzzle under way
};

struct Control {
  double seconds = 60;  ///< of wall-clock time, for each puzzle; 0 for no limit
  int threads = 0;      ///< up to 1024; 0 for every core
  /// Raising it from any thread, or from a signal handler, stops the call within 0.25 s.
  const std::atomic<bool>* cancel = nullptr;
  /// Called on the caller's thread about every 50 ms. If it throws, the work is stopped first.
  std::function<void(const Status&)> progress;
};

/// Why work ended. Only after `finished` is a count exact, or is "no solution" proved.
enum class Stop { finished, enough, gave_up, timeout, cancelled };

/// Gets a batch's answers in order, one call at a time, but on any thread.
template <class Answer>
using Take = std::function<void(std::size_t index, const Answer&)>;
/// Gets "place: cause" in place of an answer. Without one, the first such error is thrown.
using Refuse = Take<std::string>;

/// Every puzzle, in any form that the programs read. Once cancelled, those read so far.
Boards read(std::string_view text, const Form& form = {}, const Control& control = {});
Boards read_file(const std::string& path, const Form& form = {}, const Control& control = {});

struct CountOptions {
  std::uint64_t limit = 0;  ///< 0 for none; 2 checks uniqueness
  std::string engine;
  bool candidates = false;  ///< also count the solutions of each candidate
  /// With a seed, a count that does not come at once is estimated. Not with any of the above.
  std::optional<std::uint64_t> estimate_seed;
};

/// All numbers are decimal text, since they outgrow every built-in type.
struct Counting {
  std::string at_least;
  Stop stop = Stop::finished;
  std::string_view engine;  ///< the one that gave the count; valid for ever
  /// At `cell * side + digit - 1`. If cut short they are lower bounds, and empty where undecided.
  std::vector<std::string> candidates;
  /// Such as "5.96e98", and its 95% interval. Empty if too few samples succeeded.
  std::string estimate, low, high;
};

Counting count(const Board& puzzle, const CountOptions& options = {}, const Control& control = {});
void count_many(const Boards& puzzles, const CountOptions& options, const Take<Counting>& take,
                const Refuse& refuse = {}, const Control& control = {});

struct Solving {
  std::optional<Board> solution;
  Stop stop = Stop::finished;
};

Solving solve(const Board& puzzle, std::string_view method = {}, const Control& control = {});
void solve_many(const Boards& puzzles, std::string_view method, const Take<Solving>& take,
                const Refuse& refuse = {}, const Control& control = {});
/// Gives `take` one solution after another, until it returns false.
Stop each_solution(const Board& puzzle, const std::function<bool(const Board&)>& take,
                   const Control& control = {});

/// On the scale of Sudoku Explainer 1.2.1.
struct Score {
  double value = 0;
  bool is_lower_bound = false;
};

struct Move {
  std::string technique;
  std::string text;
  std::optional<Score> rating;
  /// Cells from 0, with digits from 1.
  std::optional<std::pair<int, int>> placed;
  std::vector<std::pair<int, int>> removed;
};

/// What does not apply to the rules, or was not reached in time, is empty.
struct Grading {
  Stop stop = Stop::finished;
  std::string_view grade;  ///< valid for ever
  std::optional<Score> rating, pearl, diamond;
  std::vector<Move> steps;
};

/// For puzzles with exactly one solution.
Grading rate(const Board& puzzle, bool with_steps = false, const Control& control = {});
void rate_many(const Boards& puzzles, const Take<Grading>& take, const Refuse& refuse = {},
               const Control& control = {});

struct Canonical {
  Board form;  ///< the row-minlex member of its class
  std::uint32_t automorphisms = 1;
};

/// For the givens of one plain grid up to 9x9.
Canonical canonical(const Board& puzzle);
void canonical_many(const Boards& puzzles, const Take<Canonical>& take, const Refuse& refuse = {},
                    const Control& control = {});
/// A random isomorph. The same seed and index move a solution as they move its puzzle.
Board shuffle(const Board& puzzle, std::uint64_t seed, std::uint64_t index = 0);

struct GenerateOptions {
  Form form;  ///< its variant may also name jigsaw, killer and samurai
  /// Together they give the puzzle that `sudgen --seed` prints at this index.
  std::uint64_t seed = 0;
  std::uint64_t index = 0;
  /// Ranges, with both ends. A rating's upper end may be infinite.
  std::optional<std::pair<int, int>> clues;
  std::optional<std::pair<double, double>> rating;
  std::string difficulty;
  std::string symmetry;
  std::string pattern;  ///< `x` for each clue and `.` for each blank
  bool uniform = false;
  bool even = false;
  std::string engine;
  /// A puzzle to dig further, in place of `form`; or, with `complete`, a draft to add clues to.
  std::optional<Board> origin;
  bool complete = false;
};

struct Creation {
  Board puzzle;  ///< always has exactly one solution
  Board solution;
  bool minimal = false;    ///< true only if proved
  bool cut_short = false;  ///< while digging
};

/// Empty if no puzzle met the request in time.
std::optional<Creation> generate(const GenerateOptions& options = {}, const Control& control = {});
/// From `options.index` on. It stops at the first puzzle that is not found in time.
Stop generate_many(const GenerateOptions& options, std::uint64_t count, const Take<Creation>& take,
                   const Control& control = {});

struct WriteOptions {
  std::string format;  ///< by default, one that holds each puzzle's rules
  /// The rest is for `svg` and `pdf`.
  std::string title;
  std::string paper;
  int per_page = 0;  ///< 1, 2, 4 or 6; 0 to suit the size
};

/// A whole file's bytes. There are no `solutions`, or one for each puzzle. Throws if the format
/// would lose a rule, and gives nothing once cancelled.
std::string write(const Boards& puzzles, const Boards& solutions = {},
                  const WriteOptions& options = {}, const Control& control = {});

}  // namespace sudkit::api
