// Where one variant puzzle ends and the next begins.

#include "engine/rules/kinds.hpp"
#include "formats/form_parser.hpp"
#include "formats/variants/lz_string.hpp"
#include "tests/support/variant_reading.hpp"

namespace sudkit::test {
namespace {

/// The samurai's five grids, in the order of their corners.
Lines five_grids_of(const std::string& board) {
  Lines grids;
  for (const Spot corner : Layout::samurai().corners()) {
    grids.emplace_back();
    for (int row = 0; row < 9; ++row) {
      grids.back() += board.substr((corner.row + row) * 21 + corner.column, 9);
    }
  }
  return grids;
}

}  // namespace

TEST_CASE("Solo's ids are read") {
  check_variants("2x2:1_2m4", {"2x2; 11=1; 12=2; 44=4"});
  check_variants("2xr2de:b3m", {"2x2; 13=3; rising diagonal; falling diagonal"});
  check_variants("3x2:zi6", {"3x2; 66=6"});
  check_variants("4x4:16zzzzzzzzzu", {"4x4; 11=G"});
  check_variants("4j:o1,b_b", {"!walls"});
  check_variants("4j:o1,b__b__bc___c_", {"2x2; regions 0001201122312333; 44=1"});
  check_variants("2x2k:p,b__b__bc___c_,10b10_10e10e",
                 {"2x2; killer cage{10} 11 12 13 22; killer cage{10} 14 23 24 34; killer cage{10} "
                  "21 31 32 41; killer cage{10} 33 42 43 44"});
  check_variants("2x2k:p,b__b__bc___c_,10o", {"!the cage at r1c4 has 0 sums"});
  check_variants("4j:p,x", {"!has 16 cells"});
  check_variants("4j:p", {"!1 parts"});
  check_variants("2x2:1_2m", {"!too few cells"});
  check_variants("2x2:5o", {"!the digit 5"});
  check_variants("2x2q:1o", {"!found 'q'"});
  check_variants("3x3db#12345", {"!random seed"});
  check_reads("3x3:" + sample);
  check_reads("7:" + replaced(sample, ".", "_"));
}

TEST_CASE("a samurai is read in each of its forms") {
  const std::string board = samurai_board();
  const std::string expected = description_of(board);
  CHECK(expected.starts_with("samurai; 78=3; 7A=5; 7B=1;"));
  Lines five = five_grids_of(board);
  Lines narrow = rows_of(samurai_board('*', ' '), {}, 21);
  const std::string spaced = joined(narrow);
  for (std::string& row : narrow) row = replaced(row, " ", "");
  std::string blocks;
  for (const std::string& grid : five) blocks += "Grid\n" + joined(rows_of(grid));
  for (const std::string& text :
       {samurai_board('.', '.'), samurai_board('.', '0'), joined(rows_of(board, {}, 21)),
        joined(rows_of(samurai_board('.', '.'), {}, 21)), joined(rows_of(board, {",", "0"}, 21)),
        joined(rows_of(board, {",", ""}, 21)), nested(board, "0", ", ", 21), spaced, joined(narrow),
        joined(narrow, ""), joined(five), joined(five, ""), joined(five, " "), blocks}) {
    check_variants(text, {expected});
  }
  check_note(joined(five), "read as one");
  std::rotate(five.begin() + 2, five.begin() + 3, five.end());
  check_variants(joined(five), {expected});
  check_variants(joined(five, ""), {expected});
  check_variants(board + ".Cage~3~RlCk~RlCl", {expected + "; killer cage{3} LK LL"});
  check_variants(board + ".Cage~3~R1Ca", {"!r1c10 is off the samurai"});

  five[0][61] = '4';
  CHECK(entries_of(joined(five)).size() == 5);
  check_variants(std::string(board).replace(9, 1, "5"), {"!r1c10, which is a gap"});
  narrow[15].pop_back();
  check_variants(joined(narrow), {"!17 cells in row 16"});
  check_variants(std::string(441, '.'), {"3x7"});
  CHECK(descriptions_of(board, {.shape = Shape{3, 7}})[0].starts_with("3x7"));
}

TEST_CASE("each form is a line of a batch, a string of JSON and a field of a table") {
  const std::string plain = description_of(sample);
  for (const std::string& line :
       Lines{".Shape~4x4.AntiKing", ".AntiKnight.~R1C1_1", short_killer,
             std::string(16, '.') + jigsaw_labels, "2x2x:1o", samurai_board(), sample + ".AntiKing",
             lz_compress(fpuzzles_json("'antiking':true"))}) {
    const std::string alone = description_of(line);
    CHECK(!alone.starts_with("1:"));
    check_variants(joined({sample, line, sample, line, line, sample}),
                   {plain, alone, plain, alone, alone, plain});
    check_note(joined({sample, line, sample}), "");
    check_variants(joined({line, sample, line}, "\n\n"), {alone, plain, alone});
    check_variants("{\"puzzle\":" + in_quotes(line) + ",\"solution\":" + in_quotes(solved) + '}',
                   {alone});
    check_variants("id,puzzle\n7," + line + "\n8," + sample, {alone, plain});
    check_variants("7," + line + ",\n8;" + line, {alone, alone});
    check_variants("a41f " + line + " # mine", {alone});
    CHECK(entries_of("a41f " + line)[0].id == "a41f");
  }
  check_variants(".Shape~9x9.AntiKing " + solved, {"3x3; anti-king"});
  check_variants(R"({"puzzle":".Shape~5x5","box":"1x5","pair":false})", {"1x5"});
}

TEST_CASE("lines of ISS text add up until one states again what the puzzle has") {
  const std::string king = "3x3; anti-king";
  check_variants("# mine\n.AntiKing\n\n# more\n.Thermo~R1C1\n  ~R1C2\n.Shape~4x4",
                 {"2x2; anti-king; thermometer 11 12"});
  check_note(".AntiKing\n.~R1C1_1~R1C2_2\n  .Thermo~R2C1~R2C2.Thermo~R3C1~R3C2", "");
  check_variants(".Shape~4x4.NoBoxes.Jigsaw~\nAAAB\nCABB\nCCDB\nCDDD",
                 {"2x2; regions 0001201122312333"});
  check_variants(".Shape~4x4\n.AntiKing\n.Shape~4x4", {"2x2; anti-king", "2x2"});
  check_variants("First\n.AntiKing\nSecond\n.AntiKnight", {king, "3x3; anti-knight"});
  check_variants(".AntiKing.~R1C1_1\n.~R1C1_2", {"3x3; 11=; anti-king"});

  const std::string restated = ".AntiKing.~R1C1_1\n.AntiKing.~R2C2_1";
  check_variants(restated, {"3x3; 11=1; anti-king", "3x3; 22=1; anti-king"});
  check_note(restated, "new puzzle");
  CHECK(entries_of(".~R1C1_1~R1C2_2\n.~R1C1_3~R1C2_4").size() == 2);
  CHECK(entries_of(".Cage~3~R1C1~R1C2.Cage~9~R2C1\n.Cage~4~R1C1~R1C2.Cage~9~R3C1").size() == 2);
  check_note(".AntiKing.~R1C1_1\n.AntiKnight.~R2C2_2", "lines 1 to 2 were read as one");
}

TEST_CASE("the sections of an input are one puzzle if they add up to one") {
  const std::string plain = description_of(sample);
  const std::string both = plain + "; anti-king";
  for (const std::string& text : {sample + "\n\n.AntiKing", ".AntiKing\n\n# givens\n" + sample,
                                  joined(rows_of(sample)) + "\n.AntiKing"}) {
    check_variants(text, {both});
    check_note(text, "one puzzle");
  }
  check_variants("1...............\n\n.Diagonal~1", {"2x2; 11=1; rising diagonal"});
  check_variants(
      joined(Lines(81, "12......."), "") + "\n\n.~R1C1_2",
      {replaced(description_of(joined(Lines(81, "12......."), "")), "; 11=12", "; 11=2")});
  check_variants(sample + "\n\n" + short_killer, {plain + description_of(short_killer).substr(3)});
  check_variants(sample + "\n\n.AntiTaxicab", {"!3:1: '.AntiTaxicab'"});

  check_variants(sample + "\n.AntiKing", {plain, "3x3; anti-king"});
  check_note(sample + "\n.AntiKing", "put an empty line");
  check_variants(sample + "\n\n.Shape~4x4", {plain, "2x2"});
  CHECK(entries_of(short_killer + "\n\n" + short_killer).size() == 2);
  check_note(joined({sample, ".AntiKing", other_sample}, "\n\n"), "separate puzzles");
}

TEST_CASE("a puzzle that was answered in a pause is answered again with what comes later") {
  const FoldedOptions options({});
  std::deque<RawGrid> grids;
  FormParser parser(options, grids);
  parser.add({".AntiKing", {1, 1}});
  CHECK(grids.empty());
  parser.pause();
  CHECK(grids.size() == 1);
  CHECK(!parser.is_holding());
  parser.add({".AntiKnight", {2, 1}});
  parser.finish();
  REQUIRE(grids.size() == 2);
  CHECK(grids[1].statements->size() == 2);
  CHECK(grids[1].note.starts_with("line 2 came after"));
}

TEST_CASE("variant grids make pairs") {
  const ReadOptions pair{.pair = true};
  const std::string king = ".Shape~4x4.AntiKing.~R1C1_1";
  const std::string knight = ".Shape~4x4.AntiKnight";
  for (const char* between : {" ", "\n"}) {
    check_variants(king + between + knight, {"2x2; 11=1; anti-king | 2x2; anti-knight"}, pair);
    check_variants(king + between + "2...............",
                   {"2x2; 11=1; anti-king | 2x2; 11=2; anti-king"}, pair);
  }
  check_variants(king + "\n\n.2..............", {"2x2; 11=1; anti-king | 2x2; 12=2; anti-king"},
                 pair);
  check_variants("1...............\n\n.AntiKing", {"2x2; 11=1; anti-king | 2x2; anti-king"}, pair);
  check_variants(king, {"2x2; 11=1; anti-king | 2x2; anti-king"}, pair);
  check_note(king, "second grid is blank", pair);
  check_variants(joined({king, knight, king}),
                 {"2x2; 11=1; anti-king | 2x2; anti-knight", "!left over"}, pair);
  check_variants(king + "\n.Shape~6x6", {"!like the other of this pair"}, pair);
  check_variants(king + ' ' + knight, {"!pass --pair"});
  check_variants("{\"pair\":true,\"puzzle\":\"" + knight + ' ' + knight + "\"}",
                 {"2x2; anti-knight | 2x2; anti-knight"});
  const std::string board = samurai_board();
  for (const char* between : {"", " ", "\n"}) {
    check_variants(board + between + board, {description_of(board) + " | " + description_of(board)},
                   pair);
  }
}

TEST_CASE("the options' rules are added to each grid, and built once for a batch") {
  const ReadOptions options{.rules = {{&rule::windoku}}};
  const std::vector<Entry> entries = entries_of(joined(Lines(8, sample)), options);
  CHECK(described(entries[0].puzzle, 0) == description_of(sample) + "; windoku");
  CHECK(entries[0].puzzle.rules == entries[7].puzzle.rules);
  check_variants(".Shape~4x4.AntiKing\n.Shape~6x6\n.Shape~4x4.Windoku",
                 {"2x2; anti-king; windoku", "!2:1: windoku", "2x2; windoku"}, options);
  check_variants(std::string(32, '.'), {"2x2; windoku | 2x2; windoku"},
                 {.pair = true, .rules = options.rules});
}

}  // namespace sudkit::test
