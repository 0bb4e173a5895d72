#include "engine/search/search.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "engine/search/enforcer.hpp"

namespace sudkit {
namespace {

constexpr std::uint64_t guesses_between_pauses = 32;

}  // namespace

Search::Search(Puzzle settled)
    : cover_(std::move(settled)),
      order_(cover_),
      states_(cover_.open_cells() + 1, cover_.words()),
      guide_(cover_.words()),
      levels_(cover_.open_cells() + 1),
      trail_(cover_.open_cells() + 1),
      next_pause_(guesses_between_pauses) {
  states_.assign(0, cover_.start());
  levels_[0].trail_end = trail_.data();
  if (cover_.puzzle().rules->constraints() != nullptr) {
    enforcer_ = std::make_unique<Enforcer>(cover_);
  }
}

Search::~Search() = default;

void Search::restart(const Word* state) {
  states_.assign(0, state);
  rewind();
}

void Search::restart(const Word* one, const Word* other, int struck) {
  std::transform(one, one + cover_.words(), other, states_[0], std::bit_and());
  cover_.strike(struck, states_[0]);
  rewind();
}

void Search::rewind() {
  guide_alone_ = false;
  levels_[0].trail_end = trail_.data();
  depth_ = fruitful_levels_ = shared_levels_ = 0;
  stage_ = Stage::unborn;
}

void Search::follow(const Puzzle& guide) {
  std::ranges::fill(guide_, 0);
  for (int cell = 0; cell < guide.size(); ++cell) {
    const int candidate = cover_.number_of({cell, lowest(guide.cells[cell])});
    if (candidate < 0) continue;
    for (const int bit : cover_.bits_of(candidate)) guide_[bit / 64] |= only(bit % 64);
  }
}

Search::Event Search::next() {
  if (stage_ == Stage::unborn) return begin();
  if (stage_ == Stage::entered) choose_field();
  if (stage_ == Stage::closed) {
    if (depth_ == 0) return Event::end;
    fruitful_levels_ = std::min(fruitful_levels_, depth_);
    shared_levels_ = std::min(shared_levels_, depth_);
    --depth_;
  }
  stage_ = Stage::branching;
  while (levels_[depth_].untried != 0) {
    if (guesses_ == next_pause_) {
      next_pause_ += guesses_between_pauses;
      if (wants_restart()) {
        retry_barren(false);
        choose_field();
        stage_ = Stage::branching;
      }
      return Event::pause;
    }
    if (try_branch()) return arrive();
  }
  stage_ = Stage::closed;
  return Event::leave;
}

/// Under constraints the first guesses matter most, and are made knowing least.
bool Search::wants_restart() const {
  constexpr std::uint64_t guesses_between_restarts = 256;
  constexpr std::uint64_t guesses_with_restarts = 2048;
  return enforcer_ && guesses_ <= guesses_with_restarts && !guide_alone_ &&
         barren_guesses() >= guesses_between_restarts;
}

Search::Event Search::begin() {
  stage_ = Stage::closed;
  int*& trail_end = levels_[0].trail_end;
  const bool holds =
      place_singles_(cover_, states_[0], cover_.no_rivals(), states_[0], trail_end) == no_field &&
      (!enforcer_ || enforcer_->settle(0, cover_.start(), states_[0], trail_end));
  return holds ? arrive() : Event::end;
}

Search::Event Search::arrive() {
  const Word* const state = states_[depth_];
  if (std::inner_product(state, state + cover_.cell_words(), cover_.guards(), Word{0},
                         std::bit_or(), std::bit_and()) != 0) {
    stage_ = Stage::entered;
    return Event::enter;
  }
  skip(true);
  return Event::solution;
}

void Search::skip(bool has_solutions) {
  stage_ = Stage::closed;
  if (!has_solutions) return;
  fruitful_levels_ = depth_ + 1;
  guide_alone_ = false;
}

void Search::choose_field() {
  const FieldOrder::Entry& chosen = order_.choose(states_[depth_]);
  Level& level = levels_[depth_];
  level = {level.trail_end, chosen.field, chosen.word, states_[depth_][chosen.word] & chosen.bits,
           guesses_};
  if (guide_alone_) level.untried &= guide_[level.word];
}

/// Goes down into the node's next branch, unless that fails at once.
bool Search::try_branch() {
  Level& level = levels_[depth_];
  const Word guided = level.untried & guide_[level.word];
  const int position = lowest(guided != 0 ? guided : level.untried);
  const int candidate = cover_.candidate_at(64 * level.word + position);
  level.untried ^= only(position);
  ++guesses_;

  int* trail_end = level.trail_end;
  *trail_end++ = candidate;
  const int emptied = place_singles_(cover_, states_[depth_], cover_.rivals_of(candidate),
                                     states_[depth_ + 1], trail_end);
  if (emptied != no_field) {
    order_.blame(emptied);
  } else if (enforcer_ &&
             !enforcer_->settle(depth_ + 1, states_[depth_], states_[depth_ + 1], trail_end)) {
    for (const int field : enforcer_->culprits()) order_.blame(field);
  } else {
    levels_[++depth_].trail_end = trail_end;
    return true;
  }
  order_.blame(level.field);
  return false;
}

std::span<const Word> Search::key_under_constraints() const {
  return enforcer_->key_of(depth_, states_[depth_]);
}

bool Search::guide_completes() const {
  if (enforcer_ && !cover_.puzzle().rules->constraints()->ties().empty()) return false;
  Word unserved = 0;
  for (int word = 0; word < cover_.cell_words(); ++word) {
    const Word bits = states_[depth_][word];
    const Word guards = cover_.guards()[word];
    unserved |= bits & guards & ~(((bits & guide_[word]) | guards) - cover_.feet()[word]);
  }
  return unserved == 0;
}

void Search::write_placed(int depth, Puzzle& puzzle) const {
  puzzle = cover_.puzzle();
  for (const int number : std::span<const int>(trail_.data(), levels_[depth].trail_end)) {
    const auto [cell, digit] = cover_.candidate(number);
    puzzle.cells[cell] = only(digit);
  }
}

void Search::write_solution(Puzzle& solution) const { write_placed(depth_, solution); }

std::vector<Puzzle> Search::give_away() {
  std::vector<Puzzle> cubes;
  for (int depth = 0; depth <= depth_ && cubes.empty(); ++depth) {
    Level& level = levels_[depth];
    for (const int position : Members(std::exchange(level.untried, 0))) {
      const auto [cell, digit] = cover_.candidate(cover_.candidate_at(64 * level.word + position));
      write_placed(depth, cubes.emplace_back());
      cubes.back().cells[cell] = only(digit);
    }
    shared_levels_ = std::max(shared_levels_, depth + 1);
  }
  // A node that is shared must never be tried again as barren.
  fruitful_levels_ = std::max(fruitful_levels_, shared_levels_);
  return cubes;
}

std::uint64_t Search::barren_guesses() const {
  return fruitful_levels_ > depth_ ? 0 : guesses_ - levels_[fruitful_levels_].guesses_before;
}

std::vector<Candidate> Search::way_to_barren() const {
  std::vector<Candidate> way;
  for (int depth = 1; depth <= fruitful_levels_; ++depth) {
    way.push_back(cover_.candidate(placed_at(depth).front()));
  }
  return way;
}

void Search::drop_barren() {
  depth_ = fruitful_levels_;
  levels_[depth_].untried = 0;
}

void Search::retry_barren(bool guide_alone) {
  drop_barren();  // or its old branches could be given away, and searched twice
  guide_alone_ = guide_alone;
  stage_ = Stage::entered;
}

}  // namespace sudkit
