#include <algorithm>
#include <array>
#include <atomic>
#include <deque>
#include <filesystem>
#include <numeric>
#include <set>
#include <thread>
#include <vector>

#include "engine/board/checker.hpp"
#include "engine/sat/encoding.hpp"
#include "engine/sat/enumerator.hpp"
#include "engine/sat/session.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

/// One pigeon more than holes: unsatisfiable, and far too hard to prove so.
Cnf pigeonhole(int holes) {
  Cnf cnf((holes + 1) * holes);
  for (int pigeon = 0; pigeon <= holes; ++pigeon) {
    std::vector<Literal> somewhere;
    for (int hole = 1; hole <= holes; ++hole) {
      somewhere.push_back(pigeon * holes + hole);
      for (int other = 0; other < pigeon; ++other) {
        cnf.add(std::array{-somewhere.back(), -(other * holes + hole)});
      }
    }
    cnf.add(somewhere);
  }
  return cnf;
}

auto running_threads() {
  return std::distance(std::filesystem::directory_iterator("/proc/self/task"), {});
}

}  // namespace

TEST_CASE("the encodings have their published sizes") {
  const auto clauses = [](Encoding encoding) {
    return Encoder(Puzzle::blank(classic), encoding).to_cnf()->clauses();
  };
  CHECK(clauses(Encoding::minimal) == 8829);
  CHECK(clauses(Encoding::efficient) == 11745);
  CHECK(clauses(Encoding::extended) == 11988);
  CHECK(clauses(Encoding::compact) == 3240);
  CHECK(clauses(Encoding::optimized) == 11988);
}

TEST_CASE("variables are numbered by grid, row, column and digit") {
  const Encoder encoder(Puzzle::blank(classic, 2), Encoding::extended);
  CHECK(encoder.variable(0, 0) == 1);
  CHECK(encoder.variable(9 + 2, 4) == 81 + 18 + 5);
  CHECK(encoder.variable(81, 0) == 730);
}

TEST_CASE("in every encoding, models and solutions correspond one to one") {
  Random random(1);
  for (int round = 0; round < 36; ++round) {
    const Shape shape = std::array{Shape{2, 2}, Shape{3, 2}, classic}[round % 3];
    const int grids = 1 + round / 3 % 2;
    const Puzzle puzzle = awkward_puzzle(random, shape, grids * shape.cells() * 9 / 20, grids);
    const std::uint64_t expected = reference_count(puzzle);
    for (std::size_t index = 0; index < encoding_names.size(); ++index) {
      const Encoder encoder(puzzle, static_cast<Encoding>(index));
      std::vector<std::vector<DigitSet>> solutions;
      CHECK(enumerate_models(*encoder.to_cnf(), {}, [&](const Model& model) {
              CHECK(solves(encoder.decode(model), puzzle));
              solutions.push_back(encoder.decode(model).cells);
            }).complete);
      CHECK(solutions.size() == expected);
      CHECK(std::set(solutions.begin(), solutions.end()).size() == expected);
    }
  }
}

TEST_CASE("cells with many candidates, which go through group variables, still count once") {
  Random random(2);
  Puzzle puzzle = random_puzzle(random, {4, 5}, 400);
  const DigitSet kept = puzzle.cells[0];
  for (int cell = 0; cell < 20; ++cell) {
    puzzle.cells[cell] = puzzle.cells[20 + cell] = puzzle.all_digits();
  }
  // Pencil marks of two digits are no givens, so the encoder strikes nothing for them.
  for (DigitSet& digits : puzzle.cells) digits |= digits == kept ? 0 : kept;
  std::uint64_t models = 0;
  enumerate_models(*Encoder(puzzle, Encoding::segments).to_cnf(), {},
                   [&](const Model&) { ++models; });
  std::uint64_t plain_models = 0;
  enumerate_models(*Encoder(puzzle, Encoding::optimized).to_cnf(), {},
                   [&](const Model&) { ++plain_models; });
  CHECK(models > 1);
  CHECK(models == plain_models);
}

TEST_CASE("enumeration across many cubes visits each model once") {
  Random random(3);
  for (int round = 0; round < 12; ++round) {
    const Cnf cnf = random_formula(random, 14, 4 + round);
    std::multiset<Model> models;
    enumerate_models(cnf, {}, [&](const Model& model) { models.insert(model); });
    CHECK(models.size() == reference_count(cnf));
    CHECK(std::ranges::adjacent_find(models) == models.end());
    CHECK(std::ranges::all_of(models, [&](const Model& model) { return satisfies(model, cnf); }));
  }
}

