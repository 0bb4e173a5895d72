#include "formats/json/json_line.hpp"
#include "formats/sheets/svg_sheet.hpp"
#include "tests/support/reading.hpp"

namespace sudkit::test {

TEST_CASE("JSON names an entry's place, and keeps the type of its id") {
  const auto json_of = [](const Entry& entry) {
    std::string text;
    JsonLine(text).origin(entry).box_and_pair(Puzzle::blank({3, 2}, 2)).finish();
    return text;
  };
  CHECK(json_of({.file = "a\"b", .position = {7, 3}}) ==
        "{\"file\":\"a\\\"b\",\"line\":7,\"box\":\"3x2\",\"pair\":true}\n");
  CHECK(json_of({.id = "007"}).starts_with(R"({"file":"","line":1,"id":"007",)"));
  CHECK(json_of({.id = "7", .id_is_number = true}).starts_with(R"({"file":"","line":1,"id":7,)"));
}

TEST_CASE("pencil marks read back in every size") {
  Random random(5);
  for (const Shape shape :
       {Shape{2, 2}, Shape{3, 3}, Shape{4, 4}, Shape{5, 7}, Shape{6, 6}, Shape{8, 8}}) {
    Puzzle marked = random_puzzle(random, shape, shape.cells() / 2);
    marked.cells[0] = only(0) | only(1);
    marked.cells[1] = marked.all_digits() & ~only(2);
    marked.cells[5] = 0;
    CHECK(parse(to_line(marked)) == marked);
    for (const Format format : {Format::csv, Format::grid}) {
      std::string text;
      write_puzzle(marked, default_symbols(shape.side(), format), format, text);
      CHECK(parse(text) == marked);
    }
    if (shape.side() == 36) CHECK(to_line(marked).starts_with("1/2 1/2/4/5/"));
  }
}

TEST_CASE("a pair is told from its solution where X or 0 is a symbol") {
  Random random(6);
  for (const auto& [shape, alphabet] : {std::pair(Shape{5, 7}, symbols_from_one),
                                        std::pair(Shape{4, 4}, symbols_from_zero.substr(0, 16))}) {
    const Puzzle full = random_puzzle(random, shape, 2 * shape.cells(), 2);
    Puzzle holed = full;
    for (int cell = 0; cell < holed.size(); cell += 7) holed.cells[cell] = holed.all_digits();
    const Symbols symbols{std::string(alphabet)};
    CHECK(parse(to_line(holed, symbols) + ' ' + to_line(full, symbols), true) == holed);
  }
}

TEST_CASE("symbols may be in any alphabet") {
  Puzzle marked = parse(sample);
  marked.cells[0] = 0b100000011;
  for (const std::string alphabet :
       {"αβγδεζηθι", "一二三四五六七八九", "12345ÄÖÜß", "１２３４５６７８９",
        "🍎🍊🍋🍉🍇🍓🍒🍑❤️"}) {
    CHECK(is_usable_alphabet(alphabet, std::nullopt));
    CHECK(!is_usable_alphabet(alphabet, Shape{2, 3}));
    for (const Puzzle& puzzle : {parse(sample), marked}) {
      for (const Format format : {Format::line, Format::csv, Format::grid}) {
        std::string text;
        write_puzzle(puzzle, {alphabet}, format, text);
        check_reads(text, {to_line(puzzle, {alphabet})}, {.symbols = alphabet});
      }
      const std::string line = to_line(puzzle, {alphabet});
      check_reads("{\"puzzle\":" + in_quotes(line) + "}\nid,puzzle\n1," + line, {line, line},
                  {.symbols = alphabet});
    }
  }
  CHECK(to_line(parse("1.3.....2......4"), {"αβγδ"}) == "α.γ.....β......δ");
  check_reads(
      "α.γ.....β......ω",
      {"1:16: found a character that is not printable ASCII, expected a blank or one of α to δ"},
      {.symbols = "αβγδ"});
  CHECK(draw_sheets({{{parse("1.3.....2......4"), {}, {"αβγδ"}, "<\xFF"}}}).find(">δ</text>") !=
        std::string::npos);
  for (const char* alphabet : {"ααβγ", "ab.c", "ab│c", "abc\xFF", "a bc", "abcde"}) {
    CHECK(!is_usable_alphabet(alphabet, std::nullopt));
  }
}

TEST_CASE("a box that the format would lose gets a note") {
  CHECK(unrecorded_box_note({3, 2}, Format::line)
            .value_or("")
            .starts_with("--format line does not record the 3x2 box; read it back with --box 3x2"));
  CHECK(unrecorded_box_note({2, 6}, Format::csv).has_value());
  CHECK(!unrecorded_box_note({3, 2}, Format::grid));
  CHECK(!unrecorded_box_note({2, 3}, Format::line));
}

}  // namespace sudkit::test
