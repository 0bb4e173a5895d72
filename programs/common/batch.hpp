#pragma once

#include <functional>
#include <vector>

#include "programs/common/inputs.hpp"

namespace sudkit {

/// What a program says about one entry.
struct Reply {
  std::string text;   ///< for standard output; empty until there is an answer
  std::string notes;  ///< lines for standard error
  Exit exit = Exit::ok;
  bool is_placeholder = false;

  void add_note(const Entry& entry, std::string_view note) {
    notes += (notes.empty() ? "" : "\n") + entry.locate("note: " + std::string(note));
  }
};

/// Fills `reply` with "error", or its JSON, for a message that has its place in it.
void reply_with_error(const std::string& message, Exit exit, bool json, Reply& reply);

void send(Program& program, const Reply& reply);

/// The 9x9 puzzles of one chunk of a batch, each with its entry and its reply.
struct ClassicPuzzles {
  std::vector<const Puzzle*> puzzles;
  std::vector<const Entry*> entries;
  std::vector<Reply*> replies;
};

/// How a program answers its entries. Both are called on many threads.
struct Answerer {
  /// Optional: answers those of many 9x9 puzzles that take only microseconds.
  std::function<void(const ClassicPuzzles&)> answer_briefly;
  /// Answers one puzzle within the task's budget.
  std::function<void(const Entry&, Task&, Reply&)> answer;
  /// Whether an empty line goes between two replies.
  bool parts_replies = false;
};

/// Answers every entry of the program's inputs, on all threads, in order and in level memory.
void answer_batch(Program& program, const Answerer& answerer);

/// Whether an unreadable entry leaves "error" in the output, as well as its message.
enum class Placeholders { write, omit };

/// The same one entry at a time, for answers that write as they go. `answer` gets only puzzles.
void answer_in_turn(Program& program, const std::function<void(const Entry&)>& answer,
                    Placeholders placeholders = Placeholders::write);

}  // namespace sudkit
