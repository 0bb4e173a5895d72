#include "programs/common/batch.hpp"

#include <optional>
#include <utility>

#include "engine/run/parallel.hpp"
#include "formats/json/json_line.hpp"

namespace sudkit {
namespace {

/// Enough 9x9 puzzles to keep the lanes full, and few enough to stay in the cache.
constexpr std::size_t most_entries = 512;
constexpr std::size_t most_cells = most_entries * 81;

/// Entries that travel together. Their storage is reused from one chunk to the next.
struct Chunk {
  std::vector<Entry> entries;
  std::vector<Reply> replies;
  std::size_t size = 0;

  Entry& spare_entry() {
    if (size == entries.size()) entries.emplace_back();
    return entries[size];
  }
};

void start_reply(const Entry& entry, bool json, Reply& reply) {
  reply.text.clear();
  reply.notes.clear();
  reply.exit = Exit::ok;
  reply.is_placeholder = false;
  if (entry.failed()) {
    return reply_with_error(entry.locate(entry.error), Exit::unreadable, json, reply);
  }
  if (!entry.note.empty()) reply.add_note(entry, entry.note);
}

class Batch {
 public:
  Batch(Program& program, const Answerer& answerer)
      : program_(program),
        answerer_(answerer),
        stream_(inputs_of(program), program.options().read) {}

  // The pipeline never waits for input. It drains whenever a pipe falls silent, so that every
  // answer is out before the wait begins.
  void run() {
    std::vector<Chunk> chunks(ordered_slots());
    while (stream_.wait_for_next(first_.emplace(), program_.supervisor())) {
      run_ordered({[&](std::size_t slot) { return read(chunks[slot]); },
                   [&](std::size_t slot) { answer_briefly(chunks[slot]); },
                   [&](std::size_t slot) { finish(chunks[slot]); }});
    }
  }

 private:
  bool read(Chunk& chunk) {
    chunk.size = 0;
    std::size_t cells = 0;
    while (chunk.size < most_entries && cells < most_cells &&
           !program_.supervisor().is_interrupted()) {
      Entry& entry = chunk.spare_entry();
      if (first_) {
        entry = *std::exchange(first_, std::nullopt);
      } else if (stream_.next(entry, PuzzleReader::Patience::none) != PuzzleReader::Status::entry) {
        break;
      }
      cells += entry.puzzle.cells.size();
      ++chunk.size;
    }
    return chunk.size > 0;
  }

  void answer_briefly(Chunk& chunk) const {
    chunk.replies.resize(chunk.entries.size());
    ClassicPuzzles classic;
    for (std::size_t index = 0; index < chunk.size; ++index) {
      const Entry& entry = chunk.entries[index];
      start_reply(entry, program_.options().json, chunk.replies[index]);
      if (entry.failed() || !entry.puzzle.rules->is_classic()) continue;
      classic.puzzles.push_back(&entry.puzzle);
      classic.entries.push_back(&entry);
      classic.replies.push_back(&chunk.replies[index]);
    }
    if (answerer_.answer_briefly && !classic.puzzles.empty()) answerer_.answer_briefly(classic);
  }

  /// Answers what is left of the chunk, and sends each reply as soon as those before it are out.
  void finish(Chunk& chunk) {
    std::size_t sent = 0;
    const auto send_up_to = [&](std::size_t end) {
      const std::size_t before = sent;
      for (; sent < end && !stopped_; ++sent) {
        stopped_ = chunk.replies[sent].text.empty();
        if (stopped_) break;
        if (answerer_.parts_replies && std::exchange(sent_any_, true)) {
          program_.write_placeholder("\n");
        }
        send(program_, chunk.replies[sent]);
        stopped_ = chunk.replies[sent].exit == Exit::interrupted;
      }
      program_.supervisor().add_finished(sent - before);
      program_.flush();
    };

    std::vector<std::size_t> slow;
    for (std::size_t index = 0; index < chunk.size; ++index) {
      if (chunk.replies[index].text.empty()) slow.push_back(index);
    }
    slow.push_back(chunk.size);
    send_up_to(slow.front());
    if (slow.size() == 1) return;
    std::size_t started = 0;
    run_ordered<std::size_t>(
        [&](std::size_t& turn) {
          turn = started++;
          return started < slow.size() && !program_.supervisor().is_interrupted();
        },
        [&](std::size_t turn) {
          Task task(program_.supervisor());
          answerer_.answer(chunk.entries[slow[turn]], task, chunk.replies[slow[turn]]);
        },
        [&](std::size_t turn) { send_up_to(slow[turn + 1]); });
    stopped_ = stopped_ || sent < chunk.size;
  }

  Program& program_;
  const Answerer& answerer_;
  EntryStream stream_;
  std::optional<Entry> first_;
  /// After Ctrl-C, no later answer may take the line of one that is missing.
  bool stopped_ = false;
  bool sent_any_ = false;
};

}  // namespace

void reply_with_error(const std::string& message, Exit exit, bool json, Reply& reply) {
  if (json) {
    JsonLine(reply.text).text("status", "error").text("error", message).finish();
  } else {
    reply.text = "error\n";
  }
  reply.notes = message;
  reply.exit = exit;
  reply.is_placeholder = true;
}

void send(Program& program, const Reply& reply) {
  if (reply.is_placeholder) {
    program.write_placeholder(reply.text);
  } else if (!reply.text.empty()) {
    program.write(reply.text);
  }
  if (!reply.notes.empty()) program.note(reply.notes);
  program.record(reply.exit);
}

void answer_batch(Program& program, const Answerer& answerer) { Batch(program, answerer).run(); }

void answer_in_turn(Program& program, const std::function<void(const Entry&)>& answer,
                    Placeholders placeholders) {
  EntryStream stream(inputs_of(program), program.options().read);
  Reply reply;
  for (Entry entry; stream.wait_for_next(entry, program.supervisor());) {
    start_reply(entry, program.options().json, reply);
    if (placeholders == Placeholders::omit) reply.text.clear();
    send(program, reply);
    if (!entry.failed()) answer(entry);
    program.supervisor().add_finished(1);
    program.flush();
  }
}

}  // namespace sudkit
