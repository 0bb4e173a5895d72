#include "programs/common/console.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <utility>

#include "engine/run/thread_start.hpp"

namespace sudkit {
namespace {

constexpr std::string_view erase_line = "\r\033[K";

void put(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

std::string amount(double value) {
  return value < 1e7 ? fmt::format("{:.0f}", value) : fmt::format("{:.2e}", value);
}

std::string bar(double fraction) {
  constexpr int width = 20;
  return fmt::format("[{:<{}}] {:.0f}%  ",
                     std::string(static_cast<std::size_t>(fraction * width), '#'), width,
                     std::floor(100 * fraction));
}

std::string time_left(double seconds) {
  return std::isfinite(seconds) ? fmt::format(", {:.0f} s left", std::ceil(seconds)) : "";
}

std::string describe_task(const Task& task, const ProgressWords& words) {
  const double elapsed = task.stopwatch.seconds();
  const double fraction = task.progress.fraction;
  const double found = task.progress.found;
  double left = task.budget.seconds_left();
  if (fraction > 0) left = std::min(left, elapsed * (1 - fraction) / fraction);
  std::string text = fraction >= 0 ? bar(fraction) : "";
  text +=
      words.found.empty() ? fmt::format("{:.0f} s", elapsed) : amount(found) + ' ' + words.found;
  if (words.shows_rate && !words.found.empty()) {
    text += fmt::format(", {}/s", amount(found / elapsed));
  }
  return text + time_left(left);
}

std::string describe_batch(double finished, double elapsed, const ProgressWords& words) {
  std::string text =
      fmt::format("{} {}, {}/s", amount(finished), words.items, amount(finished / elapsed));
  const auto total = static_cast<double>(words.total_items);
  if (total == 0) return text;
  return bar(std::min(1.0, finished / total)) + text +
         time_left(elapsed * (total - finished) / finished);
}

std::string describe(const Supervisor& supervisor, double elapsed, const ProgressWords& words) {
  const auto finished = static_cast<double>(supervisor.finished());
  std::string text;
  supervisor.look_at_oldest([&](const Task& task) {
    if (task.stopwatch.seconds() < 0.5) return;
    text = (finished > 0 ? fmt::format("{} done; next: ", amount(finished)) : "") +
           describe_task(task, words);
  });
  return text.empty() && finished > 0 ? describe_batch(finished, elapsed, words) : text;
}

std::size_t terminal_width() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Console::~Console() {
  painter_ = {};
  hide_progress();
}

void Console::print(std::string_view line) {
  const std::unique_lock lock = hide_progress();
  put(std::string(line) + '\n');
}

std::unique_lock<std::mutex> Console::hide_progress() {
  std::unique_lock lock(mutex_);
  if (std::exchange(progress_visible_, false)) put(erase_line);
  return lock;
}

void Console::show_progress(const Supervisor& supervisor, ProgressWords words) {
  if (::isatty(STDERR_FILENO) == 0) return;
  painter_ =
      start_thread([this, &supervisor, words = std::move(words)](const std::stop_token& stop) {
        const Stopwatch stopwatch;
        std::uint64_t finished_before = 0;
        std::unique_lock lock(mutex_);
        while (!tick_.wait_for(lock, stop, std::chrono::milliseconds(200),
                               [&] { return stop.stop_requested(); })) {
          // While the program only waits for input, the line would get in the way of typing.
          bool busy =
              std::exchange(finished_before, supervisor.finished()) + 1 < supervisor.finished();
          supervisor.look_at_oldest([&](const Task&) { busy = true; });
          if (!busy || stopwatch.seconds() < 1) continue;
          put(std::string(erase_line) +
              describe(supervisor, stopwatch.seconds(), words).substr(0, terminal_width() - 1));
          progress_visible_ = true;
        }
      });
}

}  // namespace sudkit
