#pragma once

#include <functional>
#include <optional>
#include <string>

#include "engine/run/supervisor.hpp"
#include "generator/attempt.hpp"

// Generation: the one entry point. Short of a timeout, puzzle i depends on the request, its origin
// and i alone.

namespace sudkit {

using TakePuzzle = std::function<void(std::uint64_t index, const Generated&)>;

struct Outcome {
  /// `timeout` at the first puzzle for which no attempt met the request in time.
  Ending ending = Ending::finished;
  /// If not empty, why the rules or the origin cannot give what was asked.
  std::string refusal;
};

/// An order for puzzles [begin, end). Its functions are called in order, one call at a time.
struct Commission {
  std::uint64_t begin = 0;
  std::uint64_t end = 0;
  /// A puzzle to dig further, in place of random filled grids. Its rules replace the request's.
  std::optional<Puzzle> origin;
  TakePuzzle take;
  /// Comes last, unless the run is interrupted.
  std::function<void(const Outcome&)> conclude;
};

/// Carries out commissions on all threads, until `next` has none.
void generate(const Request& request, const std::function<std::optional<Commission>()>& next,
              Supervisor& supervisor);

/// One commission. What it would conclude with is returned, and is `interrupted` after Ctrl-C.
Outcome carry_out(const Request& request, Commission commission, Supervisor& supervisor);

/// The same with no origin. Throws `Refusal` if no grid keeps the rules.
Ending generate(const Request& request, std::uint64_t begin, std::uint64_t end,
                Supervisor& supervisor, const TakePuzzle& take);

}  // namespace sudkit
