#include "programs/common/program.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <optional>

#include "engine/run/parallel.hpp"
#include "engine/run/random.hpp"
#include "engine/run/simd.hpp"
#include "engine/sat/session.hpp"

namespace sudkit {
namespace {

// Signal handlers can reach nothing but globals.
std::atomic<bool> interrupted = false;
std::atomic<const char*> draft_to_remove = nullptr;

void remove_draft_and_die(int signal) {
  if (const char* draft = draft_to_remove) ::unlink(draft);
  std::raise(signal);
}

/// The first Ctrl-C asks for the answers so far. Some wrappers send it twice at once, so only one
/// that comes a good while later ends the process outright.
void on_interrupt(int signal) {
  static std::atomic<time_t> first_time = 0;
  const time_t now = ::time(nullptr);
  if (!interrupted.exchange(true)) first_time = now;
  if (first_time == 0 || now - first_time < 2) return;
  std::signal(signal, SIG_DFL);
  remove_draft_and_die(signal);
}

void handle_signals() {
  struct sigaction action {};
  action.sa_handler = on_interrupt;
  ::sigaction(SIGINT, &action, nullptr);
  action.sa_handler = remove_draft_and_die;
  action.sa_flags = static_cast<int>(SA_RESETHAND);
  ::sigaction(SIGTERM, &action, nullptr);
  std::signal(SIGPIPE, SIG_DFL);  // a closed pipe ends the run quietly
  std::signal(SIGXFSZ, SIG_IGN);  // a file that may not grow is an error like a full disk
}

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

std::string version_text(std::string_view name) {
  return fmt::format("{} (sudkit) {}\nCryptoMiniSat {}\nSIMD level: {}\n", name, SUDKIT_VERSION,
                     sat_solver_version(), name_of(simd_level()));
}

}  // namespace

Program::Program(std::string name, const Arguments& arguments)
    : name_(std::move(name)),
      arguments_(arguments),
      options_(arguments),
      supervisor_(options_.timeout, &interrupted),
      output_(options_.output) {}

int Program::run(Command command, const std::vector<std::string>& words, const Body& body) {
  Console console;
  try {
    for (Option& option : CommonOptions::table()) command.options.push_back(std::move(option));
    const Arguments arguments(command, words);
    choose_simd_level();
    handle_signals();
    if (arguments.has("help") || arguments.has("version")) {
      Output(std::nullopt)
          .write(arguments.has("help") ? help_text(command) : version_text(command.name));
      return exit_status(Exit::ok);
    }
    Program program(command.name, arguments);
    static const std::string draft = program.output_.draft_path();
    if (!draft.empty()) draft_to_remove = draft.c_str();
    with_threads(program.options_.threads, [&] { body(program); });
    return exit_status(program.finish());
  } catch (const UsageError& error) {
    console.print(fmt::format("{0}: {1}\nTry '{0} --help'.", command.name, error.what()));
    return exit_status(Exit::usage);
  } catch (const std::bad_alloc&) {
    console.print(command.name + ": out of memory");
  } catch (const std::exception& error) {
    console.print(fmt::format("{}: {}", command.name, error.what()));
  }
  return exit_status(Exit::unreadable);
}

Exit Program::finish() {
  flush();
  if (interrupted) record(Exit::interrupted);
  if (exit_ == Exit::ok || (exit_ == Exit::cut_short && has_answers_)) {
    output_.commit();
  } else if (const std::optional<std::string> beside =
                 has_answers_ ? output_.salvage() : std::nullopt) {
    tell(fmt::format("the run failed, so {} is as it was; the answers are in {}", *options_.output,
                     *beside));
  }
  return exit_;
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
    interrupted = true;  // so that the other threads let the error through at once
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
