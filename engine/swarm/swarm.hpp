#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

#include "engine/swarm/program.hpp"

namespace sudkit::swarm {

/// The search for any rules up to 16x16, with a board in each lane of a vector. It visits the whole
/// tree far faster than `Search`, but in an order that depends on the number of lanes.
class Swarm {
 public:
  /// False without AVX2, and where `Program` does not.
  static bool takes(const Rules& rules);

  /// The program must outlive the swarm, and have some cell.
  static std::unique_ptr<Swarm> launch(const Program& program);
  virtual ~Swarm() = default;

  /// Takes a solution, as the digits of the program's cells.
  using Visit = std::function<void(std::span<const Digits>)>;

  /// Sweeps so often, or to the end, and returns the solutions that it found. `visit` may be empty.
  virtual std::uint64_t run(int sweeps, const Visit& visit) = 0;
  virtual bool is_done() const = 0;

  /// From now on, drops the boards that have none of these digits, which are read at every sweep.
  virtual void seek(const Digits* wanted) = 0;

  /// Gives every other waiting board to a new swarm. Null if there is nothing to give yet.
  virtual std::unique_ptr<Swarm> split() = 0;

  virtual std::uint64_t guesses() const = 0;
};

}  // namespace sudkit::swarm
