#include "formats/puzzle_reader.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "formats/bytes/line_reader.hpp"
#include "formats/characters.hpp"
#include "formats/text/csv_table.hpp"
#include "formats/text/fields.hpp"
#include "formats/text/grid_decoder.hpp"
#include "formats/xml/opensudoku.hpp"

namespace sudkit {

/// Sends each line to the part that knows its form, and pairs up and decodes what comes back.
class PuzzleReader::Parser {
 public:
  Parser(Source source, std::string_view name, ReadOptions options)
      : lines_(std::move(source)),
        name_(name),
        options_(std::move(options)),
        expects_classic_(!options_.pair && options_.symbols.empty() &&
                         options_.shape.value_or(Shape{}) == Shape{}) {}

  Status next(Entry& entry, Patience patience) {
    constexpr int brief_milliseconds = 50;
    entry.file = name_;
    while (!take_ready(entry)) {
      if (ended_) return Status::end;
      switch (lines_.next(patience == Patience::brief ? brief_milliseconds : 0)) {
        case LineReader::Status::line:
          if (add_line(lines_.line(), entry)) return Status::entry;
          break;
        case LineReader::Status::fault:
          assembler_.add_failure({lines_.number(), 1}, lines_.fault());
          break;
        case LineReader::Status::waiting:
          if (patience == Patience::brief) assembler_.pause();
          return take_ready(entry) ? Status::entry : Status::waiting;
        case LineReader::Status::end:
          finish();
          break;
      }
    }
    return Status::entry;
  }

 private:
  /// True if the line went straight into `entry`.
  bool add_line(std::string_view raw, Entry& entry) {
    const bool plain = !xml_ && !table_ && !in_other_section_;
    if (plain && take_classic(raw, 1, entry)) return true;

    if (!tidy_line(raw)) return false;
    if (is_xml() || is_in_other_section()) return false;
    if (table_) {
      const CsvTable::Verdict verdict = table_->add(line_, lines_.number(), options_);
      if (verdict == CsvTable::Verdict::no_table) {
        table_.reset();
      } else if (verdict != CsvTable::Verdict::no_record) {
        return add_record(*table_, verdict, entry);
      }
    }

    const ScannedLine scanned = scan_line(line_, options_);
    if (!scanned.second_word.empty()) {
      add_two_puzzles(scanned);
      return false;
    }
    if (!scanned.word.empty() &&
        take_classic(scanned.word, scanned.word.data() - line_.data() + 1, entry)) {
      return true;
    }
    if (scanned.kind == ScannedLine::Kind::title) {
      if (std::optional<CsvTable> table = CsvTable::from_header(line_)) table_ = std::move(table);
    }
    assembler_.add(scanned, line_, lines_.number());
    return false;
  }

  /// Leaves the line in `line_` as plain ASCII. False if it is too damaged to say what it was.
  bool tidy_line(std::string_view raw) {
    constexpr int most_stray_controls = 4;
    fold_to_ascii(raw, line_);
    if (const auto first = std::ranges::find_if(line_, is_binary); first != line_.end()) {
      if (std::ranges::count_if(line_, is_binary) > most_stray_controls) {
        const auto column = static_cast<std::size_t>(first - line_.begin()) + 1;
        assembler_.add_failure({lines_.number(), column}, "found binary data, expected text");
        return false;
      }
      std::ranges::replace_if(line_, is_binary, foreign_character);
    }
    spell_out_exponents(line_);
    return true;
  }

  bool take_classic(std::string_view text, std::size_t column, Entry& entry) {
    if (!expects_classic_ || !grids_.empty() || !assembler_.is_neutral() ||
        !decode_classic_line(text, entry.puzzle)) {
      return false;
    }
    entry.position = {lines_.number(), column};
    if (entry.symbols.alphabet != symbols_from_one.substr(0, 9)) {
      entry.symbols = Symbols::compact(9);
    }
    entry.error.clear();
    entry.note.clear();
    assembler_.saw_classic_line();
    last_grid_end_ = 0;
    seen_entry_ = true;
    return true;
  }

  bool add_record(const CsvTable& table, CsvTable::Verdict verdict, Entry& entry) {
    if (verdict == CsvTable::Verdict::failed) {
      assembler_.add_failure(table.position(),
                             "found no puzzle in the column that the header names for it");
    } else if (verdict == CsvTable::Verdict::puzzle) {
      if (take_classic(table.field().word, table.position().column, entry)) return true;
      assembler_.add_one_line(Row::from(table.field(), table.record(), table.position().line));
    }
    return false;
  }

  void add_two_puzzles(const ScannedLine& scanned) {
    Row first = Row::from(scanned, line_, lines_.number());
    Row second = Row::from({.word = scanned.second_word}, line_, lines_.number());
    if (!options_.pair) {
      return assembler_.add_failure(second.position,
                                    "found a second puzzle on this line; for a pair, pass --pair");
    }
    assembler_.add_one_line(std::move(first));
    assembler_.add_one_line(std::move(second));
  }

