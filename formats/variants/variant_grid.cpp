#include "formats/variants/variant_grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/form_parser.hpp"
#include "formats/text/grid_decoder.hpp"
#include "formats/text/symbol_reader.hpp"
#include "formats/variants/compact_forms.hpp"
#include "formats/variants/samurai.hpp"

namespace sudkit::reading {
namespace {

std::string layout_name(Layout layout) {
  if (layout.is_samurai()) return "a samurai";
  const bool is_usual = layout == square_of_side(layout.side());
  return fmt::format("a {0}x{0} grid{1}", layout.side(),
                     is_usual ? "" : " with boxes of " + box_name(layout.shape()));
}

/// A plain grid takes the layout of its partner, if it fits.
Draft draft_beside(const RawGrid& grid, Layout layout, const FoldedOptions& options) {
  if (grid.draft) return *grid.draft;
  if (layout.is_samurai() && grid.side == layout.extent()) {
    return draft_of(variant_grid(grid.position, grid.form,
                                 [&] { return read_samurai(grid.one_character_a_cell()); }),
                    options);
  }
  Draft draft = draft_of(grid, options);
  if (!layout.is_samurai() && draft.side() == layout.side()) draft.layout = layout;
  return draft;
}

}  // namespace

RawGrid variant_grid(Position position, RawGrid::Form form, const std::function<Draft()>& read) {
  RawGrid grid{.position = position, .form = form};
  try {
    grid.draft = std::make_shared<const Draft>(read());
    grid.side = grid.draft->side();
    grid.note = grid.draft->note;
  } catch (const Refusal& refusal) {
    grid.error = refusal.what();
  } catch (const DecodeError& error) {
    grid.position = error.position;
    grid.error = error.cause;
  }
  return grid;
}

void recognise_variant(RawGrid& grid, const FoldedOptions& options) {
  if (grid.draft || !grid.error.empty()) return;
  const bool may_be_labels = !grid.cells.empty() && grid.cells[0].text.size() == 1;
  if (!may_be_labels && grid.side != Layout::samurai().extent()) return;
  const std::string text = grid.one_character_a_cell();
  const bool is_samurai = options.side() != grid.side && is_samurai_board(text);
  if (!is_samurai && !looks_like_labels(text)) return;
  RawGrid read = variant_grid(grid.position, RawGrid::Form::section,
                              [&] { return is_samurai ? read_samurai(text) : read_jigsaw(text); });
  grid.add_note(read.note);
  grid.form = read.form;
  grid.side = read.side;
  grid.draft = std::move(read.draft);
  grid.error = std::move(read.error);
  grid.cells.clear();
}

Draft draft_of(const RawGrid& grid, const FoldedOptions& options) {
  if (grid.draft && grid.error.empty()) return *grid.draft;
  Entry entry;
  decode_grids({&grid, 1}, options, entry);
  if (entry.failed()) throw DecodeError{entry.position, entry.error, entry.file};
  Draft draft(entry.puzzle.layout());
  draft.cells = std::move(entry.puzzle.cells);
  draft.note = std::move(entry.note);
  return draft;
}

Draft draft_in_text(std::string_view text, Position start, const FoldedOptions& options,
                    int depth) {
  FoldedOptions single = options;
  single.pair = false;
  const std::vector<RawGrid> grids = grids_in_text(text, start, single, depth + 1);
  if (grids.size() == 1) return draft_of(grids.front(), single);
  throw Refusal("found " + quoted_excerpt(text) +
                ", expected a grid, or a constraint that starts with a dot");
}

void add_grids_of_line(std::vector<RawGrid> grids, const FoldedOptions& options,
                       GridAssembler& assembler) {
  const std::size_t most = options.pair ? 2 : 1;
  if (grids.size() > most) {
    return assembler.add_failure(
        grids[most].position,
        options.pair ? "found a third grid on this line" : std::string(second_puzzle_error),
        static_cast<int>(most));
  }
  if (grids.size() == 2) grids.front().opens_pair = true;
  for (RawGrid& grid : grids) assembler.add_grid(std::move(grid));
}

StatedRules decode_drafts(std::span<const RawGrid> grids, const FoldedOptions& options,
                          Entry& entry) {
  const RawGrid& model = grids.front().draft ? grids.front() : grids.back();
  StatedRules stated{model.draft->layout};
  const int side = stated.layout.side();
  if (options.side() != 0 && options.side() != side) {
    throw DecodeError{model.position,
                      fmt::format("found {0}, expected {1}x{1} as the options say",
                                  layout_name(stated.layout), options.side()),
                      model.file};
  }
  entry.puzzle.cells.clear();
  for (const RawGrid& grid : grids) {
    Draft draft = draft_beside(grid, stated.layout, options);
    if (draft.layout != stated.layout) {
      throw DecodeError{grid.position,
                        fmt::format("found {}, expected {} like the other of this pair",
                                    layout_name(draft.layout), layout_name(stated.layout)),
                        grid.file};
    }
    entry.puzzle.cells.insert(entry.puzzle.cells.end(), draft.cells.begin(), draft.cells.end());
    stated.variants.push_back(std::move(draft.variant));
  }
  if (stated.variants.front() == Variant()) stated.variants.front() = stated.variants.back();
  if (stated.variants.back() == Variant()) stated.variants.back() = stated.variants.front();

  if (options.shape && options.shape != stated.layout.shape()) {
    append_note("this puzzle states its own regions, so the box in the options was not used",
                entry.note);
  }
  entry.symbols =
      options.symbols.empty() ? Symbols::compact(side) : Symbols{options.unfold(options.symbols)};
  return stated;
}

}  // namespace sudkit::reading
