#include "programs/common/inputs.hpp"

#include <unistd.h>

#include <algorithm>
#include <vector>

#include "formats/characters.hpp"
#include "formats/text/resemblance.hpp"
#include "formats/unicode.hpp"
#include "formats/variants/variant_lines.hpp"

namespace sudkit {
namespace {

/// A missing file should be reported as missing, and a mistyped puzzle as mistyped.
bool is_puzzle(const std::string& argument) {
  const bool states_rules = reading::is_variant_line(argument) || argument.starts_with("{\"") ||
                            argument.starts_with("[{") || argument.starts_with("https://") ||
                            contains(argument, '\n');
  if (states_rules) return ::access(argument.c_str(), F_OK) != 0;
  if (argument.size() < 15 || contains(argument, '/') || ::access(argument.c_str(), F_OK) == 0) {
    return false;
  }
  const bool mostly_cells = 2 * std::ranges::count_if(argument,
                                                      [](char c) {
                                                        return is_digit(c) || is_blank_mark(c) ||
                                                               !is_ascii(c) || contains("[],", c);
                                                      }) >
                            std::ssize(argument);
  const std::size_t dot = argument.rfind('.');
  const bool has_extension = dot != std::string::npos && dot + 3 < argument.size() &&
                             std::ranges::all_of(argument.substr(dot + 1), is_lower);
  return argument.size() >= 80 ||
         (!has_extension && (mostly_cells || resembles_cells(argument, "")));
}

}  // namespace

Input::Input(std::string argument) : argument_(std::move(argument)), name_(argument_) {
  if (argument_ == "-") {
    kind_ = Kind::standard_input;
    name_ = "<stdin>";
  } else if (is_puzzle(argument_)) {
    kind_ = Kind::puzzle;
    name_ = "<argument>";
  }
}

Source Input::open() const {
  if (kind_ == Kind::standard_input) return Source::standard_input();
  return kind_ == Kind::puzzle ? Source::text(argument_) : Source::file(argument_);
}

bool reads_from_terminal() { return ::isatty(STDIN_FILENO) != 0; }

std::vector<Input> inputs_of(Program& program) {
  const std::vector<std::string>& arguments = program.arguments().inputs();
  if (!arguments.empty()) return {arguments.begin(), arguments.end()};
  if (reads_from_terminal()) {
    program.tell("reading from the terminal; end with Ctrl-D, or see --help");
  }
  return {Input("-")};
}

bool report_reading(Program& program, const Entry& entry) {
  if (!entry.note.empty()) program.note(entry.locate("note: " + entry.note));
  if (!entry.failed()) return true;
  program.note(entry.locate(entry.error));
  program.record(Exit::unreadable);
  return false;
}

PuzzleReader::Status EntryStream::next(Entry& entry, PuzzleReader::Patience patience) {
  while (true) {
    const PuzzleReader::Status status = reader_.next(entry, patience);
    if (status != PuzzleReader::Status::end || next_input_ == inputs_.size()) return status;
    const Input& input = inputs_[next_input_++];
    reader_.open(input.open(), input.name(), next_input_ < inputs_.size());
  }
}

bool EntryStream::wait_for_next(Entry& entry, const Supervisor& supervisor) {
  while (!supervisor.is_interrupted()) {
    const PuzzleReader::Status status = next(entry, PuzzleReader::Patience::brief);
    if (status != PuzzleReader::Status::waiting) return status == PuzzleReader::Status::entry;
  }
  return false;
}

}  // namespace sudkit
