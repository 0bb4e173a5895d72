#include "formats/variants/iss_gatherer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "formats/characters.hpp"
#include "formats/text/line_scanner.hpp"
#include "formats/variants/iss_arguments.hpp"
#include "formats/variants/line_words.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit::reading {
namespace {

/// A given or a cage claims each of its cells, a jigsaw the regions, and any other statement
/// itself.
std::vector<std::string> claims_of(const Statements& statements) {
  std::vector<std::string> claims;
  for (const Statement& statement : statements) {
    if (statement.is_given()) {
      for (const std::string_view given : statement.arguments()) {
        const std::size_t digits = given.find('_');
        const bool is_single = digits == given.rfind('_');
        claims.push_back("~" + lower_case(is_single ? given.substr(0, digits) : given));
      }
    } else if (statement.name() == "Cage") {
      for (const std::string_view cell : statement.arguments()) {
        if (iss_spot(cell)) claims.push_back("Cage~" + lower_case(cell));
      }
    } else {
      claims.push_back(statement.name() == "Jigsaw" ? "Jigsaw" : statement.text);
    }
  }
  return claims;
}

/// With a single constraint or given, a line is taken for a part of a puzzle.
bool could_be_whole(const Statements& statements) {
  std::size_t parts = 0;
  for (const Statement& statement : statements) {
    parts += statement.is_given() ? statement.arguments().size() : 1;
  }
  return parts > 1;
}

/// One cell may be given twice on purpose, to try a digit there.
bool restates(const std::vector<std::string>& claims, const std::set<std::string>& earlier) {
  int weight = 0;
  for (const std::string& claim : claims) {
    const bool is_of_one_cell = claim.starts_with('~') || claim.starts_with("Cage~");
    if (earlier.contains(claim)) weight += is_of_one_cell ? 1 : 2;
  }
  return weight > 1;
}

}  // namespace

bool IssGatherer::is_continued_by(std::string_view line) const {
  if (!open_ || open_->after_gap) return false;
  line = without_comment(line);
  if (line.empty() || line == ".") return line == ".";
  if (line[0] == '.') {
    // Too short for a puzzle, it is a misspelt constraint, which must not pass for a title.
    return line.size() < min_side * min_side && is_letter(line[1]) && has_word(line) &&
           has_lower_case(line) && !has_iss_constraints(line);
  }
  if (is_comment(line)) return false;
  const std::string_view head = line.substr(0, line.find_first_of("~. \t"));
  const bool is_in_statement =
      head.size() < min_side * min_side && line.substr(head.size()).starts_with('~');
  return is_in_statement || open_->text.is_unfinished() ||
         iss_spot(head.substr(0, head.find('_'))) || (head.size() > 6 && is_iss_name(head));
}

void IssGatherer::add(std::string_view line, std::size_t number) {
  if (is_continued_by(line)) {
    if (make_room(line, number)) open_->text.append(without_comment(line), {number, 1});
    return;
  }
  std::vector<IssText> grids = split_iss_line(line, number);
  if (grids.size() == 1) {
    add_line(std::move(grids.front()), contains(" \t", line[0]));
    make_room(line, number);
    return;
  }
  finish();
  std::vector<RawGrid> read;
  for (IssText& grid : std::span(grids).first(std::min<std::size_t>(grids.size(), 3))) {
    read.push_back(grid_of_iss(std::move(grid), options_, depth_));
  }
  add_grids_of_line(std::move(read), options_, assembler_);
}

void IssGatherer::add_line(IssText line, bool is_indented) {
  const std::vector<std::string> claims = claims_of(line.statements);
  const bool is_whole = !is_indented && could_be_whole(line.statements);
  const bool has_shape_first = !line.statements.empty() && line.statements[0].name() == "Shape";
  std::string note;
  if (open_ && (!line.cells.empty() || !line.id.empty() ||
                (has_shape_first &&
                 (stated_side(open_->text.statements) != 0 || !open_->text.cells.empty())))) {
    finish();
  } else if (open_ && is_whole && open_->whole_lines > 0 &&
             (has_shape_first || restates(claims, open_->claims))) {
    finish();
    if (!std::exchange(has_noted_split_, true)) {
      note =
          "this line was read as a new puzzle, as is any other that states again what the one "
          "above has; indent it to add it to that one";
    }
  }
  if (open_) {
    std::ranges::move(line.statements, std::back_inserter(open_->text.statements));
  } else {
    open_ = {.text = std::move(line), .note = std::move(note)};
  }
  if (open_->bytes <= max_iss_bytes) open_->claims.insert(claims.begin(), claims.end());
  open_->whole_lines += is_whole ? 1 : 0;
}

/// Counts a line towards the open puzzle. False once that is too long.
bool IssGatherer::make_room(std::string_view line, std::size_t number) {
  if (std::exchange(open_->is_answered, false)) {
    open_->note =
        fmt::format("line {} came after this puzzle was answered; this answer heeds it", number);
  }
  open_->last_line = number;
  open_->after_gap = false;
  open_->bytes += line.size() + 1;
  if (open_->bytes <= max_iss_bytes) return true;
  std::erase_if(open_->text.statements,
                [](const Statement& each) { return each.name() != "Shape"; });
  open_->text.statements.resize(std::min<std::size_t>(open_->text.statements.size(), 1));
  return false;
}

void IssGatherer::add_gap() {
  if (open_) open_->after_gap = true;
}

void IssGatherer::pause() {
  // More of a puzzle that has several lines is likely to follow.
  if (open_ && (open_->after_gap || open_->last_line == open_->text.position.line)) answer();
}

void IssGatherer::finish() {
  if (open_) answer();
  open_.reset();
}

void IssGatherer::answer() {
  if (std::exchange(open_->is_answered, true)) return;
  if (open_->bytes > max_iss_bytes) {
    return assembler_.add_failure(open_->text.position,
                                  "this puzzle's ISS text is longer than the limit of 1 MB");
  }
  RawGrid grid = grid_of_iss(open_->text, options_, depth_);
  grid.add_note(open_->note);
  if (open_->whole_lines > 1) {
    grid.add_note(fmt::format(
        "lines {} to {} were read as one puzzle; if they are several, start each with .Shape",
        open_->text.position.line, open_->last_line));
  }
  assembler_.add_grid(std::move(grid));
}

}  // namespace sudkit::reading
