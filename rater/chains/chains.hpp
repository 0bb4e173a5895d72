#pragma once

#include "rater/board/hunt.hpp"

// The techniques that follow assumptions, in the classic 9x9. Each reports only its cheapest step,
// and counts on those before it to have none.

namespace sudkit::rater {

bool find_chains_and_cycles(Hunt& hunt);
bool find_nishio(Hunt& hunt);
bool find_forcing_chains(Hunt& hunt);
bool find_dynamic_chains(Hunt& hunt);
bool find_aided_chains(Hunt& hunt);

}  // namespace sudkit::rater