TEST_CASE("a deadline ends one long solver call, and the answer is unknown") {
  const Budget budget = expiring_at_reading(5);
  Session session(budget, Session::Use::solving);
  REQUIRE(session.add_all(pigeonhole(14)));
  CHECK(session.solve() == Answer::unknown);
  CHECK(session.conflicts() > 0);
}

TEST_CASE("a call on a large formula is abandoned at the deadline, and its thread ends") {
  std::thread([] {}).join();  // a sanitizer starts a thread of its own with the first
  const auto threads_before = running_threads();
  for (const bool is_spent_at_the_end : {true, false}) {
    // Only this thread sees time pass, so the watchdog never ends the call.
    std::atomic<int> readings_left = INT_MAX;
    const Budget budget(1, nullptr, [&, caller = std::this_thread::get_id()] {
      return std::this_thread::get_id() == caller && --readings_left < 0 ? 1.0 : 0.0;
    });
    Cnf cnf = pigeonhole(14);
    cnf.set_variables(60'000);
    Session session(budget, Session::Use::solving);
    REQUIRE(session.add_all(cnf));
    readings_left = 1;
    CHECK(session.solve() == Answer::unknown);

    // The solver still belongs to that call, so even an empty clause must not reach it.
    readings_left = INT_MAX;
    session.declare(70'000);
    session.add({});
    CHECK(session.solve() == Answer::unknown);
    if (is_spent_at_the_end) readings_left = 0;
  }
  const Budget patience(120);
  while (running_threads() > threads_before && !patience.spent()) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  CHECK(running_threads() <= threads_before);
}

TEST_CASE("many variables are declared a part at a time, within the budget") {
  const Budget spent_soon = expiring_at_reading(2);
  CHECK_FALSE(Session(spent_soon, Session::Use::solving).add_all(Cnf(1'000'000)));

  const Budget budget;
  Session session(budget, Session::Use::solving);
  Cnf cnf(100'001);
  cnf.add(std::array{50'000});
  cnf.add(std::array{-50'000, -100'000});
  REQUIRE(session.add_all(cnf));
  REQUIRE(session.solve() == Answer::satisfiable);
  CHECK(satisfies(session.model(), cnf));
}

TEST_CASE("a long clause gives its last literal, in whatever order the others fall") {
  Random random(4);
  for (const int length : {65, 66, 100, 1'000'000}) {
    Cnf cnf(length);
    std::vector<Literal> order(length);
    std::iota(order.begin(), order.end(), 1);
    cnf.add(order);
    if (length < 1000) random.shuffle(order);  // in order is the worst case for a plain scan
    const Literal last = order.back();
    order.pop_back();
    for (Literal& literal : order) literal = -literal;

    const std::optional<ClauseIndex> index = ClauseIndex::build(cnf, {});
    Assignment assignment(*index);
    CHECK(assignment.decisions_among(order).size() == order.size());  // and takes them back
    for (const Literal literal : std::span(order).subspan(1)) assignment.assume(literal);
    CHECK(assignment.is_open(last));
    assignment.assume(order.front());
    CHECK(assignment.is_true(last));
    CHECK_FALSE(assignment.is_contradictory());
  }
}

TEST_CASE("splitting a cube of many free variables spawns only a few tasks") {
  Cnf cnf(500);
  std::vector<Literal> everything(cnf.variables());
  std::iota(everything.begin(), everything.end(), 1);
  cnf.add(everything);
  const Budget budget;
  const std::optional<ClauseIndex> index = ClauseIndex::build(cnf, budget);
  std::deque<std::function<void()>> tasks;
  ModelEnumerator enumerator(
      *index, budget, [](const Model&) {},
      [&](std::function<void()> task) { tasks.push_back(std::move(task)); });
  enumerator.enumerate({});
  tasks.front()();
  CHECK(tasks.size() > 1);
  CHECK(tasks.size() <= 4);
}

TEST_CASE("a session goes on after a call that ran out of conflicts") {
  const Budget budget;
  Session session(budget, Session::Use::digging);
  REQUIRE(session.add_all(pigeonhole(7)));
  CHECK(session.solve({}, 10) == Answer::unknown);
  CHECK(session.solve() == Answer::unsatisfiable);
}

}  // namespace sudkit::test
