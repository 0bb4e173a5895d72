// Two searches take turns, and the first to finish decides the rest. A swarm goes through the whole
// tree once, less the boards that have nothing undecided. That is quickest unless an impossible
// candidate lingers among many solutions, so the other search *probes* the candidates singly.

#include "counter/survey.hpp"

#include <memory>
#include <optional>

#include "engine/search/adviser.hpp"
#include "engine/swarm/swarm.hpp"

namespace sudkit {
namespace {

class Surveyor {
 public:
  Surveyor(Survey& survey, bool advised, const Budget& budget)
      : survey_(survey),
        budget_(budget),
        prober_(survey.possible),
        cover_(prober_.cover()),
        rows_(BitRows::cleared(3, cover_.words())) {
    rows_.assign(allowed, cover_.start());
    for (int number = 0; number < cover_.candidates(); ++number) {
      const auto [cell, digit] = cover_.candidate(number);
      if (has(survey.proved[cell], digit)) continue;
      for (const int bit : cover_.bits_of(number)) rows_[undecided][bit / 64] |= only(bit % 64);
    }
    if (advised) adviser_.emplace(prober_, budget, Adviser::Settings{.wants_several = false});
    if (!swarm::Swarm::takes(*survey.possible.rules)) return;
    program_.emplace(survey.possible);
    for (const int cell : program_->open_cells) {
      wanted_.push_back(survey.possible.cells[cell] & ~survey.proved[cell]);
    }
    swarm_ = swarm::Swarm::launch(*program_);
    swarm_->seek(wanted_.data());
  }

  bool run() {
    sweep_on();
    for (int number = 0; number < cover_.candidates(); ++number) {
      if (is_undecided(number) && !probe(number)) return false;
    }
    return true;
  }

 private:
  enum Row { allowed, undecided, probed };

  /// A probe's guess takes about as long as so many of the swarm's.
  static constexpr std::uint64_t swarm_guesses_for_one = 4;
  static constexpr std::uint64_t head_start_of_swarm = 500;

  bool is_undecided(int number) const {
    const unsigned bit = cover_.bits_of(number).front();
    return has(rows_[undecided][bit / 64], bit % 64);
  }

  void decide(int number, bool is_possible) {
    if (!is_undecided(number)) return;
    const auto [cell, digit] = cover_.candidate(number);
    cover_.strike(number, rows_[undecided]);
    if (swarm_) wanted_[cover_.rank_of(number)] &= ~only(digit);
    if (is_possible) {
      survey_.proved[cell] |= only(digit);
    } else {
      survey_.possible.cells[cell] &= ~only(digit);
      cover_.strike(number, rows_[allowed]);
    }
  }

  /// False if the budget ran out.
  bool probe(int number) {
    rows_.assign(probed, rows_[allowed]);
    cover_.place(number, rows_[probed]);
    prober_.restart(rows_[probed]);
    prober_.follow(rows_[undecided]);
    if (adviser_) adviser_->assume(cover_.candidate(number));
    while (is_undecided(number)) {
      const Search::Event event = prober_.next();
      if (event == Search::Event::end) decide(number, false);
      if (event == Search::Event::solution) {
        decide(number, true);
        for (const int placed : prober_.placed()) decide(placed, true);
      }
      if (event != Search::Event::pause) continue;
      if (budget_.spent() || (adviser_ && !adviser_->advise())) return false;
      sweep_on();
    }
    return true;
  }

  /// Until it has caught up with the probes.
  void sweep_on() {
    const swarm::Swarm::Visit prove = [&](std::span<const swarm::Digits> digits) {
      for (std::size_t rank = 0; rank < digits.size(); ++rank) {
        if ((digits[rank] & wanted_[rank]) == 0) continue;
        decide(cover_.number_of({program_->open_cells[rank], lowest(digits[rank])}), true);
      }
    };
    const std::uint64_t share = head_start_of_swarm + swarm_guesses_for_one * prober_.guesses();
    while (swarm_ && !swarm_->is_done() && swarm_->guesses() < share) swarm_->run(4, prove);
    if (!swarm_ || !swarm_->is_done()) return;
    for (int number = 0; number < cover_.candidates(); ++number) decide(number, false);
  }

  Survey& survey_;
  const Budget& budget_;
  Search prober_;
  const Cover& cover_;
  BitRows rows_;
  std::optional<Adviser> adviser_;
  std::optional<swarm::Program> program_;
  std::vector<swarm::Digits> wanted_;    ///< the undecided digits of each open cell
  std::unique_ptr<swarm::Swarm> swarm_;  ///< null if it cannot take the puzzle
};

}  // namespace

bool complete_survey(Survey& survey, bool advised, const Budget& budget) {
  return Surveyor(survey, advised, budget).run();
}

}  // namespace sudkit
