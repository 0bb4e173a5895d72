#include "generator/sampling.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "engine/rules/primitives.hpp"
#include "engine/sat/encoding.hpp"
#include "engine/sat/session.hpp"
#include "engine/search/propagator.hpp"
#include "engine/search/search.hpp"
#include "engine/search/solutions.hpp"

namespace sudkit {
namespace {

/// A search that goes wrong early stays wrong for long, so several short ones beat one long one.
class Sampler {
 public:
  Sampler(Puzzle puzzle, Random& random, const Budget& budget)
      : puzzle_(std::move(puzzle)),
        random_(random),
        budget_(budget),
        renames_(treats_digits_alike(*puzzle_.rules) && puzzle_ == Puzzle::blank(puzzle_.rules)) {
    // With the first row fixed, an impossible mixture is refuted once and not for every naming.
    for (int digit = 0; renames_ && digit < puzzle_.side(); ++digit) {
      puzzle_.cells[puzzle_.rules->houses().front().cells[digit]] = only(digit);
    }
    has_none_ = !Propagator(*puzzle_.rules).settle(puzzle_.cells);
  }

  bool has_none() const { return has_none_; }

  std::optional<Puzzle> search_briefly(int searches) {
    return search_alone(searches, 2 * puzzle_.cells.size());
  }

  /// On a small grid a session's advice only slows the search, by tens of times.
  std::optional<Puzzle> search_to_the_end() {
    if (has_none_ || budget_.spent()) return std::nullopt;
    if (puzzle_.size() <= 81) return search_alone(1, INT64_MAX);
    std::optional<Puzzle> solution;
    const auto keep = [&](const Puzzle& found) {
      solution = renamed(found);
      return false;
    };
    const Puzzle guide = random_guide();
    const Ending ending =
        list_solutions(puzzle_, budget_, keep, {.wants_several = false, .guide = &guide}).ending;
    has_none_ = !solution && ending == Ending::finished;
    return solution;
  }

 private:
  std::optional<Puzzle> search_alone(int searches, std::uint64_t guesses_each) {
    if (has_none_ || !Cover::fits(puzzle_)) return std::nullopt;
    Search search(puzzle_);
    search.follow(random_guide());
    for (std::uint64_t restart = guesses_each;;) {
      const Search::Event event = search.next();
      if (event == Search::Event::solution) break;
      has_none_ = event == Search::Event::end;
      if (has_none_ || (event == Search::Event::pause && budget_.spent())) return std::nullopt;
      if (event != Search::Event::pause || search.guesses() < restart) continue;
      if (--searches == 0) return std::nullopt;
      restart = search.guesses() + guesses_each;
      search.follow(random_guide());
      search.retry_barren(false);
    }
    Puzzle solution;
    search.write_solution(solution);
    return renamed(std::move(solution));
  }

  Puzzle random_guide() {
    Puzzle guide = puzzle_;
    for (DigitSet& digits : guide.cells) digits = only(random_.member_of(digits));
    return guide;
  }

  Puzzle renamed(Puzzle solution) {
    if (!renames_) return solution;
    std::vector<int> names(solution.side());
    std::iota(names.begin(), names.end(), 0);
    random_.shuffle(names);
    for (DigitSet& digit : solution.cells) digit = only(names[lowest(digit)]);
    return solution;
  }

  Puzzle puzzle_;
  Random& random_;
  const Budget& budget_;
  bool renames_;
  bool has_none_ = false;
};

/// What each square of a samurai, and each grid of a pair, has to keep by itself.
SharedRules rules_of_one_square(const Rules& rules) {
  Variant variant = rules.variants().front();
  if (rules.layout().is_samurai()) {
    std::erase_if(variant.rules, [](const Rule& rule) { return !rule.cells.empty(); });
    if (variant.regions) variant.regions->assign(rules.shape().cells(), -1);
  }
  return Rules::of(rules.shape(), {variant});
}

}  // namespace

bool treats_digits_alike(const Rules& rules) {
  return rules.constraints() == nullptr && rules.primitives().confinements.empty();
}

std::optional<Puzzle> sample_solution(const Puzzle& puzzle, Random& random, const Budget& budget) {
  constexpr int brief_searches = 64;
  Sampler sampler(puzzle, random, budget);
  std::optional<Puzzle> solution = sampler.search_briefly(brief_searches);
  if (!solution && puzzle.size() > puzzle.shape().cells()) {
    // If one square has no solution, this is far quicker to refuse.
    sample_solution(Puzzle::blank(rules_of_one_square(*puzzle.rules)), random, budget);
  }
  if (!solution) solution = sampler.search_to_the_end();
  if (sampler.has_none()) throw Refusal("no grid keeps all these rules");
  return solution;
}

std::optional<Puzzle> try_to_sample(const Puzzle& puzzle, int searches, Random& random,
                                    const Budget& budget) {
  return Sampler(puzzle, random, budget).search_briefly(searches);
}

Rivalry rivals_by_search(Puzzle puzzle, const Puzzle& solution, std::size_t most,
                         std::uint64_t guesses, const Budget& budget) {
  Propagator(*puzzle.rules).settle(puzzle.cells);  // cannot fail: there is a solution
  if (puzzle.cells == solution.cells) return {.is_complete = true};
  if (!Cover::fits(puzzle)) return {};
  Search search(std::move(puzzle));
  search.follow(solution);
  Rivalry rivalry;
  for (Puzzle found; rivalry.others.size() < most && !rivalry.is_complete;) {
    const Search::Event event = search.next();
    if (event == Search::Event::pause && (search.guesses() >= guesses || budget.spent())) break;
    rivalry.is_complete = event == Search::Event::end;
    if (event != Search::Event::solution) continue;
    search.write_solution(found);
    if (found.cells != solution.cells) rivalry.others.push_back(found);
  }
  return rivalry;
}

Rivalry rivals_by_session(const Puzzle& puzzle, const Puzzle& solution, std::uint64_t conflicts,
                          const Budget& budget) {
  const Encoder encoder(puzzle, fastest_encoding(puzzle));
  Session session(budget, Session::Use::digging);
  if (!encoder.emit(session, budget)) return {};
  std::vector<Literal> differs;
  for (const int cell : puzzle.rules->every_cell()) {
    differs.push_back(-encoder.variable(cell, lowest(solution.cells[cell])));
  }
  std::erase(differs, 0);
  if (differs.empty()) return {.is_complete = true};
  session.add(differs);
  const Answer answer = session.solve({}, conflicts);
  if (answer == Answer::satisfiable) return {{encoder.decode(session.model())}};
  return {.is_complete = answer == Answer::unsatisfiable};
}

}  // namespace sudkit
