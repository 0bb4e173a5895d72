#include "tests/support/variant_reading.hpp"

namespace sudkit::test {
namespace {

/// Each text follows `.Shape~4x4`, and gives these rules or this error.
void check_iss(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [text, expected] : cases) {
    check_variants(".Shape~4x4" + text,
                   {expected.starts_with('!') ? expected : "2x2; " + expected});
  }
}

std::string long_killer(const std::string& head, int first_cage_sum) {
  std::string text = head;
  for (int cell = 0; cell < 81; ++cell) {
    text += std::to_string(cell < 2 ? first_cage_sum * 256 + 7 : cell) + ':';
  }
  return text;
}

}  // namespace

TEST_CASE("every constraint of ISS text becomes its rules") {
  check_iss({
      {".~R1C2_3~r4c4_1_3.Given~R4C4_3_4..", "12=3; 44=3"},
      {".Diagonal~1.Diagonal~-1", "rising diagonal; falling diagonal"},
      {".AntiKnight .AntiKing.AntiKing", "anti-knight; anti-king"},
      {".DisjointSets.Windoku", "disjoint groups; windoku"},
      {".AntiConsecutive.WhiteDot~R1C1~R1C2", "banned difference{1}; white dot{1} 11 12"},
      {".StrictKropki.BlackDot~R1C1~R1C2",
       "black dot{2} 11 12; banned difference{1} 11 12; banned ratio{2} 11 12"},
      {".StrictXV.V~R1C1~R2C1.X~R3C3~R3C4",
       "X or V{5} 11 21; X or V{10} 33 34; banned sum{5} 11 21 33 34; banned sum{10} 11 21 33 34"},
      {".GreaterThan~R1C2~R2C1~R1C1", "greater than 12 11; greater than 21 11"},
      {".Cage~5~R1C1~R1C2.Cage~0~R2C2~R3C3", "killer cage{5} 11 12; killer cage{0} 22 33"},
      {".AllDifferent~R1C1~R3C3", "extra region 11 33"},
      {".Sum~4~R1C1~R3C3.Sum~-1_=_2_-3~R1C1~R2C2", "sum{4} 11 33; sum{-1,2,-3} 11 22"},
      {".Thermo~R1C1~R1C2.Renban~R2C1~R2C2", "thermometer 11 12; renban 21 22"},
      {".Palindrome~R1C1~R2C3.Between~R1C1~R1C2~R1C3", "palindrome 11 23; between line 11 12 13"},
      {".Zipper~R1C1~R1C2~R1C3.DoubleArrow~R2C1~R2C2~R2C3",
       "zipper 11 12 13; double arrow 21 22 23"},
      {".RegionSumLine~R1C2~R1C3~R2C3~R2C2", "region sum line{0,1,1,2} 12 13 23 22"},
      {".NoBoxes.Jigsaw~AAxxAAxxxxxxxxxx.RegionSumLine~R1C2~R1C3~R2C3",
       "regions 00--00----------; region sum line{0,1,1} 12 13 23"},
      {".Whisper~2~R1C1~R1C2.Whisper~R2C1~R2C2", "whisper{2} 11 12; whisper{5} 21 22"},
      {".Lockout~2~R1C1~R1C2~R1C3", "lockout line{2} 11 12 13"},
      {".Modular~2~R1C1~R1C2", "entropic or modular line{2,0,1,0,1} 11 12"},
      {".Arrow~R1C1~R1C2~R1C2", "arrow{1} 11 12 12"},
      {".PillArrow~2~R1C2~R1C1~R2C1", "arrow{2} 11 12 21"},
      {".Quad~R2C2~1~3.ContainAtLeast~2_2~R1C1~R3C3",
       "quadruple{1,3} 22 23 32 33; quadruple{2,2} 11 33"},
      {".LittleKiller~3~R3C1.LittleKiller~4~R1C2",
       "little killer{3} 31 42; little killer{4} 12 21"},
      {".LittleKiller~3~R2C4.LittleKiller~4~R4C3",
       "little killer{3} 24 13; little killer{4} 43 34"},
      {".Sandwich~0~C3", "sandwich{0} 13 23 33 43"},
      {".XSum~R2~~5", "X-sum{5} 24 23 22 21"},
      {".Skyscraper~C1~2~3", "skyscraper{2} 11 21 31 41; skyscraper{3} 41 31 21 11"},
      {".Indexing~C~R1C1.Indexing~R~R2C2", "column indexer 11; row indexer 22"},
      {".SameValues~2~R1C1~R1C2~R3C3~R4C3", "same values{2} 11 12 33 43"},
      {".Pair~CE~_a~R1C1~R1C2~~R2C1~R2C2",
       "relation between neighbours{2,0,1,0} 11 12; relation between neighbours{2,0,1,0} 21 22"},
      {".PairX~S~name~R1C1~R3C3", "relation between all pairs{2,1,0,0} 11 33"},
      {".NoBoxes", "regions ----------------"},
      {".Jigsaw~" + jigsaw_labels + ".NoBoxes", "regions 0001201122312333"},
      {".NoBoxes.Jigsaw~4x4~AAAxxAxxxxxxxxxx", "regions 000--0----------"},
      {".Jigsaw~AAAxxAxxxxxxxxxx", "extra region 11 12 13 22"},
  });
  check_variants(".Entropic~R1C1~R1C2",
                 {"3x3; entropic or modular line{3,0,0,0,1,1,1,2,2,2} 11 12"});
  check_variants(".~RgCa_16~R10C11_2.Shape~16x16", {"4x4; AB=2; GA=G"});
  check_variants(".Shape~5x5.~R5C5_5", {"1x5; 55=5"});
  check_variants(".Diagonal~1", {"3x2; rising diagonal"}, {.shape = Shape{3, 2}});
}

