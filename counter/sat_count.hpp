#pragma once

#include <span>

#include "counter/running_total.hpp"
#include "engine/run/shard.hpp"
#include "engine/sat/encoding.hpp"

// Counting with blocking clauses, on all threads.

namespace sudkit {

Count count_by_sat(const Puzzle& puzzle, Encoding encoding, const CountJob& job);

/// Models over all of the formula's variables, those in no clause included.
Count count_models(const Cnf& cnf, const CountJob& job, Shard shard = {});

/// The ways to set the variables of `shown`, which lists each once, that extend to a model.
Count count_projections(const Cnf& cnf, std::span<const int> shown, const CountJob& job,
                        Shard shard = {});

}  // namespace sudkit
