#include "programs/common/program.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <optional>

#include "engine/run/parallel.hpp"
#include "engine/run/random.hpp"
#include "engine/run/simd.hpp"
#include "engine/run/thread_start.hpp"
#include "engine/sat/session.hpp"
#include "programs/common/signals.hpp"

namespace sudkit {
namespace {

void choose_simd_level() {
  const char* wanted = std::getenv("SUDKIT_SIMD");
  if (wanted == nullptr || *wanted == '\0') return;
  std::vector<std::string_view> names;
  for (const SimdLevel level : simd_levels()) {
    if (name_of(level) == wanted) return set_simd_level(level);
    names.push_back(name_of(level));
  }
  throw UsageError(
      fmt::format("SUDKIT_SIMD is {}, but this machine has only {}", wanted, choices(names)));
}

void add_shared_options(Command& command) {
  std::vector<Option>& options = command.options;
  const auto add = [&](const std::vector<Option>& more) {
    options.insert(options.end(), more.begin(), more.end());
  };
  if (std::ranges::count(options, "format", &Option::name) > 0) add(page_option_table());
  add(CommonOptions::table(command.makes_puzzles));
}

std::string version_text(std::string_view name) {
  return fmt::format("{} (sudkit) {}\nCryptoMiniSat {}\nSIMD level: {}\n", name, SUDKIT_VERSION,
                     sat_solver_version(), name_of(simd_level()));
}

}  // namespace

Program::Program(const Command& command, const Arguments& arguments)
    : name_(command.name),
      arguments_(arguments),
      options_(arguments, command.makes_puzzles),
      supervisor_(options_.timeout, &stop_requested()),
      output_(options_.output, arguments.files_to_read()) {}

int Program::run(Command command, const std::vector<std::string>& words, const Body& body) {
  Console console;
  Exit exit = Exit::unreadable;
  try {
    add_shared_options(command);
    const Arguments arguments(command, words);
    choose_simd_level();
    handle_signals();
    if (arguments.has("help") || arguments.has("version")) {
      Output().write(arguments.has("help") ? help_text(command) : version_text(command.name));
      return exit_status(Exit::ok);
    }
    exit = Program(command, arguments).run_to_end(body);
  } catch (const UsageError& error) {
    console.print(fmt::format("{0}: {1}\nTry '{0} --help'.", command.name, error.what()));
    exit = Exit::usage;
  } catch (const ThreadFailure& error) {
    console.print(fmt::format("{}: {}; try fewer --threads", command.name, error.what()));
  } catch (const std::bad_alloc&) {
    console.print(command.name + ": out of memory");
  } catch (const std::exception& error) {
    console.print(fmt::format("{}: {}", command.name, error.what()));
  }
  end_if_terminated();
  return exit_status(exit);
}

Exit Program::run_to_end(const Body& body) {
  const DraftGuard guard(output_);
  try {
    with_threads(options_.threads, [&] { body(*this); });
    flush();
    if (stop_requested()) record(Exit::interrupted);
    if (exit_ == Exit::ok) {
      has_answers_ = true;  // whatever was written is now whole
      output_.commit();
    }
  } catch (...) {
    keep_answers();
    throw;
  }
  keep_answers();
  return exit_;
}

/// Does nothing after a commit.
void Program::keep_answers() {
  if (!has_answers_) return;
  try {
    flush();
  } catch (const std::system_error&) {
    // The failure that ended the run is the one to report.
  }
  if (const std::optional<std::string> place = output_.salvage()) {
    tell(fmt::format("the run did not complete {}; its answers are in {}", *options_.output,
                     *place));
  }
}

std::uint64_t Program::seed() {
  if (!options_.seed) {
    options_.seed = fresh_seed();
    tell(fmt::format("seed {}", *options_.seed));
  }
  return *options_.seed;
}

void Program::write(std::string_view text) {
  has_answers_ = true;
  write_placeholder(text);
}

void Program::write_placeholder(std::string_view text) {
  constexpr std::size_t block_size = 1 << 16;
  unwritten_ += text;
  if (unwritten_.size() >= block_size) flush();
}

void Program::flush() {
  if (unwritten_.empty()) return;
  std::unique_lock<std::mutex> lock;
  if (output_.is_terminal()) lock = console_.hide_progress();
  try {
    output_.write(unwritten_);
  } catch (...) {
    stop_requested() = true;  // so that the other threads let the error through at once
    unwritten_.clear();
    throw;
  }
  unwritten_.clear();
}

void Program::flush_now_and_then() {
  const double now = wall_clock();
  if (now - last_flush_ < 0.01) return;
  flush();
  last_flush_ = now;
}

void Program::note(std::string_view line) {
  flush();
  console_.print(line);
}

}  // namespace sudkit