  bool is_xml() {
    const std::string_view text = trim(line_);
    if (!xml_ && (text.starts_with("<?xml") || text.starts_with("<opensudoku") ||
                  text.starts_with("<game"))) {
      xml_.emplace(assembler_);
    }
    if (xml_) xml_->add(line_, lines_.number());
    return xml_.has_value();
  }

  /// A .sdk file keeps a game in progress in further sections after `[Puzzle]`.
  bool is_in_other_section() {
    const std::string_view text = trim(line_);
    if (text.starts_with('[') && text.ends_with(']') && text.size() > 2 &&
        std::ranges::all_of(text.substr(1, text.size() - 2), is_letter)) {
      const std::string name = lower_case(text);
      in_other_section_ =
          name == "[state]" || name == "[solution]" || (has_puzzle_section_ && name != "[puzzle]");
      has_puzzle_section_ = has_puzzle_section_ || name == "[puzzle]";
      assembler_.finish();
    }
    return in_other_section_;
  }

  void finish() {
    if (xml_) xml_->finish();
    if (table_ && table_->is_incomplete()) {
      assembler_.add_failure(table_->position(), "a quote in this record is never closed");
    }
    assembler_.finish();
    if (!seen_entry_ && grids_.empty()) assembler_.add_failure({}, std::string(no_puzzle_error));
    ended_ = true;
  }

  bool take_ready(Entry& entry) {
    if (grids_.empty()) return false;
    // An error that stands for an even number of grids is whole pairs by itself.
    const bool needs_partner = options_.pair && grids_.front().grids % 2 == 1;
    if (needs_partner && grids_.size() == 1) {
      if (!ended_) return false;
      grids_.push_back(RawGrid::failure(grids_.front().position,
                                        "found one grid left over, expected two for each pair"));
    }
    const bool has_partner = needs_partner && grids_[1].grids % 2 == 1;
    if (needs_partner && !has_partner && grids_.front().error.empty()) {
      grids_.front() = RawGrid::failure(grids_.front().position,
                                        "found one grid by itself, expected two for each pair");
    }
    const auto end = grids_.begin() + (has_partner ? 2 : 1);
    const std::vector<RawGrid> taken(std::move_iterator(grids_.begin()), std::move_iterator(end));
    grids_.erase(grids_.begin(), end);
    decode_grids(taken, options_, entry);
    if (!options_.pair) suggest_pair(taken.front(), entry);
    seen_entry_ = true;
    return true;
  }

  /// Once for each input, at the second of two like grids with nothing but a gap between them.
  void suggest_pair(const RawGrid& grid, Entry& entry) {
    const bool in_rows = !entry.failed() && grid.cells.back().position.line > grid.position.line;
    const bool follows = last_grid_end_ != 0 && grid.position.line <= last_grid_end_ + 2 &&
                         grid.side == last_grid_side_;
    if (in_rows && follows && grid.delimited && entry.note.empty() &&
        !std::exchange(suggested_pair_, true)) {
      entry.note =
          "this is a second grid, answered on its own; if the two form a pair, pass --pair";
    }
    last_grid_end_ = in_rows ? grid.cells.back().position.line : 0;
    last_grid_side_ = grid.side;
  }

  LineReader lines_;
  std::string_view name_;
  ReadOptions options_;
  bool expects_classic_;
  std::string line_;
  std::deque<RawGrid> grids_;
  GridAssembler assembler_{options_, grids_};
  std::optional<OpenSudokuReader> xml_;
  std::optional<CsvTable> table_;
  bool has_puzzle_section_ = false;
  bool in_other_section_ = false;
  std::size_t last_grid_end_ = 0;
  int last_grid_side_ = 0;
  bool suggested_pair_ = false;
  bool seen_entry_ = false;
  bool ended_ = false;
};

PuzzleReader::PuzzleReader(Source source, std::string_view name, ReadOptions options)
    : parser_(std::make_unique<Parser>(std::move(source), name, std::move(options))) {}

PuzzleReader::~PuzzleReader() = default;

PuzzleReader::Status PuzzleReader::next(Entry& entry, Patience patience) {
  return parser_->next(entry, patience);
}

std::vector<Entry> read_all(Source source, std::string_view name, const ReadOptions& options) {
  PuzzleReader reader(std::move(source), name, options);
  std::vector<Entry> entries;
  for (Entry entry;;) {
    const PuzzleReader::Status status = reader.next(entry);
    if (status == PuzzleReader::Status::end) return entries;
    if (status == PuzzleReader::Status::entry) entries.push_back(entry);
  }
}

}  // namespace sudkit