TEST_CASE("faulty ISS text is an error that names its cause and its place") {
  check_iss({
      {".Lunchbox~3~R1C1", "!1:11: '.Lunchbox': sudkit does not know"},
      {".antiknight", "!'.antiknight'"},
      {".Or.AntiKing.End", "!'.Or': it builds a custom rule"},
      {".NFA~abc~R1C1", "!'.NFA'"},
      {".Thermo~R1C1~R5C1", "!r5c1 is off the 4x4 grid"},
      {".Thermo~R1C1~R1", "!found 'R1', expected a cell"},
      {".Thermo", "!lacks a cell"},
      {".AntiKing~2", "!expected no further argument"},
      {".~R1C1_5", "!the digit 5"},
      {".~R1C1", "!lacks its digit"},
      {".Cage~x~R1C1", "!found 'x'"},
      {".Cage~99999999~R1C1", "!past the limit"},
      {".Diagonal~2", "!expected 1 or -1"},
      {".Sum~3_=_1~R1C1~R1C2", "!a coefficient for each cell"},
      {".WhiteDot~R1C1~R2C2", "!r1c1 is beside none"},
      {".PillArrow~2~R1C1~R1C2", "!and a line"},
      {".Quad~R4C4~1", "!off the 4x4 grid"},
      {".LittleKiller~3~R2C2", "!not at the edge"},
      {".Sandwich~3~R5", "!off the 4x4 grid"},
      {".Indexing~B~R1C1", "!expected R or C"},
      {".Pair~AAAAAA~~R1C1~R1C2", "!no key for 4 digits"},
      {".Entropic~R1C1~R1C2", "!three equal classes"},
      {".Modular~0~R1C1", "!modulus"},
      {".SameValues~2~R1C1", "!same values at r1c1"},
      {".Jigsaw~AAAB", "!found 4 labels, expected 16"},
      {".Jigsaw~AAAAABBBCCCCDDDD", "!has 3 cells, expected 4"},
      {".Shape~6x6", "!the grid is 4x4"},
  });
  check_variants(".Shape~9x9~0-8", {"!'0-8' changes the digit set"});
  check_variants(".Shape~4x6", {"!expected a square"});
  check_variants(".Shape~99x99", {"!a side of 99"});
  check_variants(".Shape~6x6.Windoku", {"!windoku: it needs square boxes"});
  check_variants(".Shape~6x6", {"!as the options say"}, {.shape = Shape{}});
  check_variants("Thermo~R1C1~R1C2.AntiKing", {"!starts with a dot"});
  check_variants(".AntiKing\nAntiKnight", {"!'.AntiKingAntiKnight'"});
  check_variants(".AntiTaxicab\n.AntiKing", {"!'.AntiTaxicab'"});
}

TEST_CASE("a misspelt constraint on a line of its own is an error, and no title") {
  for (const std::string name :
       {".AniKing", ".Anti-King", ".Anti_King", ".AntiK5ing", ".Shape4x4"}) {
    check_variants(".Shape~4x4\n" + name + "\n.~R1C1_1\n.Shape~4x4", {"!2:1: '" + name, "2x2"});
    check_variants(name + "\n.~R1C1_1", {"!1:1: '" + name});
  }
  check_variants(".~R1C1_1\n.antikng", {"!2:1: '.antikng'"});
  check_variants(".~R1C1_1\n.Anti$King", {"!2:1: '.Anti$King'"});
  check_note(".antikng\n.~R1C1_1", "'.antikng' in line 1 was taken for a title");
  for (const char* code : {"...continued", ".reshape(9,9)", ".ToArray()", ".flatten"}) {
    check_reads(sample + '\n' + code + '\n' + sample, {sample, sample});
  }
}

