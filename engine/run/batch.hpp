#pragma once

#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "engine/board/puzzle.hpp"
#include "engine/run/supervisor.hpp"

// Many puzzles through one job: on all threads, in order, and in level memory.

namespace sudkit {

/// Where an item is kept from its reading to its delivery. Chunks are numbered below
/// `ordered_slots()` and reused, and each is filled from index 0.
struct Ticket {
  std::size_t chunk;
  std::size_t index;
};

/// The caller's side of a batch.
class Batch {
 public:
  virtual ~Batch() = default;

  /// Reads the next item, or returns false if there is none for now. `puzzle` is left null for an
  /// item that only holds its place. One call at a time.
  virtual bool read(Ticket ticket, const Puzzle*& puzzle) = 0;

  /// In place of an answer. From any thread.
  virtual void refuse(Ticket ticket, std::string_view reason) = 0;

  /// These items are answered, and so is every earlier one. One call at a time.
  virtual void deliver(Ticket first, std::size_t count) = 0;
};

/// Called from any thread, before the ticket is delivered.
template <class Answer>
using TakeAnswer = std::function<void(Ticket, const Answer&)>;

/// The classic 9x9 puzzles of one chunk.
struct ClassicPuzzles {
  std::vector<const Puzzle*> puzzles;
  std::vector<Ticket> tickets;
};

/// The job's side of a batch. Both are called on many threads.
struct BatchWork {
  /// Optional: answers those of the puzzles that take only microseconds, and returns the tickets of
  /// the others.
  std::function<std::vector<Ticket>(const ClassicPuzzles&)> together;
  /// Answers one of the rest within the task's budget, or throws `Refusal`.
  std::function<void(const Puzzle&, Ticket, Task&)> alone;
};

/// Returns once `read` has nothing and all is delivered. After an interrupt, nothing is delivered
/// beyond the first item that was not answered.
void run_batch(Batch& batch, const BatchWork& work, Supervisor& supervisor);

}  // namespace sudkit
