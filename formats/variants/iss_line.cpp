#include "formats/variants/iss_line.hpp"

#include <algorithm>
#include <utility>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/variants/iss_arguments.hpp"
#include "formats/variants/line_words.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit::reading {
namespace {

constexpr std::string_view iss_padding = " \t,;\"";

/// `text` follows a dot. Cells may be letters too, but they have no `~` and come in one case.
bool begins_constraint(std::string_view text) {
  const std::string_view name(text.begin(), std::ranges::find_if_not(text, is_letter));
  const std::string_view rest = text.substr(name.size());
  if (rest.starts_with('~')) return true;
  // A misspelt name counts too, or its rule would be passed over as a title.
  const std::string_view word = text.substr(0, text.find_first_of(". \t,;\""));
  const auto is_in_name = [](char c) { return is_alphanumeric(c) || c == '-' || c == '_'; };
  if (word.size() < 4 || !std::ranges::all_of(word, is_in_name)) return false;
  const bool is_like_name = is_upper(word[0]) && word.size() < 30 &&
                            (std::ranges::all_of(word.substr(1, 3), is_lower) ||
                             2 * std::ranges::count_if(word, is_lower) > std::ssize(word));
  return is_like_name || (word.size() > 6 && is_iss_name(word));
}

/// The dot before the first constraint.
std::size_t find_constraint(std::string_view text) {
  for (std::size_t dot = text.find('.'); dot != text.npos; dot = text.find('.', dot + 1)) {
    if (begins_constraint(text.substr(dot + 1))) return dot;
  }
  return std::string_view::npos;
}

}  // namespace

void IssText::append(std::string_view text, Position start) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '.' && (statements.empty() || !statements.back().text.empty())) {
      statements.emplace_back();
    }
    if (text[at] == '.') {
      statements.back().position = {start.line, start.column + at};
    } else if (text[at] != ' ' && text[at] != '\t') {
      (statements.empty() ? cells : statements.back().text) += text[at];
    }
  }
}

bool IssText::is_unfinished() const {
  if (statements.empty()) return false;
  const Statement& last = statements.back();
  if (last.name() != "Jigsaw") {
    return last.text.ends_with('~') && !is_one_of("XSum Skyscraper", last.name());
  }
  const int side = std::clamp(stated_side(statements), 0, max_side);
  const std::size_t labels = last.text.size() - last.text.rfind('~') - 1;
  return cells.empty() && std::cmp_less(labels, side == 0 ? 81 : side * side);
}

bool has_iss_constraints(std::string_view line) {
  const std::size_t tilde = line.find('~');
  if (tilde == line.npos && !has_lower_case(line)) return false;
  const std::size_t dot = std::min(find_constraint(line), line.size());
  const std::string_view name = line.substr(dot, line.find_first_of("~. \t", dot + 1) - dot);
  const bool is_known = !name.empty() && is_iss_name(name.substr(1));
  const std::vector<std::string_view> before = split(line.substr(0, dot), iss_padding);
  if (tilde != line.npos) {
    const auto is_cell = [](std::string_view word) { return iss_spot(word).has_value(); };
    return is_known || (before.empty() && has_word(name)) ||
           std::ranges::any_of(split(line.substr(tilde), "~._ \t"), is_cell);
  }
  // Prose may have a dot before a capital too, but not at its start or after a grid.
  const bool follows_grid = !before.empty() && before.size() <= 2 &&
                            is_word_of_cells(before.back()) && !has_lower_case(before.back());
  return !name.empty() && (before.empty() || follows_grid || (is_known && before.size() == 1));
}

std::vector<IssText> split_iss_line(std::string_view line, std::size_t number) {
  const std::vector<std::string_view> words = split(without_comment(line), iss_padding);
  const bool has_id = words.size() > 1 && is_id_word(words[0]) && !is_iss_name(words[0]);
  std::vector<IssText> grids;
  for (const std::string_view word : std::span(words).subspan(has_id ? 1 : 0)) {
    const Position start{number, static_cast<std::size_t>(word.data() - line.data()) + 1};
    const std::string_view head = word.substr(0, find_constraint(word));
    const bool follows_whole =
        !grids.empty() && !grids.back().statements.empty() && !grids.back().is_unfinished();
    if (follows_whole && head == word && is_word_of_cells(word) && is_solution_word(word)) continue;
    const bool has_cells = is_word_of_cells(head);
    const bool is_next =
        follows_whole &&
        (has_cells || (word.starts_with(".Shape") && stated_side(grids.back().statements) != 0));
    if (grids.empty() || is_next) grids.push_back({start});
    // The dots among cells are blanks.
    IssText& grid = grids.back();
    const std::size_t cells =
        grid.statements.empty() && (has_cells || !word.starts_with('.')) ? head.size() : 0;
    grid.cells += word.substr(0, cells);
    grid.append(word.substr(cells), {number, start.column + cells});
  }
  if (has_id) grids.front().id = trim(words[0], ":");
  return grids;
}

RawGrid grid_of_iss(IssText text, const FoldedOptions& options, int depth) {
  std::erase_if(text.statements, [](const Statement& statement) { return statement.text.empty(); });
  const bool is_section = text.cells.empty();
  RawGrid grid = variant_grid(
      text.position, is_section ? RawGrid::Form::section : RawGrid::Form::variant, [&] {
        if (contains(text.cells, '~')) {
          throw Refusal("found " + quoted_excerpt(text.cells) +
                        ", expected a constraint that starts with a dot");
        }
        std::optional<Draft> cells;
        if (!is_section) cells = draft_in_text(text.cells, text.position, options, depth);
        return read_iss(text.statements, std::move(cells), options.shape.value_or(Shape{}));
      });
  grid.id = std::move(text.id);
  if (is_section) grid.statements = std::make_shared<const Statements>(std::move(text.statements));
  return grid;
}

}  // namespace sudkit::reading
