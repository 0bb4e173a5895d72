#include "formats/dimacs/cnf_reader.hpp"

#include "tests/support/reading.hpp"

namespace sudkit::test {
namespace {

/// The clauses as "a -b; c;", or the error with its place.
std::string clauses_of(const std::string& text) try {
  const Formula formula = read_cnf(Source::text(text));
  std::string spelled;
  for (int clause = 0; clause < formula.cnf.clauses(); ++clause) {
    for (const Literal literal : formula.cnf[clause]) spelled += formula.spell(literal) + ' ';
    spelled += ';';
  }
  return spelled;
} catch (const ReadError& error) {
  return located("", error.position, error.what());
}

}  // namespace

TEST_CASE("DIMACS clauses may span lines or share one") {
  CHECK(clauses_of("c --- a comment ---\r\np cnf 5 3\r\n1 -2\r\n3 0 4 4 0\r\nc more\r\n5 -5 "
                   "0\r\n%\r\n0\r\n") == "1 -2 3 ;4 ;");
  CHECK(read_cnf(Source::text("p cnf 7 0\n")).cnf.variables() == 7);
}

TEST_CASE("in the classroom dialect any word is a variable") {
  CHECK(clauses_of("# colours\ncat -dog\n\nc p # a clause, not a comment\n111 -WA_R\n") ==
        "cat -dog ;c p ;111 -WA_R ;");
}

TEST_CASE("projection lines are gathered from before and after the header") {
  const Formula formula =
      read_cnf(Source::text("c t pmc\nc ind 4 2 0\np cnf 5 1\nc p show 2 1 0\n1 2 0\n"));
  CHECK(formula.projection == std::vector{1, 2, 4});
  CHECK(formula.projection_position.line == 2);
  CHECK(!formula.projection_fault);
  CHECK(read_cnf(Source::text("p cnf 1 0\nc p show 0\n")).projection == std::vector<int>{});
  CHECK(!read_cnf(Source::text("c ind is short for independent\np cnf 1 0\n")).projection);
}

TEST_CASE("a faulty projection line is kept for whoever projects") {
  const auto fault_of = [](const std::string& line) {
    const Formula formula = read_cnf(Source::text(line + "\np cnf 3 0\n"));
    const ReadError fault = formula.projection_fault.value_or(ReadError({}, "none"));
    return located("", fault.position, fault.what());
  };
  CHECK(fault_of("c ind 1 4 0") == ":1:9: found the variable 4, but the formula has only 3");
  CHECK(fault_of("c p show 1 -2 0") == ":1:12: found '-2', expected a variable to project on");
  CHECK(fault_of("c ind 1 0 2") == ":1:9: found '0', expected a variable to project on");
}

TEST_CASE("puzzles are not taken for a formula, nor a formula for puzzles") {
  for (const std::string& text :
       {sample, replaced(sample, ".", "0"), joined(rows_of(sample, {" ", "0"})),
        joined(rows_of(sample, {",", ""})), nested(sample), joined(Lines(900, sample))}) {
    CHECK(clauses_of(text).starts_with(":1:1: this input holds puzzles, not a formula"));
  }
  CHECK(clauses_of("1 2 3 4\n2 1 4 3\n3 4 1 2\n4 3 2 1\n").starts_with("1 2 3 4 ;"));
  CHECK(clauses_of("111\n122\n133\n144\n") == "111 ;122 ;133 ;144 ;");

  const std::string formula = "!this is a CNF formula, not a puzzle; pass --cnf";
  check_entries("c 1 2 3 4\np cnf 4 2\n1 2 3 4 0\n-1 -2 0\n", {formula});
  check_entries(joined(Lines(5000, "c a long comment")) + "p cnf 1 1\n1 0\n", {formula});
  check_entries(joined(Lines(30, "111 112 113 114\n-111 -112")), {formula});
  check_entries("WA_red WA_green\n-WA_red -NT_red\n", {formula});
  check_entries("s SATISFIABLE\nv 1 -2 3 -4 0\n", {"!give it to sat2sud"});
}

TEST_CASE("a faulty formula is refused with its place") {
  CHECK(clauses_of("p cnf 2000000000 1\n") ==
        ":1:7: the header claims '2000000000' variables, more than the limit of 1000000");
  CHECK(clauses_of("p cnf 2 1\n1 3 0\n") == ":2:3: found '3', expected a literal from -2 to 2");
  CHECK(clauses_of("p cnf 2 2\n1 0\n") == ":2:1: found 1 clauses, expected the header's 2");
  CHECK(clauses_of("p cnf 2 1\n1 0 2 0\n") == ":2:5: found more clauses than the header's 1");
  CHECK(clauses_of("p cnf 2 1\n1 2\n") == ":2:1: the last clause has no closing 0");
  CHECK(clauses_of("1 -2 0\n") ==
        ":1:6: this clause ends in 0 as in DIMACS, but no 'p cnf' header came before it");
  CHECK(clauses_of("a - b\n").starts_with(":1:3: found '-'"));
  CHECK(clauses_of("\n") == ":1:1: found no formula in this input");
}

}  // namespace sudkit::test