TEST_CASE("ISS text past a limit is refused, and the next puzzle is read") {
  const auto repeated = [](const std::string& text, int times) {
    return joined(Lines(times, text), "");
  };
  const std::string next = "\n.Shape~4x4";
  check_variants(".Shape~9x9" + repeated(".Thermo~R1C1~R1C2", 2001) + next,
                 {"!limit of 2000", "2x2"});
  check_variants(".Shape~9x9.Sum~5" + repeated("~R1C1", 1025) + next, {"!limit of 1024", "2x2"});
  check_variants(".Shape~9x9" + repeated("\n.~R1C1_1" + std::string(9000, ' '), 120) + next,
                 {"!limit of 1 MB", "2x2"});
}

TEST_CASE("compact killers are read") {
  const std::string cages = description_of(short_killer);
  CHECK(cages.starts_with("3x3; killer cage{11} 11 12 13; killer cage{13} 14 15 16;"));
  CHECK(cages.ends_with("killer cage{16} 97 98 99"));
  check_variants(joined(rows_of(short_killer)), {cages});
  check_variants(joined(rows_of(short_killer, {" "})) + sample, {cages, description_of(sample)});
  const std::string star = ".v,0<<0<<>j<0<<0<<'^`0<<0<<" + short_killer.substr(27);
  CHECK(description_of(star).starts_with(
      "3x3; killer cage{45} 11 12 13 21 22 23 31 32 33; killer cage{0} 14 15 16;"));
  check_variants(sample + '\n' + std::string(short_killer).insert(40, " "),
                 {description_of(sample), cages});
  check_variants("><" + short_killer.substr(2), {"!loop"});
  check_variants("^" + short_killer.substr(1), {"!points off the grid at r1c1"});
  check_variants("z" + short_killer.substr(1), {"!found 'z' at r1c1"});
  check_variants(short_killer.substr(1, 79).replace(0, 1, "5"), {"!a killer of 79 cells"});

  check_variants(long_killer("3x3::k:", 5), {"3x3; killer cage{5} 11 12"});
  check_variants(long_killer("3x3:d:k:", 5).insert(100, "\n"),
                 {"3x3; rising diagonal; falling diagonal; killer cage{5} 11 12"});
  check_variants("3x3::k:1287:1287:\n" + sample,
                 {"!2 numbers, expected 81", description_of(sample)});
  check_variants(replaced(long_killer("3x3::k:", 5), "1287:2:", "1543:2:"),
                 {"!two different sums"});
}

TEST_CASE("compact jigsaws are read, and a pair or a wrong grid is none") {
  const std::string regions = "2x2; regions 0001201122312333";
  const std::string givens = "1..............4";
  for (const char* between : {"", " ", "\n", "\n\n"}) {
    check_variants(givens + between + jigsaw_labels, {regions + "; 11=1; 44=4"});
  }
  check_variants(joined(rows_of(givens, {}, 4)) + '\n' + joined(rows_of(jigsaw_labels, {}, 4)),
                 {regions + "; 11=1; 44=4"});
  check_variants("0001201122312333", {regions});
  check_note(jigsaw_labels, "regions of a jigsaw");
  check_variants(std::string(24, '.') +
                     "5"
                     "AAAABABBBBCCCDDCCDDDEEEEE",
                 {"1x5; regions 0000101111222332233344444; 55=5"});
  check_variants(givens + "AAABAABBCCDBCDDD", {"!the region at r1c1 has 5 cells"});
  check_variants("7" + givens.substr(1) + jigsaw_labels, {"!found '7' at r1c1"});

  // Labels that are digits must not go the way of plain lines, wherever they stand.
  std::string labels;
  for (int cell = 0; cell < 81; ++cell) {
    labels += static_cast<char>('0' + Shape{}.box_at((cell / 9 + 1) % 9, cell % 9));
  }
  CHECK(descriptions_of(joined(Lines(7, sample)) + labels)
            .back()
            .starts_with("3x3; regions 000111222000111222333"));
  check_reads(sample + solved, {sample + solved}, {.pair = true});
  std::string rows;
  for (int cell = 0; cell < 81; ++cell) rows += static_cast<char>('1' + cell / 9);
  check_reads(rows, {rows});
}

}  // namespace sudkit::test
