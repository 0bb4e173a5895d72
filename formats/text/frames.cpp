#include "formats/text/frames.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

using Tokens = std::vector<std::string_view>;

struct Frame {
  std::string_view left;
  Tokens boxes;
  std::string_view right;

  std::size_t width() const { return boxes.front().size(); }
  bool is_even() const {
    return std::ranges::all_of(boxes, [&](auto box) { return box.size() == width(); });
  }
};

/// If the line has two boxes or more between bars.
std::optional<Frame> frame_of(std::string_view line) {
  const std::size_t first = line.find('|');
  if (first == line.npos) return std::nullopt;
  const std::size_t last = line.rfind('|');
  Frame frame{line.substr(0, first), split(line.substr(first, last - first), "|"),
              line.substr(last + 1)};
  return frame.boxes.size() >= 2 ? std::optional(frame) : std::nullopt;
}

bool has_long_word(std::string_view text) {
  return std::ranges::any_of(split(text), [](std::string_view word) { return word.size() >= 16; });
}

/// Beside a box of several cells, one short word cannot be another box.
bool is_label(std::string_view text, const Frame& frame, bool is_closed) {
  text = trim(text);
  if (text.empty() || text.size() > 3 || !std::ranges::all_of(text, is_alphanumeric)) return false;
  const std::string_view box = frame.boxes.front();
  if (!contains(box, ' ')) return text.size() == 1 && box.size() >= 3 && frame.is_even();
  return split(box).size() >= 2 || (is_closed && frame.is_even() && box.size() >= 5);
}

bool is_side_text(const Frame& frame) {
  const bool has_letters = std::ranges::any_of(frame.boxes, has_word);
  return has_word(frame.right) && !has_long_word(frame.right) &&
         (!has_letters || frame.right.starts_with("  ")) &&
         (frame.is_even() || split(frame.boxes[0]).size() == split(frame.boxes[1]).size());
}

/// "+---+---+   Keys".
void remove_text_beside_rule(std::string& line) {
  const std::size_t start = line.find_first_not_of(' ');
  const std::size_t end = line.find_first_not_of("+-=*|:.'", start);
  if (end == line.npos || end - start < 7 || line[end] != ' ') return;
  const std::string_view rule = std::string_view(line).substr(start, end - start);
  const std::string_view rest = std::string_view(line).substr(end);
  const bool is_rule =
      2 * std::ranges::count_if(rule, [](char c) { return contains("-=", c); }) > std::ssize(rule);
  const bool has_corners = contains(rule, '+') || contains(rule, '|') || rest.starts_with("  ");
  if (is_rule && has_corners && has_word(rest) && !has_long_word(rest)) line.resize(end);
}

/// Gives outer bars to "5 3   |   7   |", so that its spaces can be read as blanks.
void close_frame(std::string& line) {
  constexpr std::size_t box = 8;
  const std::size_t bar = line.find('|');
  if ((bar != box - 1 && bar != box - 2) || line.rfind('|') != bar + box ||
      line.find_first_not_of("123456789 |") != line.npos ||
      line.find_last_not_of(' ') > bar + 2 * box - 2) {
    return;
  }
  // A row that only ends early may as well be cut short.
  const bool has_hole =
      line.size() >= bar + 2 * box - 1 || std::ranges::count_if(line, is_digit) < 7;
  if (!has_hole || line.find("   ") == line.npos) return;
  line.resize(bar + 2 * box, ' ');
  line = (bar == box - 1 ? "|" : "| ") + line + '|';
}

/// Whether nothing of the box is lost in its cells and, if `are_apart`, no word is cut in two.
bool holds_all_of(std::string_view box, std::span<const std::string_view> cells, bool are_apart) {
  std::ptrdiff_t characters = std::ranges::count(box, ' ');
  std::ptrdiff_t words = 0;
  for (const std::string_view cell : cells) {
    characters += std::ssize(cell);
    words += cell.empty() ? 0 : 1;
  }
  return characters == std::ssize(box) && (!are_apart || words == std::ssize(split(box)));
}

/// The cells of every box, if each word has a place of its own among `cells` evenly spaced ones.
std::optional<Tokens> place_cells(const Frame& frame, std::size_t cells, std::size_t pitch) {
  const std::size_t side = cells * frame.boxes.size();
  if (frame.width() + 1 < cells * pitch || frame.width() > cells * pitch + (pitch == 1 ? 2 : 1) ||
      side > max_side) {
    return std::nullopt;
  }
  const std::size_t margin = pitch == 1 ? (frame.width() - std::min(cells, frame.width())) / 2 : 0;
  if (pitch == 1 && frame.width() != cells + 2 * margin) return std::nullopt;
  Tokens placed;
  std::optional<std::size_t> phase;
  for (const std::string_view box : frame.boxes) {
    for (std::size_t cell = 0; cell < cells; ++cell) {
      const std::string_view slot = box.substr(margin + cell * pitch, pitch);
      const std::string_view word = trim(slot);
      placed.push_back(word.empty() ? slot.substr(0, 0) : word);
      if (word.empty()) continue;
      const std::size_t end = word.data() + word.size() - slot.data();
      if (word.size() > (side > 9 ? 2 : 1) || end != phase.value_or(end)) return std::nullopt;
      // Without padding, the first cell stands against the bar, or one space from it.
      if (frame.width() < cells * pitch && end != (pitch + 1) / 2) return std::nullopt;
      phase = end;
    }
    if (!holds_all_of(box, std::span(placed).last(cells), pitch > 1)) return std::nullopt;
  }
  return placed;
}

