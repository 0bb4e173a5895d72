#include "formats/json/json_line.hpp"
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

TEST_CASE("a box that the format would lose gets a note") {
  CHECK(unrecorded_box_note({3, 2}, Format::line)
            .value_or("")
            .starts_with("--format line does not record the 3x2 box; read it back with --box 3x2"));
  CHECK(unrecorded_box_note({2, 6}, Format::csv));
  CHECK(!unrecorded_box_note({3, 2}, Format::grid));
  CHECK(!unrecorded_box_note({2, 3}, Format::line));
}

}  // namespace sudkit::test
