// Text that could hold cells is answered, is an error, or is named in a note: whatever happens to
// one puzzle of a batch, it does not drop out in silence, and its neighbours stay as they were.

#include <algorithm>
#include <cstdlib>
#include <functional>

#include "tests/support/reading.hpp"

namespace sudkit::test {
namespace {

using Line = const std::string&;

struct BatchForm {
  std::string name;
  std::function<std::string(Line)> write;
  std::string between = "\n";
  std::string before;
  std::string after = "\n";
  int grids = 1;
};

std::string rows(Line line, const RowStyle& style) {
  const std::string text = joined(rows_of(line, style));
  return text.substr(0, text.size() - 1);
}

std::string framed(Line line) {
  std::string text;
  write_puzzle(parse(line), {}, Format::grid, text);
  return text.substr(0, text.size() - 1);
}

std::string with_labels(Line line) {
  std::string text = ",0,1,2,3,4,5,6,7,8";
  int label = 0;
  for (Line row : rows_of(line, {",", "0"})) text += '\n' + std::to_string(label++) + ',' + row;
  return text;
}

std::string as_triples(Line line) {
  std::string text;
  for (int cell = 0; cell < 81; ++cell) {
    if (line[cell] != '.') {
      text += std::to_string(cell / 9 + 1) + ',' + std::to_string(cell % 9 + 1) + ',' + line[cell] +
              '\n';
    }
  }
  return text.substr(0, text.size() - 1);
}

std::string side_by_side(Line line) {
  const Lines halves = rows_of(line, {",", "0"});
  std::string text;
  for (int row = 0; row < 9; ++row) {
    text += (row == 0 ? "" : "\n") + halves[row] + ',' + halves[row + 9];
  }
  return text;
}

std::string record(Line value) {
  return R"({"id": 7, "puzzle": )" + value + R"(, "level": "easy"})";
}

std::vector<BatchForm> batch_forms() {
  return {
      {"lines", [](Line line) { return line; }},
      {"lines with ids", [](Line line) { return "a41f " + line + "  7.2"; }},
      {"lines with spaces", [](Line line) { return replaced(line, ".", " "); }},
      {"HoDoKu", [](Line line) { return ":0000:x:" + replaced(line, "5", "+5") + "::512:"; }},
      {"table", [](Line line) { return "7," + line + ",easy"; }, "\n", "id,puzzle,level\n"},
      {"rows", [](Line line) { return rows(line, {}); }, "\n\n"},
      {"titled rows",
       [](Line line) {
         return rows(line, {" ", "0"});
       },
       "\nGrid\n"},
      {"CSV",
       [](Line line) {
         return rows(line, {",", ""});
       },
       "\n\n"},
      {"labels", with_labels, "\n\n"},
      {"frames", framed, "\n\n"},
      {"frames with spaces", [](Line line) { return replaced(framed(line), ".", " "); }, "\n\n"},
      {"triples", as_triples, "\n\n"},
      {"LaTeX",
       [](Line line) {
         return "\\begin{array}{c}\n" + rows(line, {" & ", ".", "", "", " \\\\"}) +
                "\n\\end{array}";
       },
       "\n\n"},
      {"Python", [](Line line) { return "grid = " + nested(line, "0", ",\n        "); }},
      {"JSON Lines", [](Line line) { return record(in_quotes(line)); }},
      {"JSON Lines of lists", [](Line line) { return record(nested(line)); }},
      {"JSON strings", in_quotes, ", ", "[", "]"},
      {"JSON records", [](Line line) { return record(in_quotes(line)); }, ", ", "[", "]"},
      {"JSON records on lines", [](Line line) { return record(nested(line)); }, ",\n  ",
       "{\"all\": [\n  ", "\n]}"},
      {"JSON grids", [](Line line) { return nested(line); }, ",\n ", "[", "]"},
      {"XML", [](Line line) { return "<game data=" + in_quotes(line) + "/>"; }, "\n",
       "<opensudoku>\n", "\n</opensudoku>"},
      {"pairs on lines", [](Line line) { return line; }, "\n", "", "\n", 2},
      {"pairs side by side", side_by_side, "\n\n", "", "\n", 2},
  };
}

/// A slip of one character, a lost or doubled line, or a cut. None makes a comment.
std::string damaged(std::string text, Random& random) {
  constexpr std::string_view strays = "0159.xZ$ ,;:|+-\"'[]{}<>&\\";
  const char stray = strays[random.below(strays.size())];
  const std::size_t at = random.below(static_cast<int>(text.size()));
  const std::size_t start = text.rfind('\n', at) + 1;
  const std::size_t end = std::min(text.find('\n', start), text.size());
  const int kind = random.below(6);
  if (kind == 0) return text.erase(at, 1);
  if (kind == 1) return text.insert(at, 1, stray);
  if (kind == 2) return text.replace(at, 1, 1, stray);
  if (kind == 3 && end < text.size()) return text.erase(start, end + 1 - start);
  if (kind == 4 && end < text.size()) {
    return text.insert(start, text.substr(start, end + 1 - start));
  }
  return text.substr(0, text.size() / 3 + at * 2 / 3);
}

}  // namespace

TEST_CASE("a damaged puzzle never drops out in silence, and never changes its neighbours") {
  const int rounds = std::getenv("SUDKIT_THOROUGH") != nullptr ? 2000 : 100;
  for (const BatchForm& form : batch_forms()) {
    Random random(11);
    Lines lines;
    for (int index = 0; index < 5; ++index) {
      lines.push_back(to_line(random_puzzle(random, classic, 30 * form.grids, form.grids)));
    }
    Lines texts(lines.size());
    std::ranges::transform(lines, texts.begin(), form.write);
    const auto batch_with = [&](std::size_t victim, Line text) {
      std::string batch = form.before;
      for (std::size_t index = 0; index < texts.size(); ++index) {
        batch += (index == 0 ? "" : form.between) + (index == victim ? text : texts[index]);
      }
      return batch + form.after;
    };
    const ReadOptions options{.pair = form.grids == 2};
    check_reads(batch_with(0, texts[0]), lines, options);

    for (int round = 0; round < rounds; ++round) {
      const int victim = random.below(static_cast<int>(lines.size()));
      const std::string text = damaged(texts[victim], random);
      const std::vector<Entry> entries = entries_of(batch_with(victim, text), options);
      Lines read;
      for (const Entry& entry : entries) {
        if (!entry.failed()) read.push_back(to_line(entry.puzzle));
      }
      const auto after = std::ssize(lines) - victim - 1;
      const bool keeps_neighbours =
          read.size() + 1 >= lines.size() &&
          std::equal(lines.begin(), lines.begin() + victim, read.begin()) &&
          std::equal(lines.end() - after, lines.end(), read.end() - after);
      const bool is_accounted_for =
          entries.size() >= lines.size() ||
          std::ranges::any_of(entries, [](const Entry& entry) { return !entry.note.empty(); });
      if (keeps_neighbours && is_accounted_for) continue;
      FAIL_CHECK(form.name << ", puzzle " << victim << " as\n"
                           << text << "\ngives\n"
                           << joined(read_text(batch_with(victim, text), options)));
    }
  }
}

}  // namespace sudkit::test
