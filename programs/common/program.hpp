#pragma once

#include <functional>
#include <vector>

#include "programs/common/common_options.hpp"
#include "programs/common/console.hpp"
#include "programs/common/output.hpp"

namespace sudkit {

/// One run of a program: its options, its output, and how it is going to exit.
/// All but `supervisor` is for one thread at a time.
class Program {
 public:
  using Body = std::function<void(Program&)>;

  /// Does all that `main` must: help, version, threads, signals, errors and the exit status.
  static int run(Command command, const std::vector<std::string>& words, const Body& body);

  const Arguments& arguments() const { return arguments_; }
  const CommonOptions& options() const { return options_; }
  Supervisor& supervisor() { return supervisor_; }

  /// The user's seed, or a fresh one, which is then reported.
  std::uint64_t seed();

  bool writes_to_terminal() const { return output_.is_terminal(); }
  /// Results, held back until there are many or `flush` is called.
  void write(std::string_view text);
  /// The same for text that only holds the place of an answer, such as "error".
  void write_placeholder(std::string_view text);
  void flush();
  /// For a stream of results: slow ones go out one by one, and fast ones in blocks.
  void flush_now_and_then();

  /// A line on standard error, after the results so far.
  void note(std::string_view line);
  /// The same, with the program's name in front.
  void tell(std::string_view line) { note(name_ + ": " + std::string(line)); }
  void show_progress(ProgressWords words) { console_.show_progress(supervisor_, std::move(words)); }

  void record(Exit exit) { exit_ = std::max(exit_, exit); }

 private:
  Program(const Command& command, const Arguments& arguments);
  Exit run_to_end(const Body& body);
  void keep_answers();

  std::string name_;
  const Arguments& arguments_;
  CommonOptions options_;
  Supervisor supervisor_;
  Console console_;
  Output output_;
  std::string unwritten_;
  double last_flush_ = 0;
  bool has_answers_ = false;
  Exit exit_ = Exit::ok;
};

}  // namespace sudkit
