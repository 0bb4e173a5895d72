#include "engine/constraints/narrower.hpp"

#include <algorithm>

namespace sudkit {

Narrower::Narrower(const Constraints& constraints)
    : constraints_(constraints),
      words_((constraints.size() + 63) / 64),
      pending_(words_),
      narrowed_(constraints.most_strikes()),
      narrowed_end_(narrowed_.data()) {
  for (const Constraints::Walk& walk : constraints.walks()) {
    reached_.resize(std::max(reached_.size(), walk.first_edge.size()));
    taken_.resize(std::max(taken_.size(), walk.edges.size() + walk.cells.size() + 2));
  }
}

void Narrower::touch_all() {
  for (int word = 0; word < words_; ++word) {
    pending_[word] = first_digits(std::min(64, constraints_.size() - 64 * word));
  }
}

// The cheapest kinds have the lowest numbers, and go first.
bool Narrower::run(DigitSet* cells) {
  cells_ = cells;
  narrowed_end_ = narrowed_.data();
  for (int word = 0; word < words_;) {
    if (pending_[word] == 0) {
      ++word;
      continue;
    }
    current_ = 64 * word + lowest(pending_[word]);
    pending_[word] &= pending_[word] - 1;
    const int* const before = narrowed_end_;
    if (!apply(current_)) {
      forget_touches();
      return false;
    }
    if (narrowed_end_ != before) word = 0;
  }
  return true;
}

bool Narrower::apply(int constraint) {
  const auto [kind, index] = constraints_.entry(constraint);
  switch (kind) {
    case Constraints::Kind::arcs:
      return follow_arcs(constraints_.arcs()[index]);
    case Constraints::Kind::combination:
      return constraints_.combinations()[index].narrow(*this);
    case Constraints::Kind::sum:
      return constraints_.sums()[index].narrow(*this);
    case Constraints::Kind::walk:
      break;
  }
  return follow_automaton(constraints_.walks()[index]);
}

bool Narrower::follow_arcs(const Constraints::Arcs& arcs) {
  const DigitSet digits = cells_[arcs.from];
  return std::ranges::all_of(arcs.to, [&](const Constraints::Arc& arc) {
    return keep(arc.cell, arc.support->of(digits));
  });
}

// Forwards, it lists the edges that can be taken from the start. Backwards, it keeps the digits of
// those that lead on to the end.
bool Narrower::follow_automaton(const Constraints::Walk& walk) {
  enum Reach : std::uint8_t { unreached, reached, leads_on };
  std::fill_n(reached_.begin(), walk.first_edge.size(), unreached);
  const Automaton::Edge** end = taken_.data();
  const Automaton::Edge entrance{0, 0, 0};
  *end++ = &entrance;
  const Automaton::Edge** layer = taken_.data();
  for (const int cell : walk.cells) {
    const DigitSet digits = cells_[cell];
    const Automaton::Edge** const layer_end = end;
    *end++ = nullptr;
    for (; layer != layer_end; ++layer) {
      const int state = (*layer)->to;
      if (std::exchange(reached_[state], reached) != unreached) continue;
      for (int edge = walk.first_edge[state]; edge < walk.first_edge[state + 1]; ++edge) {
        *end = &walk.edges[edge];
        end += (walk.edges[edge].digits & digits) != 0 ? 1 : 0;
      }
    }
    if (++layer == end) return false;
  }
  reached_[end[-1]->to] = leads_on;
  for (auto cell = walk.cells.rbegin(); cell != walk.cells.rend(); ++cell) {
    DigitSet supported = 0;
    while (const Automaton::Edge* const edge = *--end) {
      const std::uint8_t onward = reached_[edge->to] & leads_on;
      reached_[edge->from] |= onward;
      supported |= onward != 0 ? edge->digits : 0;
    }
    if (!keep(*cell, supported)) return false;
  }
  return true;
}

}  // namespace sudkit
