#pragma once

#include <vector>

#include "generator/order.hpp"

// Ways to go through an order's attempts. All of them settle on the first that meets the request.

namespace sudkit {

/// Enough for all but rare requests. What is left goes on later, under its own time limit.
void try_briefly_in_lanes(std::vector<Order*> open, const Budget& budget);

/// Spreads the attempts of an order that digs in lanes, or walks, over all threads.
void try_at_length(Order& order, Task& task);

/// The first walk often succeeds, so other threads join in only once it has failed.
void try_walks(Order& order, Task& task);

/// For digs that take long, and use the threads themselves.
void try_one_by_one(Order& order, Task& task);

}  // namespace sudkit
