#include "counter/candidates.hpp"

#include <algorithm>
#include <utility>

#include "counter/bands/shares.hpp"
#include "counter/choice.hpp"
#include "counter/cubes.hpp"
#include "counter/survey.hpp"
#include "counter/tally.hpp"
#include "engine/search/propagator.hpp"

namespace sudkit {
namespace {

Natural capped(const Natural& solutions, const CountJob& job) {
  return job.limit ? std::min(solutions, *job.limit) : solutions;
}

/// Each step raises lower bounds and strikes candidates, so the work may stop anywhere.
class CandidateCounter {
 public:
  CandidateCounter(const Puzzle& puzzle, const CountRequest& request, const CountJob& job)
      : puzzle_(puzzle),
        request_(request),
        job_(job),
        engine_(request.engine == CountEngine::automatic ? CountEngine::search : request.engine),
        counts_{puzzle, std::vector<Natural>(puzzle.cells.size() * puzzle.side())} {}

  Counted run() && {
    const bool is_whole = count();
    for (Natural& solutions : counts_.solutions) {
      if (is_whole && solutions == 0) {
        strike(static_cast<int>(&solutions - counts_.solutions.data()));
      }
      solutions = capped(solutions, job_);
    }
    const Count total = is_whole ? Count::exact(total_).limited_to(job_.limit)
                                 : Count(capped(total_, job_), job_.budget.ending());
    return {.count = total, .engine = engine_, .candidates = std::move(counts_)};
  }

 private:
  /// Up to here, listing them all is the quickest way to anything.
  static constexpr std::uint64_t few_solutions = 100;
  /// Below this limit, search reaches it for each candidate sooner than bands count them all.
  static constexpr std::uint64_t limit_for_bands = 2000;

  /// False if the budget ran out.
  bool count() {
    if (!Propagator(*puzzle_.rules).settle(counts_.possible.cells)) {
      counts_.possible = puzzle_;
      return true;
    }
    if (engine_ == CountEngine::bands) {
      if (const std::optional<bool> is_whole = share_by_bands()) return *is_whole;
      throw Refusal(std::string(too_irregular_for_bands));
    }
    const bool fits = Cover::fits(counts_.possible);
    if (engine_ != CountEngine::search || (!fits && is_automatic())) return recount_each();
    if (tally_up_to(few_solutions)) return true;
    if (job_.budget.spent() || (fits && !survey())) return false;
    if (fits && job_.limit == 1) return true;
    if (is_automatic() && puzzle_.rules->is_classic() &&
        most_solutions(job_.limit) >= limit_for_bands) {
      if (const std::optional<bool> is_whole = share_by_bands()) return *is_whole;
    }
    if (!job_.limit) return tally_up_to(std::nullopt);
    return tally_up_to(*job_.limit << 5) || recount_each();
  }

  bool is_automatic() const { return request_.engine == CountEngine::automatic; }

  void strike(int index) {
    counts_.possible.cells[index / puzzle_.side()] &= ~only(index % puzzle_.side());
  }

  void raise_to(const std::vector<Natural>& solutions, const Natural& total) {
    std::ranges::transform(counts_.solutions, solutions, counts_.solutions.begin(),
                           std::ranges::max);
    total_ = std::max(total_, total);
  }

  /// Whether that was all the solutions.
  bool tally_up_to(std::optional<Natural> most) {
    Tally tally(puzzle_);
    job_.progress.found = 0;
    const Count count = enumerate(counts_.possible, {std::move(most), job_.budget, job_.progress},
                                  {.advised = is_automatic(), .tally = &tally});
    raise_to(tally.solutions, count.at_least());
    return count.is_exact();
  }

  bool survey() {
    Survey known{std::vector<DigitSet>(puzzle_.cells.size()), counts_.possible};
    for (int index = 0; index < std::ssize(counts_.solutions); ++index) {
      if (counts_.solutions[index] == 0) continue;
      known.proved[index / puzzle_.side()] |= only(index % puzzle_.side());
    }
    const bool is_whole = complete_survey(known, is_automatic(), job_.budget);
    counts_.possible = std::move(known.possible);
    for (int cell = 0; cell < puzzle_.size(); ++cell) {
      for (const int digit : Members(known.proved[cell])) {
        Natural& solutions = counts_.solutions[cell * puzzle_.side() + digit];
        solutions = std::max(solutions, Natural(1));
      }
    }
    return is_whole;
  }

  /// Empty if bands cannot take the puzzle.
  std::optional<bool> share_by_bands() {
    const std::optional<bands::Shares> shares = bands::count_shares(puzzle_, job_);
    if (!shares) return std::nullopt;
    engine_ = CountEngine::bands;
    raise_to(shares->by_candidate, shares->total.at_least());
    return shares->total.is_exact();
  }

  /// An ordinary count for each candidate that is still below the limit, with that digit given.
  bool recount_each() {
    const Counted whole = count_whole(puzzle_, request_, job_);
    total_ = std::max(total_, whole.count.at_least());
    engine_ = whole.engine;
    if (whole.count.was_cut_short()) return false;
    for (int cell = 0; cell < puzzle_.size() && total_ != 0; ++cell) {
      Puzzle given = puzzle_;
      const DigitSet digits = counts_.possible.cells[cell];
      for (const int digit : Members(digits)) {
        const int index = cell * puzzle_.side() + digit;
        if (job_.limit && counts_.solutions[index] >= *job_.limit) continue;
        if (job_.budget.spent()) return false;
        given.cells[cell] = only(digit);
        const Count count =
            is_single(digits) ? whole.count : count_whole(given, request_, job_).count;
        counts_.solutions[index] = std::max(counts_.solutions[index], count.at_least());
        if (count.was_cut_short()) return false;
        if (count.is_exactly(0)) strike(index);
      }
    }
    return true;
  }

  const Puzzle& puzzle_;
  const CountRequest& request_;
  const CountJob& job_;
  CountEngine engine_;
  CandidateCounts counts_;
  Natural total_;
};

Counted candidates_of_shard(const Puzzle& puzzle, const CountRequest& request,
                            const CountJob& job) {
  CandidateCounts sum{{puzzle.rules, std::vector<DigitSet>(puzzle.cells.size())},
                      std::vector<Natural>(puzzle.cells.size() * puzzle.side())};
  Counted counted{Count::exact(0), CountEngine::search};
  for (const Puzzle& cube : cubes_of_shard(puzzle, request.shard)) {
    // A cube that is never reached leaves all of its candidates undecided.
    const std::vector<DigitSet>* possible = &cube.cells;
    std::optional<Counted> part;
    if (!counted.count.was_cut_short()) {
      part = CandidateCounter(cube, request, job).run();
      possible = &part->candidates->possible.cells;
      for (std::size_t index = 0; index < sum.solutions.size(); ++index) {
        sum.solutions[index] =
            capped(sum.solutions[index] + part->candidates->solutions[index], job);
      }
      const Natural total = capped(counted.count.at_least() + part->count.at_least(), job);
      counted = {part->count.was_cut_short() ? Count(total, part->count.ending())
                                             : Count::exact(total).limited_to(job.limit),
                 part->engine};
    }
    std::ranges::transform(sum.possible.cells, *possible, sum.possible.cells.begin(),
                           std::bit_or());
  }
  counted.candidates = std::move(sum);
  return counted;
}

}  // namespace

Counted count_candidates(const Puzzle& puzzle, const CountRequest& request, const CountJob& job) {
  return request.shard.is_whole() ? CandidateCounter(puzzle, request, job).run()
                                  : candidates_of_shard(puzzle, request, job);
}

}  // namespace sudkit
