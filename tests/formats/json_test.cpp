#include "formats/json/value_tree.hpp"
#include "tests/support/reading.hpp"

namespace sudkit::test {
namespace {

/// With P for the sample, Q for the other, S for the solution, and N and M for P and S as lists.
std::string filled(std::string text) {
  for (const auto& [mark, value] :
       {std::pair("$P", in_quotes(sample)), std::pair("$Q", in_quotes(other_sample)),
        std::pair("$S", in_quotes(solved)), std::pair("$N", nested(sample)),
        std::pair("$M", nested(solved))}) {
    text = replaced(text, mark, value);
  }
  return text;
}

std::string flat(const std::string& blank) {
  return '[' + rows_of(sample, {",", blank}, 81).front() + ']';
}

}  // namespace

TEST_CASE("a JSON puzzle may be a string, a flat list or nested lists") {
  const std::string row_strings = '[' + joined(rows_of(sample, {"", "0"}), "\",\"").insert(0, "\"");
  Lines forms{in_quotes(sample),
              in_quotes(nested(sample, "*")),
              in_quotes(joined(rows_of(sample, {" "}), "\\n")),
              in_quotes(replaced(sample, ".", " ")),
              in_quotes(replaced(sample, ".", "\\u002e")),
              row_strings.substr(0, row_strings.size() - 2) + ']',
              replaced(replaced(nested(sample), "[", "[\n  "), ",", ",\n  ")};
  for (const std::string blank : {"0", "null", "\"\"", "-1", "\".\"", "\" \"", "0.0"}) {
    forms.insert(forms.end(), {nested(sample, blank), flat(blank)});
  }
  for (const std::string& form : forms) {
    for (const std::string layout : {"[@]", "{\"puzzle\":@}", "{\n\"a\": {\"b\": [{\"c\": @}]}\n}",
                                     "[{\"id\":1,\"Board\":@}]"}) {
      check_reads(replaced(layout, "@", form));
    }
  }
}

TEST_CASE("JSON may hold many puzzles in any layout") {
  for (
      const char* text :
      {"[$P,$Q]", "[\n$N,\n$Q\n]", R"({"puzzle":$N} {"puzzle":$Q})",
       "{\"puzzle\":$N}\n\n{\"puzzle\":$Q}\n", R"({"easy":[$P],"hard":[$Q]})", R"({"a":$P,"b":$Q})",
       R"({"puzzle":{"0":$P,"1":$Q},"rating":{"0":1,"1":2}})",
       R"({"columns":["id","puzzle","level"],"data":[[1,$P,"easy"],[2,$Q,"hard"]]})",
       R"({"version":"1.2.3","hash":"0123456789abcdef0123456789abcdef","items":[{"x":$P},{"x":$Q}]})",
       "{\n\"puzzle\": $P\n}\n{\n\"puzzle\": $Q\n}",
       "[{'puzzle': $P, 'ok': True}, {puzzle: $Q,},]"}) {
    check_reads(filled(text), {sample, other_sample});
  }
  check_reads(R"(["1.3.....2......4", "11..............", "1..............."])",
              {"1.3.....2......4", "11..............", "1..............."});
}

TEST_CASE("a solution beside a puzzle is not a second puzzle") {
  for (const char* text :
       {R"({"solution":$S,"puzzle":$P})", R"({"board":$N,"solution":$M})", "[$P,$S]", "[[7,$N,$M]]",
        R"({"y":$S,"x":$P})", R"({"puzzle":$P,"filled":$M})", R"({"puzzle":$P,"puzzle_rows":$N})",
        R"({"question":"Fill in the grid below, please.","grid":$N})",
        "puzzle = $N\nsolution = $M\n"}) {
    check_reads(filled(text));
  }
  check_reads(filled(R"({"solution":$S,"status":"solved"})"), {solved});
  for (const char* missing : {"null", "\"\"", "[]", "\"lost\""}) {
    check_entries(filled(replaced(R"({"puzzle":@,"solution":$S})", "@", missing)),
                  {"!expected a puzzle"});
  }
  CHECK(entries_of(filled(R"({"puzzle":$P,"board":$Q})")).front().note ==
        "the cells under 'board' were not read");
}

TEST_CASE("a key that may be a rule is an error") {
  for (const char* rule :
       {R"("cages":[{"sum":3,"cells":[0,1]}])", R"("regions":$M)", R"("antiKnight":true)",
        R"("diagonal+":true)", R"("type":"Killer")", R"("variant":"x")",
        R"("snakes":[[0,1],[2,3]])", R"("path":["r1c1","r1c2"])", R"("meta":{"thermos":[[1,2]]})",
        R"("rules":"Digits on the line rise.")", R"("layout":$Q)"}) {
    for (const char* layout : {R"({"puzzle":$P,@})", R"({@,"grid":$N})"}) {
      check_entries(filled(replaced(layout, "@", rule) + "\n{\"puzzle\":$Q}"),
                    {"!may add a rule", other_sample});
    }
  }
  check_entries(filled(R"({"puzzles":[$P,$Q],"diagonal":true})"), Lines(2, "!found 'diagonal'"));
  check_reads(filled(
      R"({"puzzle":$P,"cages":[],"diagonal":false,"variant":"classic","regions":null,"tags":["a1"],
                         "rules":"Normal sudoku rules apply.","symmetry":"diagonal","checksum":5,"meta":{"by":"me","year":2020}})"));
  check_entries("id,puzzle,cages\n1," + sample + ",3:r1c1r1c2\n2," + sample + ",\n",
                {"!found 'cages'", sample});
}

TEST_CASE("a record's box and pair are heeded") {
  Random random(7);
  const Puzzle tall = random_puzzle(random, {3, 2}, 30, 2);
  const std::string line = to_line(tall);
  for (const std::string& cells :
       {in_quotes(line), nested(line, "0", ",", 6),
        '[' + in_quotes(line.substr(0, 36)) + ',' + in_quotes(line.substr(36)) + ']'}) {
    for (const char* box : {R"("box":"3x2")", R"("box":[3,2])", R"("boxWidth":2,"boxHeight":3)"}) {
      const std::string record = "{\"puzzle\":" + cells + ",\"pair\":true," + box + '}';
      CHECK(parse(record) == tall);
      CHECK(parse(record, true) == tall);
    }
  }
  check_entries(
      filled(
          R"({"puzzle":$P,"box":"2x3"} {"puzzle":$P,"box":"big"} {"puzzle":$P,"pair":true} {"puzzle":$Q,"pair":false})"),
      {"!stated box of 2x3", "!expected a box", "!says that it is a pair", other_sample});
  const Entry overridden =
      entries_of("{\"puzzle\":" + in_quotes(line.substr(36)) + ",\"box\":\"3x2\"}",
                 {.shape = Shape{2, 3}})
          .front();
  CHECK(overridden.puzzle.shape() == Shape{2, 3});
  CHECK(overridden.note == "the options override this record's box of 3x2");
}

TEST_CASE("ids are kept as the input has them") {
  const auto ids_of = [](const std::string& text) {
    Lines ids;
    for (const Entry& entry : entries_of(filled(text))) {
      ids.push_back(entry.id_is_number ? entry.id : in_quotes(entry.id));
    }
    return ids;
  };
  CHECK(
      ids_of(
          R"([{"id":12345678901234567890123,"puzzle":$P},{"puzzle":$N,"id":"007 \u00e9"},{"id":3,"puzzle":""},{"puzzle":$P}])") ==
      Lines{"12345678901234567890123", "\"007 é\"", "3", "\"\""});
  CHECK(ids_of(R"({"id":[4,5],"puzzle":[$P,$Q]} {"a":$P,"b":$Q})") ==
        Lines{"4", "5", "\"a\"", "\"b\""});
  CHECK(ids_of("puzzle,ID\n$P,007\n$Q,\"é, \"\"b\"\"\"\nlost,1e+01\n") ==
        Lines{"\"007\"", "\"é, \"b\"\"", "\"1e+01\""});
  CHECK(ids_of("a41f " + sample + " 7.2\n" + sample + "\n<game id='9' data=$P/>") ==
        Lines{"\"a41f\"", "\"\"", "\"9\""});
}

TEST_CASE("malformed JSON loses only its own item") {
  const Lines expected{sample, "!", other_sample};
  for (const char* faulty : {R"({"puzzle":"123)", R"({"puzzle":[[1,2],[3,)", R"({"puzzle" $P})",
                             R"({"puzzle":$P)", R"({"id":2})", "{"}) {
    check_entries(filled(replaced("{\"puzzle\":$P}\n@\n{\"puzzle\":$Q}\n", "@", faulty)), expected);
  }
  for (const char* faulty :
       {R"({"puzzle":$P)", R"({"puzzle":[1,2}})", R"({"puzzle":1.."})", R"({"id":2})"}) {
    check_entries(filled(replaced(R"({"all":[{"puzzle":$P},@,{"puzzle":$Q}]})", "@", faulty)),
                  expected);
  }
  for (const char* faulty : {"null", "\"\"", "\"..3.5\"", "[[1,2,3,4],[1,2,3,4]]"}) {
    check_entries(filled(replaced("[$P,@,$Q]", "@", faulty)), expected);
  }
  check_entries(filled("[$P,$Q,"), {sample, other_sample, "!1:1: this '[' is never closed"});
}

TEST_CASE("a list of any length is streamed, and a key after it is not ignored") {
  const std::size_t count = 15'000;
  const std::string items = joined(Lines(count, filled(R"({"puzzle":$P})")), ",");
  CHECK(read_text('[' + items + ']') == Lines(count, sample));
  const Lines results = read_text("{\"items\":[" + items + "],\"diagonal\":true}");
  CHECK(results.back().ends_with(
      "found 'diagonal' after puzzles that were already answered without it; put it before them"));
  CHECK(std::ranges::count(read_text("{\"diagonal\":true,\"items\":[" + items + "]}"), sample) ==
        0);
}

TEST_CASE("JSON has limits") {
  const auto deep = [](std::size_t depth) {
    return std::string(depth, '[') + in_quotes(sample) + std::string(depth, ']');
  };
  check_reads(deep(max_nesting));
  check_entries(deep(100'000) + '\n' + sample,
                {"!1:65: brackets are nested deeper than the limit of 64", sample});
  check_entries(filled("[$P," + in_quotes(std::string(2 * max_line_bytes, 'a')) + ",$Q]"),
                {sample, "!longer than the limit of 1 MB", other_sample});
  check_entries("{\"puzzle\":[" + joined(Lines(max_held_values, "0"), ",") + "]}\n" + sample,
                {"!more values than the limit", sample});
}

TEST_CASE("lists as code has them") {
  const std::string rows = nested(sample, "0", ",\n        ");
  const std::string numpy = replaced(nested(sample, "0", "\n "), ", ", " ");
  const std::string bars = joined(rows_of(sample, {", ", "0"}), "|\n  ");
  for (const std::string& code :
       {"grid = " + rows, "grid = np.array(" + rows + ", dtype=np.int8)  # easy", numpy,
        replaced(replaced(numpy, " ", ". "), "\n.", "\n"),
        "problem(1, " + nested(sample, "_", ",\n  ") + ").", "n = 9;\nclues = [|" + bars + "];",
        "x = array2d(1..9, 1..9, [\n" + joined(rows_of(sample, {",", "_"}), ",\n") + "]);",
        "int main()\n{\n  int g[9][9] = " + replaced(replaced(rows, "[", "{"), "]", "}") +
            ";\n  return g[0][0] == 1;\n}",
        "A = [" + joined(rows_of(sample, {" ", "0"}), ";\n") + "];",
        "int[][] g = new int[][] {\n" +
            replaced(replaced(rows.substr(1), "]", "}"), "[", " new int[] {") + ';',
        "let g = " + replaced(replaced(replaced(rows, ",", ";"), "[", "[|"), "]", "|]"),
        "let g = " + replaced(rows, "[", "vec![") + ';',
        replaced(replaced(nested(sample, "None"), "[", "("), "]", ")"),
        joined(rows_of(sample, {", ", "None", "", "", "],"}), "\n[").insert(0, "[") + "]",
        "g = [ // the top\n" + joined(rows_of(sample, {", ", "0"}), ", /* row */\n") + "]",
        "id,puzzle\n1," + in_quotes(nested(sample)),
        "p = (\n'" + replaced(joined(rows_of(sample), "'\n'") + ')', "')", ")")}) {
    check_reads("Some code [2 of 3]:\n" + code + "\n\n" + other_sample, {sample, other_sample});
  }
  check_entries("a = " + rows.substr(0, rows.size() - 1) + "\nb = " + nested(other_sample),
                {"!never closed", other_sample});
  check_entries("a = " + replaced(rows, "[0, 3, 0, 5", "[3, 0, 5"),
                {"!1:7: found 8 cells in this row, expected 9"});
  CHECK(parse("[[[1,2],[2],3,4],[3,4,1,2],[2,1,4,3],[4,3,2,[1,4]]]") ==
        parse("12 2 3 4\n3 4 1 2\n2 1 4 3\n4 3 2 14"));
}

}  // namespace sudkit::test
