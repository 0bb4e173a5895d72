#include "programs/common/arguments.hpp"

#include <fmt/format.h>

#include <boost/program_options.hpp>

#include <algorithm>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

namespace po = boost::program_options;

std::string dashed(const std::string& name) { return (name.size() == 1 ? "-" : "--") + name; }

/// Takes a puzzle that begins with a dash for a blank before it is mistaken for an option.
std::vector<po::option> take_dashed_puzzle(std::vector<std::string>& words) {
  const std::string word = words.front();
  const auto is_cell = [](char c) { return c == '-' || is_digit(c) || is_upper(c); };
  if (word.size() < 16 || word[0] != '-' || !std::ranges::all_of(word, is_cell)) return {};
  words.erase(words.begin());
  return {po::option("", {word})};
}

std::string wrapped(std::string_view text, std::size_t indent) {
  constexpr std::size_t width = 80;
  std::string lines;
  std::size_t column = indent;
  for (const std::string_view word : split(text)) {
    if (column > indent) {
      const bool fits = column + 1 + word.size() <= width;
      lines += fits ? " " : "\n" + std::string(indent, ' ');
      column = fits ? column + 1 : indent;
    }
    lines += word;
    column += word.size();
  }
  return lines + '\n';
}

}  // namespace

std::string choices(std::span<const std::string_view> names) {
  std::string joined;
  for (const std::string_view name : names) {
    joined += (joined.empty() ? "" : "|") + std::string(name);
  }
  return joined;
}

std::string help_text(const Command& command) {
  constexpr std::size_t indent = 22;
  std::string text = fmt::format("Usage: {} {}\n\n{}\nOptions:\n", command.name, command.usage,
                                 wrapped(command.summary, 0));
  for (const Option& option : command.options) {
    const std::string head =
        "  " + dashed(option.name) + (option.value.empty() ? "" : " " + option.value);
    text += head.size() + 2 <= indent ? head + std::string(indent - head.size(), ' ')
                                      : head + '\n' + std::string(indent, ' ');
    text += wrapped(option.help, indent);
  }
  text += "\nExamples:\n";
  for (const std::string& example : command.examples) text += "  " + example + '\n';
  return text + "\nExit status:\n" +
         wrapped(
             "0 if all was answered; 1 if input could not be read or output could not be written; "
             "2 for wrong usage or a request that cannot be met; 3 if a time limit cut an answer "
             "short; 130 if interrupted. SIGTERM and SIGHUP end the run, after the answers so far. "
             "With -o, any end but 0 leaves FILE as it was, and the answers in FILE.partial.",
             0);
}

Arguments::Arguments(const Command& command, const std::vector<std::string>& words) {
  po::options_description description;
  for (const Option& option : command.options) {
    const std::string name = option.name == "help"     ? "help,h"
                             : option.name.size() == 1 ? "," + option.name
                                                       : option.name;
    if (option.value.empty()) {
      description.add_options()(name.c_str(), "");
    } else {
      description.add_options()(name.c_str(), po::value<std::string>(), "");
    }
  }
  try {
    // No abbreviations: a new option would break the scripts that used them.
    const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
    const po::parsed_options parsed = po::command_line_parser(words)
                                          .options(description)
                                          .style(style)
                                          .extra_style_parser(take_dashed_puzzle)
                                          .run();
    for (const po::option& option : parsed.options) {
      const std::string name(trim(option.string_key, "-"));
      const std::string value = option.value.empty() ? "" : option.value.front();
      if (name.empty()) {
        inputs_.push_back(value);
      } else if (has(name) &&
                 std::ranges::find(command.options, name, &Option::name)->takes_list()) {
        values_[name] += ',' + value;
      } else {
        values_[name] = value;
      }
    }
  } catch (const po::error& error) {
    throw UsageError(error.what());
  }
  for (const Option& option : command.options) {
    if (option.value.ends_with("FILE") && option.name != "o" && has(option.name)) {
      option_files_.push_back(values_.at(option.name));
    }
  }
}

std::vector<std::string> Arguments::files_to_read() const {
  std::vector<std::string> files = inputs_;
  files.insert(files.end(), option_files_.begin(), option_files_.end());
  return files;
}

std::optional<std::string> Arguments::text(const std::string& name) const {
  return has(name) ? std::optional(values_.at(name)) : std::nullopt;
}

std::optional<std::uint64_t> Arguments::integer(const std::string& name, std::uint64_t least,
                                                std::uint64_t most) const {
  if (!has(name)) return std::nullopt;
  const std::optional<std::uint64_t> value = parse_number<std::uint64_t>(values_.at(name));
  if (!value || *value < least || *value > most) {
    reject(name, fmt::format("a whole number from {} to {}", least, most));
  }
  return value;
}

std::optional<double> Arguments::real(const std::string& name, double least, double most) const {
  if (!has(name)) return std::nullopt;
  const std::optional<double> value = parse_number<double>(values_.at(name));
  if (!value || !(*value >= least && *value <= most)) {
    reject(name, fmt::format("a number from {} to {}", least, most));
  }
  return value;
}

std::size_t Arguments::choice_index(const std::string& name,
                                    std::span<const std::string_view> names) const {
  const auto found = std::ranges::find(names, values_.at(name));
  if (found == names.end()) reject(name, "one of " + choices(names));
  return found - names.begin();
}

void Arguments::forbid(const std::string& name, std::string_view why) const {
  if (has(name)) throw UsageError(fmt::format("{} {}", dashed(name), why));
}

void Arguments::reject(const std::string& name, std::string_view expected) const {
  throw UsageError(
      fmt::format("{} takes {}, not {}", dashed(name), expected, quoted_excerpt(values_.at(name))));
}

}  // namespace sudkit
