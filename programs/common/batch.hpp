#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "engine/run/batch.hpp"
#include "programs/common/box_notes.hpp"
#include "programs/common/inputs.hpp"

namespace sudkit {

/// What a program says about one entry.
struct Reply {
  std::string text;   ///< for standard output; empty until there is an answer
  std::string notes;  ///< lines for standard error
  Exit exit = Exit::ok;
  bool is_placeholder = false;

  void add_line(const std::string& line) { notes += (notes.empty() ? "" : "\n") + line; }
  void add_note(const Entry& entry, std::string_view note) {
    add_line(entry.locate("note: " + std::string(note)));
  }
};

/// Fills `reply` with "error", or its JSON, for a message that has its place in it.
void reply_with_error(const std::string& message, Exit exit, bool json, Reply& reply);
/// The same at an entry, whose origin the JSON then has.
void reply_with_error(const Entry& entry, std::string_view cause, Exit exit, bool json,
                      Reply& reply);

void send(Program& program, const Reply& reply);

/// The program's inputs as a batch for a job, and their replies on the way out.
class InputBatch final : public Batch {
 public:
  struct Item {
    Entry entry;
    Reply reply;
  };

  /// `grids` is the format of the replies, if they are grids.
  explicit InputBatch(Program& program, std::optional<Format> grids = {});

  /// False at the end. A job never waits for input: it drains whenever a pipe falls silent, so that
  /// every answer is out before this wait begins.
  bool wait_for_input();

  Item& operator[](Ticket ticket) { return *chunks_[ticket.chunk][ticket.index]; }

  bool read(Ticket ticket, const Puzzle*& puzzle) override;
  void refuse(Ticket ticket, std::string_view reason) override;
  void deliver(Ticket first, std::size_t count) override;

 private:
  Program& program_;
  bool spaced_;  ///< by an empty line between two replies
  std::optional<BoxNotes> box_notes_;
  EntryStream stream_;
  std::optional<Entry> first_;
  /// Items are reused, and stay where they are as a chunk grows.
  std::vector<std::vector<std::unique_ptr<Item>>> chunks_;
  /// After an interrupt, the first answer that it cut short is the last.
  bool stopped_ = false;
  bool sent_any_ = false;
};

/// Whether an unreadable entry leaves "error" in the output, as well as its message.
enum class Placeholders { write, omit };

/// One entry at a time, for answers that write as they go. `answer` gets only puzzles, and a
/// `Refusal` that it throws is that entry's error.
void answer_in_turn(Program& program, const std::function<void(const Entry&)>& answer,
                    Placeholders placeholders = Placeholders::write);

}  // namespace sudkit
