// The Python module is tested at length, and stands on these calls. Here is what only C++ reaches,
// and what the sanitizers should see.

#include <doctest/doctest.h>

#include <stdexcept>
#include <thread>

#include "library/inside.hpp"
#include "sudkit/sudkit.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {
namespace {

const std::string three_solutions = "12..3......1....";

/// Each answer or error of a batch.
std::vector<std::string> counts_of(const api::Boards& boards, const api::Control& control = {}) {
  std::vector<std::string> lines;
  const auto keep = [&](std::size_t index, const std::string& line) {
    lines.push_back(index == lines.size() ? line : "out of order");
  };
  api::count_many(
      boards, {.limit = 1000},
      [&](std::size_t index, const api::Counting& found) { keep(index, found.at_least); }, keep,
      control);
  return lines;
}

}  // namespace

TEST_CASE("a saved board loads as it was, whatever its rules") {
  Random random(1);
  for (const RuleKind* kind : every_rule_kind()) {
    CAPTURE(kind->name);
    Puzzle puzzle = Puzzle::blank(Shape{2, 2}, 2);
    puzzle.cells[3] = 5;
    puzzle = with_rules(puzzle, {random_rule(*kind, puzzle.layout(), random)});
    const api::Board board = api::Inside::board(puzzle, {"αβγδ"});
    const api::Board loaded = api::Board::load(board.save());
    // The shared library has its own copy of each kind.
    std::vector<Variant> variants = api::Inside::puzzle(loaded).rules->variants();
    for (Variant& variant : variants) {
      CHECK(std::exchange(variant.rules.at(0).kind, kind)->name == kind->name);
    }
    CHECK(variants == puzzle.rules->variants());
    CHECK(loaded.candidates() == puzzle.cells);
    CHECK(loaded.cells_line() == board.cells_line());
  }
}

TEST_CASE("a saved board that is cut short is refused") {
  const std::string saved = api::Board(".Shape~4x4.Thermo~R1C1~R1C2").save();
  for (std::size_t size = 0; size < saved.rfind(' '); size += 3) {
    CHECK_THROWS_AS(api::Board::load(saved.substr(0, size)), std::invalid_argument);
  }
}

TEST_CASE("a batch keeps each puzzle's own rules, marks and place") {
  const api::Board plain(three_solutions);
  std::vector<std::uint64_t> marks = plain.candidates();
  marks[0] = 3;
  marks[1] = 3;
  const std::vector<api::Board> boards{plain,
                                       api::Board::blank({.side = 4}),
                                       plain.with(marks),
                                       api::Board::blank({.side = 4, .variant = "diagonal"}),
                                       api::Board::blank(),
                                       plain};
  api::Boards batch(boards);
  batch.add_error("lost");
  for (std::size_t index = 0; index < boards.size(); ++index) {
    CHECK(batch.at(index) == boards[index]);
  }
  CHECK(counts_of(batch) == std::vector<std::string>{"3", "288", "6", "48", "1000", "3", "lost"});
  CHECK_THROWS_WITH_AS(
      api::count_many(batch, {.limit = 2}, [](std::size_t, const api::Counting&) {}), "lost",
      std::invalid_argument);
  CHECK_THROWS_AS(batch.at(7), std::invalid_argument);
}

TEST_CASE("a view of digits is answered in order, on any threads") {
  constexpr std::size_t count = 1100;
  std::vector<std::uint8_t> digits(81 * count);
  std::vector<std::string> expected(count, "0");
  for (std::size_t index = 0; index < count; ++index) {
    digits[81 * index] = digits[81 * index + 1] = 9;
  }
  digits[81 * 600 + 10] = 10;
  expected[600] = "puzzles[600]: r2c2 holds 10, expected a digit from 1 to 9, or 0 for a blank";
  digits[81 * 1099] = 0;
  expected[1099] = "1000";
  const api::Boards view(api::Board::blank(), digits.data(), count);
  CHECK(counts_of(view, {.threads = 1}) == expected);
  CHECK(counts_of(view, {.threads = 3, .progress = [](const api::Status&) {}}) == expected);
}

TEST_CASE("each way to stop is told apart") {
  const api::Board few(three_solutions);
  const api::Board vast = api::Board::blank({.side = 16});
  CHECK(api::count(few).stop == api::Stop::finished);
  CHECK(api::count(few, {.limit = 2}).stop == api::Stop::enough);
  CHECK(api::count(vast, {}, {.seconds = 0.01}).stop == api::Stop::timeout);
  const std::atomic<bool> cancel = true;
  CHECK(api::count(vast, {}, {.cancel = &cancel}).stop == api::Stop::cancelled);
  CHECK(!api::generate({}, {.cancel = &cancel}));
  CHECK(api::write(std::vector{few}, {}, {}, {.cancel = &cancel}).empty());
  int taken = 0;
  CHECK(api::each_solution(few, [&](const api::Board&) { return ++taken < 2; }) ==
        api::Stop::enough);
  CHECK(api::each_solution(few, [&](const api::Board&) { return ++taken > 0; }) ==
        api::Stop::finished);
  CHECK(taken == 5);
}

TEST_CASE("progress comes on the caller's thread, which may cancel or throw") {
  const api::Board vast = api::Board::blank({.side = 16});
  std::atomic<bool> cancel = false;
  std::thread::id reporter;
  const auto report = [&](const api::Status&) {
    reporter = std::this_thread::get_id();
    cancel = true;
  };
  CHECK(api::count(vast, {}, {0, 2, &cancel, report}).stop == api::Stop::cancelled);
  CHECK(reporter == std::this_thread::get_id());
  const auto give_up = [](const api::Status&) { throw std::range_error("enough"); };
  CHECK_THROWS_AS(api::count(vast, {}, {.seconds = 0, .progress = give_up}), std::range_error);
}

TEST_CASE("options that make no sense are refused") {
  const api::Board few(three_solutions);
  CHECK_THROWS_AS(api::count(few, {.engine = "quick"}), std::invalid_argument);
  CHECK_THROWS_AS(api::count(few, {.engine = "bands"}), std::invalid_argument);
  CHECK_THROWS_AS(api::count(few, {.limit = 2, .estimate_seed = 1}), std::invalid_argument);
  CHECK_THROWS_AS(api::rate(few), std::invalid_argument);
  CHECK_THROWS_AS(few.with({1}), std::invalid_argument);
  CHECK_THROWS_AS(api::Board::blank({.variant = "killer"}), std::invalid_argument);
  CHECK_THROWS_AS(api::generate({.index = UINT64_MAX}), std::invalid_argument);
  CHECK_THROWS_AS(api::generate({.complete = true}), std::invalid_argument);
  CHECK_THROWS_AS(api::write(std::vector{few}, {}, {.title = "Sunday"}), std::invalid_argument);
}

}  // namespace sudkit::test
