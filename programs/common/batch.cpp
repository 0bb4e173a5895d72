#include "programs/common/batch.hpp"

#include <utility>

#include "engine/run/parallel.hpp"
#include "formats/json/json_line.hpp"

namespace sudkit {
namespace {

/// `entry` is null where the input is not read as entries.
void fill_error(const std::string& message, const Entry* entry, Exit exit, bool json,
                Reply& reply) {
  reply.text.clear();
  if (json) {
    JsonLine object(reply.text);
    object.text("status", "error").text("error", message);
    if (entry != nullptr) object.origin(*entry);
    object.finish();
  } else {
    reply.text = "error\n";
  }
  reply.add_line(message);
  reply.exit = exit;
  reply.is_placeholder = true;
}

void start_reply(const Entry& entry, bool json, Reply& reply) {
  reply.text.clear();
  reply.notes.clear();
  reply.exit = Exit::ok;
  reply.is_placeholder = false;
  if (!entry.note.empty()) reply.add_note(entry, entry.note);
  if (entry.failed()) reply_with_error(entry, entry.error, Exit::unreadable, json, reply);
}

}  // namespace

InputBatch::InputBatch(Program& program, std::optional<Format> grids)
    : program_(program),
      spaced_(grids && takes_rows(*grids, program.options().read.pair ? 2 : 1) &&
              !program.options().json),
      stream_(inputs_of(program), program.options().read),
      chunks_(ordered_slots()) {
  if (grids) box_notes_.emplace(program, *grids);
}

bool InputBatch::wait_for_input() {
  return stream_.wait_for_next(first_.emplace(), program_.supervisor());
}

bool InputBatch::read(Ticket ticket, const Puzzle*& puzzle) {
  std::vector<std::unique_ptr<Item>>& chunk = chunks_[ticket.chunk];
  if (ticket.index == chunk.size()) chunk.push_back(std::make_unique<Item>());
  auto& [entry, reply] = (*this)[ticket];
  if (first_) {
    entry = *std::exchange(first_, std::nullopt);
  } else if (stream_.next(entry, PuzzleReader::Patience::none) != PuzzleReader::Status::entry) {
    return false;
  }
  start_reply(entry, program_.options().json, reply);
  if (!entry.failed()) puzzle = &entry.puzzle;
  return true;
}

void InputBatch::refuse(Ticket ticket, std::string_view reason) {
  auto& [entry, reply] = (*this)[ticket];
  reply_with_error(entry, reason, Exit::usage, program_.options().json, reply);
}

void InputBatch::deliver(Ticket first, std::size_t count) {
  for (; count > 0 && !stopped_; --count, ++first.index) {
    const auto& [entry, reply] = (*this)[first];
    if (box_notes_ && !reply.is_placeholder) box_notes_->on_writing(entry.puzzle.shape());
    if (spaced_ && std::exchange(sent_any_, true)) {
      program_.write_placeholder("\n");
    }
    send(program_, reply);
    stopped_ = reply.exit == Exit::interrupted;
  }
  program_.flush();
}

void reply_with_error(const std::string& message, Exit exit, bool json, Reply& reply) {
  fill_error(message, nullptr, exit, json, reply);
}

void reply_with_error(const Entry& entry, std::string_view cause, Exit exit, bool json,
                      Reply& reply) {
  fill_error(entry.locate(cause), &entry, exit, json, reply);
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

void answer_in_turn(Program& program, const std::function<void(const Entry&)>& answer,
                    Placeholders placeholders) {
  EntryStream stream(inputs_of(program), program.options().read);
  Reply reply;
  const auto send_reply = [&] {
    if (placeholders == Placeholders::omit) reply.text.clear();
    send(program, reply);
  };
  for (Entry entry; stream.wait_for_next(entry, program.supervisor());) {
    start_reply(entry, program.options().json, reply);
    send_reply();
    try {
      if (!entry.failed()) answer(entry);
    } catch (const Refusal& refusal) {
      reply.notes.clear();
      reply_with_error(entry, refusal.what(), Exit::usage, program.options().json, reply);
      send_reply();
    }
    program.supervisor().add_finished(1);
    program.flush();
  }
}

}  // namespace sudkit
