#pragma once

#include <memory>
#include <vector>

#include "engine/run/batch.hpp"
#include "engine/run/parallel.hpp"
#include "library/inside.hpp"

namespace sudkit::api {

/// A caller's boards as a batch for a job, and their answers on the way back.
template <class Answer>
class BoardBatch final : public Batch {
 public:
  BoardBatch(const Boards& boards, const Take<Answer>& take, const Refuse& refuse)
      : store_(Inside::store(boards)), take_(take), refuse_(refuse), chunks_(ordered_slots()) {
    require(take != nullptr, "a batch needs a function to take its answers");
  }

  const Symbols& symbols(Ticket ticket) { return store_.symbols_at(item(ticket).index); }
  void answer(Ticket ticket, Answer given) { item(ticket).answer.emplace(std::move(given)); }

  bool read(Ticket ticket, const Puzzle*& puzzle) override {
    if (next_ == store_.size) return false;
    auto& chunk = chunks_[ticket.chunk];
    if (ticket.index == chunk.size()) chunk.push_back(std::make_unique<Item>());
    Item& next = item(ticket);
    next.index = next_++;
    next.answer.reset();
    puzzle = store_.find(next.index, next.scratch, next.error);
    return true;
  }

  void refuse(Ticket ticket, std::string_view reason) override {
    item(ticket).error = store_.locate(item(ticket).index, reason);
  }

  void deliver(Ticket first, std::size_t count) override {
    for (; count > 0; --count, ++first.index) {
      const Item& done = item(first);
      if (done.answer) {
        take_(done.index, *done.answer);
      } else {
        require(refuse_ != nullptr, done.error);
        refuse_(done.index, done.error);
      }
    }
  }

 private:
  struct Item {
    std::size_t index = 0;
    Puzzle scratch;
    std::optional<Answer> answer;
    std::string error;  ///< if there is no answer
  };

  Item& item(Ticket ticket) { return *chunks_[ticket.chunk][ticket.index]; }

  const Inside::Store& store_;
  const Take<Answer>& take_;
  const Refuse& refuse_;
  /// Items are reused, and stay where they are as a chunk grows.
  std::vector<std::vector<std::unique_ptr<Item>>> chunks_;
  std::size_t next_ = 0;
};

}  // namespace sudkit::api
