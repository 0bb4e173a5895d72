#include "formats/json/opening.hpp"

#include <algorithm>

#include "formats/characters.hpp"
#include "formats/text/line_scanner.hpp"
#include "formats/text/tidy.hpp"

namespace sudkit {
namespace {

constexpr std::string_view openers = "[{(";
constexpr std::size_t longest_prefix = 200;

enum class Evidence { none, weak, strong };

std::string_view skip(std::string_view text, std::string_view characters) {
  return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

bool is_over(std::string_view text) {
  return text.empty() || text[0] == '#' || text[0] == '%' || text.starts_with("//");
}

std::string_view leading_name(std::string_view text) {
  const auto is_part = [](char c) { return is_alphanumeric(c) || c == '_' || c == '.'; };
  return {text.begin(), std::ranges::find_if_not(text, is_part)};
}

/// `[5, 3, 0, 0]`, but not `[5, 3] [0, 0]` or `(1 of 20 in a set)`.
bool is_list_of_cells(std::string_view inside, bool ends_line) {
  const std::size_t end = std::min(inside.find_first_of("[]{}()|#%"), inside.size());
  const std::vector<std::string_view> words = split(inside.substr(0, end), " \t,;");
  const auto cells = std::ranges::count_if(words, [](std::string_view word) {
    return word.size() == 1 || is_blank_word(word) || parse_number<double>(word);
  });
  if (std::ssize(words) < min_side || 4 * cells < 3 * std::ssize(words)) return false;
  const std::string_view rest = inside.substr(end);
  if (!rest.empty() && contains("[{(|", rest[0])) return false;
  return std::ssize(words) > max_side || (ends_line && is_over(skip(rest, "]}) \t,;.\"'")));
}

/// `text` starts with a bracket.
Evidence evidence_of_data(std::string_view text, bool ends_line) {
  const std::string_view inside = skip(text.substr(1), " \t");
  if (is_over(inside)) return ends_line ? Evidence::weak : Evidence::none;
  if (text.starts_with("[|") && text.find("|]") < text.find_first_of(",;")) {
    return Evidence::none;  // a frame
  }
  if (contains(openers, inside[0]) || text.starts_with("[|")) {
    const std::string_view first = skip(inside, "[{(| \t");
    return (is_over(first) ? ends_line : starts_like_data(first)) ? Evidence::strong
                                                                  : Evidence::none;
  }
  if (contains("\"'", inside[0])) {
    const bool is_closed = inside.find(inside[0], 1) != inside.npos || !ends_line || text[0] == '{';
    return is_closed && !inside.starts_with(std::string(3, inside[0])) ? Evidence::strong
                                                                       : Evidence::none;
  }
  const std::string_view name = leading_name(inside);
  const std::string_view after = skip(inside.substr(name.size()), " ");
  if (!name.empty() && is_letter(name[0]) && !after.empty()) {
    if (text[0] == '{' && contains(":=", after[0])) return Evidence::strong;
    if (text[0] == '[' && after[0] == '(' && name.size() > 1) return Evidence::weak;
  }
  return is_list_of_cells(inside, ends_line) ? Evidence::weak : Evidence::none;
}

/// Whether what stands before the bracket could be code, and holds no cells of its own.
bool is_code(const std::string& prefix, Evidence evidence, const FoldedOptions& options) {
  const std::string_view text = trim(prefix);
  if (text.empty()) return true;
  if (contains(text, '|') || contains(text, '#') || contains(text, '\\') || is_comment(text)) {
    return false;
  }
  const bool leads_on = contains("=(:,'\"-", text.back()) || is_letter(prefix.back()) ||
                        prefix.back() == '!' || text.ends_with("return") || text.ends_with("[]");
  if (evidence != Evidence::strong && !leads_on) return false;
  const ScannedLine scanned = scan_line(text, options);
  return scanned.kind != ScannedLine::Kind::cells ||
         (scanned.filled() < min_side * min_side &&
          (!scanned.separated || contains(text, '=') || contains(text, '(')));
}

}  // namespace

bool starts_like_data(std::string_view text) {
  if (is_over(text) || !is_letter(text[0])) return true;
  const std::string_view name = leading_name(text);
  const std::string_view after = skip(text.substr(name.size()), " ");
  return name.size() == 1 || name == "new" || is_blank_word(name) ||
         (!after.empty() && contains(":(,", after[0])) || after.starts_with("![");
}

std::optional<Opening> find_opening(const Piece& piece, const FoldedOptions& options) {
  const std::string_view line = piece.text;
  const std::string_view start =
      line.substr(0, line.size() - skip(line, " \t").size() + longest_prefix);
  for (std::size_t at = std::min({start.find('['), start.find('{'), start.find('(')});
       at < start.size(); ++at) {
    if (start[at] != '[' && start[at] != '{' && start[at] != '(') continue;
    const Evidence evidence = evidence_of_data(line.substr(at), piece.ends_line);
    if (evidence == Evidence::none) continue;
    std::string prefix;
    options.fold(line.substr(0, at), prefix);
    const std::string_view inside = skip(line.substr(at), "[{(| \t");
    if (!is_code(prefix, evidence, options) ||
        (trim(prefix).ends_with(':') && trim(line.substr(at)) == "(")) {
      break;
    }

    Opening opening{.offset = at, .is_bare = is_over(inside)};
    const std::size_t assignment = prefix.find_last_of("=:<");
    if (assignment != prefix.npos) opening.name = trim(prefix.substr(0, assignment), " \t\"',");
    if (std::ranges::any_of(prefix, is_letter)) opening.head = "=";
    for (const char c :
         line.substr(at, std::min(line.size() - at - inside.size(), longest_prefix))) {
      if (c != ' ' && c != '\t') opening.head += c;
    }
    return opening;
  }
  return std::nullopt;
}

}  // namespace sudkit
