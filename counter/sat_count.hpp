#pragma once

#include "counter/running_total.hpp"
#include "engine/run/shard.hpp"
#include "engine/sat/encoding.hpp"

// Counting with blocking clauses, on all threads.

namespace sudkit {

Count count_by_sat(const Puzzle& puzzle, Encoding encoding, const CountJob& job);

/// Models over all of the formula's variables, those in no clause included.
Count count_models(const Cnf& cnf, const CountJob& job, Shard shard = {});

}  // namespace sudkit
