#include "formats/puzzle_reader.hpp"

#include <optional>
#include <utility>

#include "formats/dimacs/look_alikes.hpp"
#include "formats/form_parser.hpp"
#include "formats/grid_queue.hpp"
#include "formats/text/grid_decoder.hpp"
#include "formats/variants/compact_forms.hpp"

namespace sudkit {

/// Moves one input from its bytes, through the parsers, to the queue.
class PuzzleReader::Input {
 public:
  Input(Source source, std::string_view name, bool more_follow, const FoldedOptions& options,
        GridQueue& queue)
      : lines_(std::move(source)),
        name_(name),
        more_follow_(more_follow),
        expects_classic_(!options.pair && options.symbols.empty() &&
                         options.shape.value_or(Shape{}) == Shape{}),
        queue_(queue),
        parser_(options, queue.grids()) {
    queue_.start_input(name);
  }

  Status next(Entry& entry, Patience patience) {
    constexpr int brief_milliseconds = 50;
    // A long stretch without puzzles must not keep the caller from seeing Ctrl-C.
    constexpr std::size_t most_bytes_in_a_call = 1 << 22;
    for (std::size_t bytes = 0; !take(entry); bytes += lines_.piece().text.size() + 8) {
      if (ended_) return Status::end;
      if (bytes > most_bytes_in_a_call) return Status::waiting;
      switch (lines_.next(patience == Patience::brief ? brief_milliseconds : 0)) {
        case LineReader::Status::piece:
          if (take_classic(lines_.piece(), entry)) return Status::entry;
          add(lines_.piece());
          break;
        case LineReader::Status::fault:
          give_up(lines_.fault());
          break;
        case LineReader::Status::waiting:
          if (patience == Patience::brief) pause();
          parser_.stop_holding_batch();
          return take(entry) ? Status::entry : Status::waiting;
        case LineReader::Status::end:
          finish();
          break;
      }
    }
    return Status::entry;
  }

 private:
  bool take_classic(const Piece& piece, Entry& entry) {
    if (!expects_classic_ || !piece.ends_line || piece.start.column != 1 || !queue_.is_empty() ||
        !parser_.is_neutral() || reading::looks_like_labels(piece.text) ||
        !decode_classic_line(piece.text, entry)) {
      return false;
    }
    entry.file = name_;
    entry.position = piece.start;
    entry.error.clear();
    entry.note.clear();
    entry.id.clear();
    parser_.saw_classic_line();
    queue_.saw_entry(entry);
    return true;
  }

  void add(const Piece& piece) {
    if (!queue_.has_given() && is_formula_header(piece.text)) {
      return refuse_input(piece.start, formula_error);
    }
    parser_.add(piece);
    barren_bytes_ =
        piece.ends_line || !queue_.grids().empty() ? 0 : barren_bytes_ + piece.text.size();
    if (lines_.is_compressed() && barren_bytes_ > max_gzip_stretch) {
      give_up(
          "gzip expands to more than the limit of 16 MB here, with no puzzle or line ending in it");
    }
  }

  bool take(Entry& entry) {
    if (parser_.is_holding() && !ended_) return false;
    const std::deque<RawGrid>& grids = queue_.grids();
    if (!grids.empty() && !grids.front().error.empty() && !queue_.has_given() &&
        !std::exchange(diagnosed_, true)) {
      if (const std::optional<std::string> error = explain_formula(lines_.head())) {
        refuse_input({}, *error);
      }
    }
    return queue_.take(entry);
  }

  void pause() {
    if (parser_.wants_unfinished(lines_.unfinished())) {
      lines_.take_unfinished();
      add(lines_.piece());
    }
    if (!ended_) parser_.pause();
  }

  void finish() {
    parser_.finish();
    if (!queue_.has_given() && queue_.grids().empty()) {
      queue_.grids().push_back(RawGrid::failure({}, std::string(no_puzzle_error)));
    }
    end();
  }

  /// What was read so far stands.
  void give_up(const std::string& error) {
    parser_.finish();
    queue_.grids().push_back(RawGrid::failure(lines_.piece().start, error));
    end();
  }

  /// One error stands for the whole input.
  void refuse_input(Position position, std::string_view error) {
    queue_.grids() = {RawGrid::failure(position, std::string(error), 2)};
    diagnosed_ = true;
    end();
  }

  void end() {
    ended_ = true;
    queue_.end_input(more_follow_);
  }

  LineReader lines_;
  std::string_view name_;
  bool more_follow_;
  bool expects_classic_;
  GridQueue& queue_;
  FormParser parser_;
  std::size_t barren_bytes_ = 0;
  bool diagnosed_ = false;
  bool ended_ = false;
};

struct PuzzleReader::State {
  explicit State(const ReadOptions& read_options)
      : options(read_options), queue(options, read_options.rules) {}

  FoldedOptions options;
  GridQueue queue;
  std::optional<Input> input;
};

PuzzleReader::PuzzleReader(const ReadOptions& options) : state_(std::make_unique<State>(options)) {}

PuzzleReader::PuzzleReader(Source source, std::string_view name, const ReadOptions& options)
    : PuzzleReader(options) {
  open(std::move(source), name, false);
}

PuzzleReader::~PuzzleReader() = default;

void PuzzleReader::open(Source source, std::string_view name, bool more_follow) {
  state_->input.emplace(std::move(source), name, more_follow, state_->options, state_->queue);
}

PuzzleReader::Status PuzzleReader::next(Entry& entry, Patience patience) {
  return state_->input ? state_->input->next(entry, patience) : Status::end;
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
