#pragma once

#include <stdexcept>

namespace sudkit {

/// Why a piece of work ended. What it found is told apart from this.
enum class Ending {
  finished,  ///< nothing was left to do
  enough,    ///< the caller had all that it asked for
  gave_up,   ///< it used up its allowance of work, such as flips or guesses
  timeout,
  interrupted,
};

constexpr bool is_cut_short(Ending ending) { return ending > Ending::enough; }

/// A job cannot do what was asked with this puzzle.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace sudkit
