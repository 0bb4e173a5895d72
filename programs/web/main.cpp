#include <fmt/format.h>

#include "programs/common/inputs.hpp"
#include "programs/web/answers/sketch.hpp"
#include "programs/web/browser.hpp"
#include "programs/web/server.hpp"

namespace sudkit::web {
namespace {

/// The first puzzle of the input, or else a blank one. Nothing if the input cannot be read.
std::optional<Sketch> first_sketch(Program& program) {
  const CommonOptions& options = program.options();
  Entry entry;
  if (program.arguments().inputs().empty()) {
    entry.puzzle = Puzzle::blank(options.blank_rules());
    entry.symbols = options.read.symbols.empty() ? Symbols::compact(entry.puzzle.side())
                                                 : Symbols{options.read.symbols};
    return Sketch::of(entry);
  }
  EntryStream entries(inputs_of(program), options.read);
  if (!entries.wait_for_next(entry, program.supervisor()) || !report_reading(program, entry)) {
    return std::nullopt;
  }
  if (Entry next; entries.wait_for_next(next, program.supervisor())) {
    program.note(
        next.locate("note: the page opens only the first puzzle; drop the file on it "
                    "to go through them all"));
  }
  return Sketch::of(entry);
}

void run_web_command(Program& program) {
  const Arguments& arguments = program.arguments();
  const CommonOptions& options = program.options();
  arguments.forbid("o", "has no use here, as the page exports its puzzles");
  const std::optional<int> port = arguments.integer("port", 0, 65535);
  const std::optional<Sketch> sketch = first_sketch(program);
  if (!sketch) return;

  serve(port, {options.timeout, options.threads, options.seed}, [&](const std::string& root) {
    const std::string address = root + sketch->fragment();
    std::string line;
    if (options.json) JsonLine(line).text("address", address).finish();
    program.write(options.json ? line : address + '\n');
    program.flush();
    if (!arguments.has("no-browser") && !open_in_browser(address)) {
      program.tell("found no way to start a browser; please open that address in one");
    }
  });
}

}  // namespace
}  // namespace sudkit::web

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sudweb",
      "[OPTION]... [INPUT]",
      "Serve a page on which the count of solutions follows every edit, print its address, and "
      "open it in the browser. Only this machine can reach it. It runs until Ctrl-C. The page "
      "starts empty, or with the first puzzle of INPUT: a file, - for standard input, or a "
      "one-line puzzle.",
      {{"port", "N",
        fmt::format("Listen on this port of 127.0.0.1; 0 for any free one. Default: {}, or any if "
                    "that is taken.",
                    web::usual_port)},
       {"no-browser", "", "Only print the address."}},
      {"sudweb", "sudweb --pair puzzles/pair.csv", "sudweb --port 0 --no-browser --timeout 600"}};
  return Program::run(command, {argv + 1, argv + argc}, web::run_web_command);
}
