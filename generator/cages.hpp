#pragma once

#include <span>
#include <vector>

#include "engine/run/random.hpp"
#include "generator/neighbours.hpp"
#include "generator/symmetry.hpp"

namespace sudkit {

/// A filled grid cut into connected cages in which no digit repeats. Whatever happens to a cage
/// happens to its images too, so the cut keeps its symmetry.
class Cages {
 public:
  /// For each cell, the next in a ring through its cage.
  using Cut = std::vector<int>;

  /// Each cell starts alone. The solution must outlive the cages.
  Cages(const Puzzle& solution, Symmetry symmetry);

  const Cut& cut() const { return next_; }
  void go_back_to(const Cut& cut) { next_ = cut; }

  std::vector<int> cage_of(int cell) const;
  int lone_cells() const;
  int random_neighbour(int cell, Random& random) const { return random.pick(neighbours_[cell]); }
  /// Whether another filled grid has the same sums, and no repeats either.
  bool admit(const Puzzle& other) const;
  /// The solution's rules, and a cage for each of these.
  SharedRules rules() const;

  /// Gathers lone cells into cages of up to `largest`. Those left over join a cage beside them.
  void gather(int largest, Random& random);
  /// Leaves each cell of the cage alone.
  void dissolve(int cell);
  /// Leaves only this one alone, and any that it alone connected.
  void cut_out(int cell);

 private:
  bool is_alone(int cell) const { return next_[cell] == cell; }
  bool share_cage(int one, int other) const;
  int size_of_cage(int cell) const;
  bool is_sound(int cell, int largest) const;
  bool join(int one, int other, int largest);
  bool take_lone_neighbour(int cell, int largest, Random& random);
  void join_smallest_neighbour(int cell, Random& random);

  const Puzzle& solution_;
  Neighbours neighbours_;
  std::vector<int> image_;
  Cut next_;
};

}  // namespace sudkit
