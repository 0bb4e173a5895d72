#include "formats/json/value_tree.hpp"
#include "tests/support/gzipped.hpp"
#include "tests/support/reading.hpp"

namespace sudkit::test {
namespace {

std::string utf16(const std::u16string& text) {
  std::string bytes = "\xFF\xFE";
  for (const char16_t unit : text) {
    bytes += {static_cast<char>(unit & 0xFF), static_cast<char>(unit >> 8)};
  }
  return bytes;
}

std::string game(const std::string& puzzle) {
  return "<game data=" + in_quotes(replaced(puzzle, ".", "0")) + "/>";
}

}  // namespace

TEST_CASE("gzip is expanded, whatever it holds") {
  check_reads(gzipped(sample + '\n') + gzipped(nested(other_sample)) + std::string(9, '\0'),
              {sample, other_sample});
  check_reads(gzipped(utf16({sample.begin(), sample.end()})));
  CHECK(read_text(gzipped(joined(Lines(5000, sample)))) == Lines(5000, sample));
}

TEST_CASE("faulty gzip is an error after the puzzles that it still gives") {
  std::string packed = gzipped(sample + '\n');
  check_entries(packed.substr(0, packed.size() - 2),
                {sample, "!2:1: the gzip data ends before it is complete"});
  packed[packed.size() - 6] ^= 1;
  check_entries(packed, {sample, "!the gzip data is damaged"});
  const std::string spaces = gzipped(std::string(max_line_bytes, ' '));
  check_entries(gzipped("[" + in_quotes(sample) + ',') + joined(Lines(10'000, spaces), ""),
                {sample, "!never closed", "!more than the limit of 16 MB"});
}

TEST_CASE("UTF-16 keeps its surrogate pairs, and a broken one spoils only its line") {
  CHECK(entries_of(utf16(u"{\"id\":\"🍎\",\"puzzle\":\"1.3.....2......4\"}")).front().id == "🍎");
  check_reads(utf16(u"Title " + std::u16string(1, 0xD800) + u"\n1.3.....2......4"),
              {"1.3.....2......4"});
}

TEST_CASE("a binary file is named") {
  using std::operator""s;
  check_entries("PK\3\4\24\0\0\0xl/workbook.xml"s,
                {"!this is an Excel workbook (xlsx), not text; save the sheet as CSV"});
  check_entries("PK\3\4\24\0mimetypeapplication/vnd.oasis.opendocument.spreadsheet"s, {"!(ods)"});
  check_entries("PAR1\25\0\25"s,
                {"!a Parquet file, not text; export the table as CSV or JSON Lines"});
}

TEST_CASE("XML is read from its own bytes, and every document to its end") {
  const std::string document =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?><opensudoku><folder name=\"“a” ＜b\">" +
      game(sample) + "</folder></opensudoku>";
  check_reads(document + document + "\n<!-- " + game(solved) + " -->\n" + document + other_sample,
              {sample, sample, sample, other_sample});
  check_reads("<opensudoku><!-- " + joined(Lines(9000, "a > b")) + "-->" + game(sample) +
              "</opensudoku>");
  CHECK(read_text("<opensudoku>" + joined(Lines(12'000, game(sample)), "") + "</opensudoku>") ==
        Lines(12'000, sample));
  check_reads("<?xml version='1.0'?><set><item><puzzle>" + sample + "</puzzle><solution>" + solved +
              "</solution></item></set>");
  check_entries("<opensudoku>" + game(sample) + document,
                {sample, "!ends before it is complete", sample});
  check_entries(
      "<opensudoku>" + game(sample) + "<game data='1" + game(other_sample) + "</opensudoku>",
      {sample, "!malformed", other_sample});
  check_entries("<opensudoku>" + joined(Lines(1000, "<a>"), "") + document,
                {"!nested deeper than the limit of 64", sample});
}

}  // namespace sudkit::test
