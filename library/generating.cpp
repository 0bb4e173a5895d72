#include <cmath>

#include "generator/generator.hpp"
#include "library/inside.hpp"
#include "library/supervision.hpp"

namespace sudkit::api {
namespace {

ClueRange clue_range(std::pair<int, int> clues) {
  require(clues.first >= 0 && clues.first <= clues.second,
          "clues takes a number, or a range with the lower end first");
  return {clues.first, clues.second};
}

/// The ratings that lie in the range, with some slack for tenths that binary numbers cannot hold.
RatingRange rating_range(std::pair<double, double> rating) {
  require(rating.first >= 0 && rating.first <= rating.second,
          "rating takes a number, or a range with the lower end first");
  const auto tenths = [](double value) { return std::min<double>(10 * value, RatingRange::top); };
  constexpr double slack = 1e-4;
  return {static_cast<int>(std::ceil(tenths(rating.first) - slack)),
          static_cast<int>(std::floor(tenths(rating.second) + slack))};
}

Request to_request(const GenerateOptions& options, const Mould& mould) {
  Request request{.rules = mould.rules,
                  .symmetry = choose<Symmetry>(symmetry_names, options.symmetry, "symmetry"),
                  .engine = choose<DigEngine>(dig_engine_names, options.engine, "engine"),
                  .seed = options.seed,
                  .jigsaw = mould.variants.jigsaw,
                  .killer = mould.variants.killer,
                  .completes = options.complete,
                  .uniform = options.uniform,
                  .even = options.even};
  if (options.clues) request.clues = clue_range(*options.clues);
  if (options.rating) request.rating = rating_range(*options.rating);
  if (!options.pattern.empty()) request.pattern = Pattern(options.pattern);
  if (!options.difficulty.empty()) {
    request.difficulty = choose<Difficulty>(difficulty_names, options.difficulty, "difficulty");
  }
  return request;
}

/// A checked order for some puzzles.
class Errand {
 public:
  Errand(const GenerateOptions& options, std::uint64_t count)
      : first_(options.index), count_(count) {
    require(count <= UINT64_MAX - first_, "the index is too large");
    require(options.origin || !options.complete, "complete needs a draft as its origin");
    const Mould mould(options.origin ? Form() : options.form);
    request_ = or_invalid([&] { return to_request(options, mould); });
    symbols_ = options.origin ? Inside::symbols(*options.origin) : mould.symbols;
    if (options.origin) origin_ = Inside::puzzle(*options.origin);
  }

  int cells() const { return origin_ ? origin_->size() : request_.rules->cells(); }

  Stop run(Supervisor& supervisor, const Take<Creation>& take) const {
    const auto pass_on = [&](std::uint64_t index, const Generated& made) {
      take(index - first_,
           {Inside::board(made.puzzle, symbols_), Inside::board(made.solution, symbols_),
            made.state == Dig::State::minimal, made.state == Dig::State::cut_short});
    };
    const Outcome last =
        carry_out(request_, {first_, first_ + count_, origin_, pass_on}, supervisor);
    if (supervisor.is_interrupted()) return Stop::cancelled;
    require(last.refusal.empty() || is_cut_short(last.ending), last.refusal);
    return to_stop(last.ending);
  }

 private:
  std::uint64_t first_;
  std::uint64_t count_;
  Request request_;
  Symbols symbols_;
  std::optional<Puzzle> origin_;
};

}  // namespace

std::optional<Creation> generate(const GenerateOptions& options, const Control& control) {
  const Errand errand(options, 1);
  std::optional<Creation> creation;
  supervise_if_long(control, errand.cells(), [&](Supervisor& supervisor) {
    creation.reset();
    errand.run(supervisor, [&](std::size_t, const Creation& made) { creation = made; });
  });
  return creation;
}

Stop generate_many(const GenerateOptions& options, std::uint64_t count, const Take<Creation>& take,
                   const Control& control) {
  require(take != nullptr, "a batch needs a function to take its answers");
  const Errand errand(options, count);
  Stop stop = Stop::finished;
  supervise(control, [&](Supervisor& supervisor) { stop = errand.run(supervisor, take); });
  return stop;
}

}  // namespace sudkit::api
