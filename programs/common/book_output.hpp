#pragma once

#include "formats/sheets/book.hpp"
#include "programs/common/program.hpp"

namespace sudkit {

/// A `Book` as the options ask for it, on its way to the output. All in this header, so that
/// programs which draw nothing need not build the drawing code.
class BookOutput {
 public:
  /// Empty for a format of text, which takes no page options.
  static std::optional<BookOutput> open(Program& program, Format format) try {
    const PageOptions options = page_options(program.arguments(), format);
    if (!is_drawn(format)) return std::nullopt;
    if (format == Format::pdf && program.writes_to_terminal()) {
      throw UsageError("a PDF is not for the terminal; add -o FILE.pdf");
    }
    return BookOutput(program, Book(format, options));
  } catch (const Refusal& refusal) {
    throw UsageError(refusal.what());
  }

  const Book& book() const { return book_; }

  void require_room(std::uint64_t puzzles) const {
    if (const auto reason = book_.why_no_room(puzzles)) throw UsageError(*reason);
  }

  /// The book, for one more puzzle. A full one ends the run.
  Book& with_room() {
    require_room(1);
    return book_;
  }

  /// After Ctrl-C the puzzles so far are still drawn, but Ctrl-C while drawing leaves no book.
  void finish() {
    if (book_.empty()) return;
    const Supervisor& supervisor = program_->supervisor();
    program_->write(book_.bytes(supervisor.is_interrupted() ? Budget() : supervisor.budget_of(0)));
  }

 private:
  BookOutput(Program& program, Book book) : program_(&program), book_(std::move(book)) {}

  Program* program_;
  Book book_;
};

}  // namespace sudkit