/// As many boxes as cells in a box is the rule, and a space between two cells the habit.
std::optional<Tokens> likeliest_placing(const Frame& frame) {
  const std::size_t boxes = frame.boxes.size();
  std::vector<std::pair<std::size_t, std::size_t>> spacings;
  if (boxes > 2) spacings = {{boxes, 2}, {boxes, 3}, {boxes, 4}};
  for (const std::size_t pitch : {2, 3, 4, 1}) {
    if (pitch == 1 && boxes > 2) spacings.emplace_back(boxes, 1);
    for (std::size_t cells = std::max<std::size_t>(2, boxes - 1); cells <= boxes + 2; ++cells) {
      spacings.emplace_back(cells, pitch);
    }
  }
  for (const auto& [cells, pitch] : spacings) {
    if (pitch > 1 && frame.width() < 5) continue;
    if (std::optional<Tokens> placed = place_cells(frame, cells, pitch)) return placed;
  }
  return std::nullopt;
}

/// Whether the row reads as well as a whole one, with no blank in it.
bool is_full_row(const Frame& frame) {
  const std::size_t cells = split(frame.boxes.front()).size();
  const int side = static_cast<int>(cells * frame.boxes.size());
  for (const std::string_view box : frame.boxes) {
    const Tokens words = split(box);
    const auto is_beyond = [&](auto word) { return parse_number<int>(word).value_or(0) > side; };
    if (words.size() != cells || std::ranges::any_of(words, is_beyond)) return false;
  }
  if (cells >= std::max<std::size_t>(3, frame.boxes.size())) return true;
  return cells >= 2 && std::ranges::any_of(std::array{2, 3, 4}, [&](std::size_t pitch) {
           return place_cells(frame, cells, pitch).has_value();
         });
}

}  // namespace

void tidy_frame(std::string& line) {
  if (line.find('!') != line.npos && line.find('#') == line.npos) {
    std::ranges::replace(line, '!', '|');
  }
  remove_text_beside_rule(line);
  close_frame(line);
  const std::optional<Frame> frame = frame_of(line);
  if (!frame) return;
  const bool has_side_text = is_side_text(*frame);
  const bool has_label = is_label(
      frame->left, *frame,
      has_side_text || trim(frame->right).empty() || trim(frame->right) == trim(frame->left));
  if (!has_label && !trim(frame->left).empty()) return;
  const bool has_right_label = is_label(frame->right, *frame, true) &&
                               (trim(frame->right) == trim(frame->left) || frame->boxes.size() > 2);
  if (has_side_text || has_right_label) line.resize(line.size() - frame->right.size());
  if (has_label) line.replace(0, frame->left.size(), frame->left.size(), ' ');
}

bool read_frame_with_spaces(std::string_view line, ScannedLine& scanned) {
  const auto belongs = [](char c) { return c == '|' || c == ' ' || is_symbol(c); };
  if (!trim(line).starts_with('|') || !trim(line).ends_with('|') || !contains(trim(line), ' ') ||
      !std::ranges::all_of(line, belongs)) {
    return false;
  }
  const std::optional<Frame> frame = frame_of(line);
  // With four bars and more, "| 5 |   | 3 |" has one after every cell.
  if (!frame || !frame->is_even() || (frame->boxes.size() >= 4 && frame->width() < 7) ||
      is_full_row(*frame)) {
    return false;
  }
  std::optional<Tokens> cells = likeliest_placing(*frame);
  // 0 or X may be a symbol among letters. Otherwise the blanks are written, and spaces are none.
  const bool has_letters =
      std::ranges::any_of(line, [](char c) { return is_letter(c) && to_lower(c) != 'x'; });
  const auto is_blank = [](std::string_view cell) {
    return cell == "0" || lower_case(cell) == "x";
  };
  if (!cells || std::ranges::none_of(*cells, &std::string_view::empty) ||
      std::ranges::count_if(*cells, is_blank) > (cells->size() > 9 && has_letters ? 1 : 0)) {
    return false;
  }
  scanned.framed_width = static_cast<int>(cells->size() / frame->boxes.size());
  scanned.set_cells(std::move(*cells));
  return true;
}

int framed_width(std::string_view line, const std::vector<std::string_view>& cells) {
  std::vector<int> groups{1};
  for (std::size_t index = 1; index < cells.size(); ++index) {
    const std::string_view between = line.substr(cells[index - 1].data() - line.data(),
                                                 cells[index].data() - cells[index - 1].data());
    if (contains(between, '|')) groups.push_back(0);
    ++groups.back();
  }
  if (groups.front() == groups.back() + 1) --groups.front();  // a label
  const bool even = std::ranges::count(groups, groups.front()) == std::ssize(groups);
  return even && groups.size() > 1 && groups.front() > 1 ? groups.front() : 0;
}

}  // namespace sudkit
