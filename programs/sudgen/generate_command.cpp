#include "programs/sudgen/generate_command.hpp"

#include <fmt/format.h>

#include <memory>
#include <optional>
#include <utility>

#include "generator/generator.hpp"
#include "programs/common/batch.hpp"
#include "programs/sudgen/origins.hpp"
#include "programs/sudgen/printer.hpp"
#include "programs/sudgen/request_options.hpp"

namespace sudkit {
namespace {

class GenerateCommand {
 public:
  explicit GenerateCommand(Program& program)
      : program_(program),
        request_(request_from(program)),
        count_(program.arguments().integer("n").value_or(1)),
        shard_(shard_option(program.arguments())),
        printer_(program, count_) {
    request_.always_grade = printer_.shows_grade();
    if (!shard_.is_whole() && !program.options().seed) {
      throw UsageError("--shard needs a --seed that all shards share");
    }
  }

  void run() {
    const std::optional<std::string> from = program_.arguments().text("from");
    if (const auto reason = from ? why_no_origin_fits(request_) : why_no_fresh_puzzle()) {
      throw UsageError(*reason);
    }
    request_.seed = program_.seed();
    if (from) {
      dig_each_of(Input(*from));
    } else {
      make_fresh();
    }
    printer_.finish();
  }

 private:
  std::optional<std::string> why_no_fresh_puzzle() const {
    const std::optional<std::string> reason = why_impossible(request_);
    return reason ? reason : printer_.why_unfit(Puzzle::blank(typical_rules(request_)));
  }

  void make_fresh() {
    const std::uint64_t begin = shard_.begin(count_);
    const std::uint64_t end = shard_.end(count_);
    program_.show_progress(
        {.found = request_.digs_in_lanes() || request_.walks() ? "attempts" : "clues",
         .shows_rate = false,
         .total_items = end - begin});
    const auto take = [&](std::uint64_t index, const Generated& generated) {
      print(index, generated, nullptr);
    };
    try {
      conclude(generate(request_, begin, end, program_.supervisor(), take), *request_.rules,
               end - begin);
    } catch (const Refusal& refusal) {
      program_.tell(refusal.what());
      program_.record(Exit::usage);
    }
  }

  void dig_each_of(const Input& input) {
    program_.show_progress({.found = "clues", .shows_rate = false});
    Origins origins(program_, input, count_, shard_);
    const auto next = [&]() -> std::optional<Commission> {
      std::shared_ptr<const Origins::Share> share = origins.next();
      if (!share) return std::nullopt;
      if (share->entry.failed()) return refusal_of(share, share->entry.error, Exit::unreadable);
      if (const auto reason = printer_.why_unfit(share->entry.puzzle)) {
        return refusal_of(share, *reason, Exit::usage);
      }
      return commission_for(share);
    };
    while (origins.wait_for_input()) {
      generate(request_, next, program_.supervisor());
      program_.flush();
    }
  }

  /// It makes no puzzle, and speaks in its turn.
  Commission refusal_of(const std::shared_ptr<const Origins::Share>& share,
                        const std::string& cause, Exit exit) {
    return {
        .conclude = [this, share, cause, exit](const Outcome&) { refuse(*share, cause, exit); }};
  }

  Commission commission_for(const std::shared_ptr<const Origins::Share>& share) {
    return {share->begin, share->end, share->entry.puzzle,
            [this, share](std::uint64_t index, const Generated& generated) {
              print(index, generated, &share->entry);
            },
            [this, share](const Outcome& outcome) {
              const Entry& entry = share->entry;
              if (outcome.refusal.empty()) {
                report_reading(program_, entry);
                return conclude(outcome.ending, *entry.puzzle.rules, share->end - share->begin);
              }
              refuse(*share, outcome.refusal,
                     is_cut_short(outcome.ending) ? exit_for(outcome.ending) : Exit::usage);
            }};
  }

  void refuse(const Origins::Share& share, std::string_view cause, Exit exit) {
    Reply reply;
    if (!share.entry.note.empty()) reply.add_note(share.entry, share.entry.note);
    reply_with_error(share.entry, cause, exit, program_.options().json, reply);
    // Among puzzles, "error" would spoil the file. Of the shards that share an entry, the first
    // speaks.
    if (!program_.options().json || share.begin % count_ != 0) reply.text.clear();
    send(program_, reply);
  }

  void print(std::uint64_t index, const Generated& generated, const Entry* origin) {
    printer_.print(index, generated, origin);
    ++printed_;
    if (generated.state != Dig::State::cut_short) return;
    program_.tell(
        fmt::format("digging stopped at {} clues: the puzzle is unique, but not proved minimal",
                    generated.puzzle.clues()));
    program_.record(Exit::cut_short);
  }

  void conclude(Ending ending, const Rules& rules, std::uint64_t wanted) {
    const std::uint64_t printed = std::exchange(printed_, 0);
    if (request_.digs_within_grade(rules) && !request_.clues && !request_.completes &&
        printed > 0) {
      program_.tell(
          "at this size, digging stops where another hole would raise the grade, so puzzles are "
          "not minimal");
    }
    if (ending == Ending::timeout) {
      program_.tell(
          fmt::format("found no puzzle that meets the request in {} s, after printing {} of {}; "
                      "ask for less, or raise --timeout",
                      program_.options().timeout, printed, wanted));
    }
    program_.record(exit_for(ending));
  }

  Program& program_;
  Request request_;
  std::uint64_t count_;
  Shard shard_;
  Printer printer_;
  std::uint64_t printed_ = 0;  ///< for the present commission
};

}  // namespace

void run_generate_command(Program& program) { GenerateCommand(program).run(); }

}  // namespace sudkit
