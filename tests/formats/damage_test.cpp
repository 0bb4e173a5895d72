// Text that could hold cells is answered, is an error, or is named in a note: whatever happens to
// one puzzle of a batch, it does not drop out in silence, and its neighbours stay as they were.

#include <algorithm>
#include <functional>

#include "formats/characters.hpp"
#include "formats/variants/lz_string.hpp"
#include "tests/support/variant_reading.hpp"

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

std::string as_iss(Line line, Line between) {
  std::string text = ".Shape~9x9" + between + ".AntiKing" + between + '.';
  for (int cell = 0; cell < 81; ++cell) {
    if (line[cell] == '.') continue;
    text +=
        "~R" + std::to_string(cell / 9 + 1) + 'C' + std::to_string(cell % 9 + 1) + '_' + line[cell];
  }
  return text;
}

std::string as_solo(Line line) {
  std::string text = "3x3x:";
  for (const char cell : line) {
    if (cell == '.') {
      text += 'a';
    } else {
      text += std::string(is_digit(text.back()) ? "_" : "") + cell;
    }
  }
  return text;
}

/// With `between_rows` after every ninth.
std::string cell_objects(Line line, Line between_rows) {
  std::string text;
  for (int cell = 0; cell < 81; ++cell) {
    text += cell == 0 ? "" : cell % 9 == 0 ? between_rows : ",";
    text += line[cell] == '.' ? "{}" : R"({"given":true,"value":)" + line.substr(cell, 1) + '}';
  }
  return text;
}

std::string as_fpuzzles(Line line) {
  return R"({"size":9,"grid":[[)" + cell_objects(line, "],[") + R"(]],"odd":[{"cell":"R1C1"}]})";
}

std::string as_sudokumaker(Line line) {
  return R"({"formatVersion":"1.5.0","puzzle":{"cells":[)" + cell_objects(line, ",") +
         R"(],"constraints":[{"type":13}]}})";
}

/// The line's givens in the first of the five grids.
std::string as_samurai(Line line, Line between_rows) {
  Lines board = rows_of(samurai_board('.', ' '), {}, 21);
  for (int row = 0; row < 9; ++row) board[row].replace(0, 9, line, row * 9, 9);
  const std::string text = replaced(joined(board, between_rows), " ", "");
  return text.substr(0, text.size() - between_rows.size());
}

std::string as_killer(Line line) {
  std::string text = short_killer;
  for (int cell = 0; cell < 81; ++cell) {
    if (line[cell] != '.') text[cell] = line[cell];
  }
  return text;
}

std::vector<BatchForm> variant_forms() {
  const auto link = [](Line line) {
    return "https://sudokupad.app/fpuzzles" + lz_compress(as_fpuzzles(line));
  };
  return {
      {"ISS lines", [](Line line) { return as_iss(line, ""); }},
      {"ISS text", [](Line line) { return as_iss(line, "\n"); }, "\n\n"},
      {"ISS in JSON", [](Line line) { return record(in_quotes(as_iss(line, ""))); }},
      {"short killers", as_killer},
      {"jigsaws",
       [](Line line) {
         return line + joined(Lines(3, "AAABBBCCC"), "") + joined(Lines(3, "DDDEEEFFF"), "") +
                joined(Lines(3, "GGGHHHIII"), "");
       }},
      {"Solo", as_solo},
      {"links", link},
      {"f-puzzles", as_fpuzzles},
      {"f-puzzles in an array", as_fpuzzles, ",\n", "[", "]"},
      {"SudokuMaker", as_sudokumaker},
      {"SudokuMaker in an array", as_sudokumaker, ",\n", "[", "]"},
      {"samurai lines", [](Line line) { return as_samurai(line, ""); }},
      {"samurai rows", [](Line line) { return as_samurai(line, "\n"); }, "\n\n"},
  };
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

/// Damages one of five puzzles at a time. A plain form must give the very lines that it was made
/// of.
void check_damage(const BatchForm& form, bool is_plain, int rounds) {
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
  const auto puzzles_in = [](const std::vector<Entry>& entries) {
    std::vector<Puzzle> puzzles;
    for (const Entry& entry : entries) {
      if (!entry.failed()) puzzles.push_back(entry.puzzle);
    }
    return puzzles;
  };
  if (is_plain) check_reads(batch_with(0, texts[0]), lines, options);
  const std::vector<Puzzle> whole = puzzles_in(entries_of(batch_with(0, texts[0]), options));
  REQUIRE_MESSAGE(whole.size() == lines.size(), form.name);

  for (int round = 0; round < rounds; ++round) {
    const int victim = random.below(static_cast<int>(lines.size()));
    const std::string text = damaged(texts[victim], random);
    const std::vector<Entry> entries = entries_of(batch_with(victim, text), options);
    const std::vector<Puzzle> read = puzzles_in(entries);
    const auto after = std::ssize(lines) - victim - 1;
    const bool keeps_neighbours = read.size() + 1 >= lines.size() &&
                                  std::equal(whole.begin(), whole.begin() + victim, read.begin()) &&
                                  std::equal(whole.end() - after, whole.end(), read.end() - after);
    const bool is_accounted_for =
        entries.size() >= lines.size() ||
        std::ranges::any_of(entries, [](const Entry& entry) { return !entry.note.empty(); });
    if (keeps_neighbours && is_accounted_for) continue;
    FAIL_CHECK(form.name << ", puzzle " << victim << " as\n"
                         << text << "\ngives\n"
                         << joined(descriptions_of(batch_with(victim, text), options)));
  }
}

}  // namespace

TEST_CASE("a damaged puzzle never drops out in silence, and never changes its neighbours") {
  const int rounds = is_thorough() ? 2000 : 100;
  const int variant_rounds = is_thorough() ? 1000 : 30;
  for (const BatchForm& form : batch_forms()) check_damage(form, true, rounds);
  for (const BatchForm& form : variant_forms()) check_damage(form, false, variant_rounds);
}

}  // namespace sudkit::test
