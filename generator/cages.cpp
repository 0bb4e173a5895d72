#include "generator/cages.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "engine/rules/kinds.hpp"

namespace sudkit {
namespace {

/// After so many images, every symmetry is back where it began.
constexpr int full_turn = 4;

/// What a new cage aims at. The cells that are left over make some larger.
constexpr std::array cage_sizes = {2, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5};

}  // namespace

Cages::Cages(const Puzzle& solution, Symmetry symmetry)
    : solution_(solution),
      neighbours_(neighbours_in(solution.layout(), solution.grids())),
      image_(solution.cells.size()),
      next_(solution.cells.size()) {
  std::iota(next_.begin(), next_.end(), 0);
  for (const int cell : next_) image_[cell] = image_of(symmetry, *solution.rules, cell);
}

std::vector<int> Cages::cage_of(int cell) const {
  std::vector<int> cells{cell};
  while (next_[cells.back()] != cell) cells.push_back(next_[cells.back()]);
  return cells;
}

int Cages::lone_cells() const {
  return static_cast<int>(std::ranges::count_if(solution_.rules->every_cell(),
                                                [&](int cell) { return is_alone(cell); }));
}

bool Cages::admit(const Puzzle& other) const {
  return std::ranges::all_of(solution_.rules->every_cell(), [&](int first) {
    if (other.cells[first] == solution_.cells[first]) return true;
    int excess = 0;
    DigitSet digits = 0;
    const std::vector<int> cage = cage_of(first);
    for (const int cell : cage) {
      excess += lowest(other.cells[cell]) - lowest(solution_.cells[cell]);
      digits |= other.cells[cell];
    }
    return excess == 0 && size_of(digits) == std::ssize(cage);
  });
}

SharedRules Cages::rules() const {
  const Layout layout = solution_.layout();
  std::vector<Variant> variants = solution_.rules->variants();
  for (const int first : solution_.rules->every_cell()) {
    std::vector<int> cells = cage_of(first);
    std::ranges::sort(cells);
    if (cells.front() != first) continue;
    int sum = 0;
    for (int& cell : cells) {
      sum += lowest(solution_.cells[cell]) + 1;
      cell %= layout.cells();
    }
    variants[first / layout.cells()].rules.push_back({&rule::cage, std::move(cells), {sum}});
  }
  return Rules::of(layout, std::move(variants));
}

bool Cages::share_cage(int one, int other) const {
  int cell = next_[one];
  while (cell != one && cell != other) cell = next_[cell];
  return cell == other;
}

int Cages::size_of_cage(int cell) const {
  int size = 1;
  for (int other = next_[cell]; other != cell; other = next_[other]) ++size;
  return size;
}

/// A cage with every digit would say nothing by its sum.
bool Cages::is_sound(int cell, int largest) const {
  DigitSet digits = solution_.cells[cell];
  for (int other = next_[cell]; other != cell; other = next_[other]) {
    digits |= solution_.cells[other];
  }
  const int size = size_of_cage(cell);
  return size == size_of(digits) && size <= largest && size < solution_.side();
}

/// Exchanging two links joins two rings, and exchanging them again parts them.
bool Cages::join(int one, int other, int largest) {
  std::array<std::pair<int, int>, full_turn> exchanged{};
  int count = 0;
  for (int turn = 0; turn < full_turn; ++turn, one = image_[one], other = image_[other]) {
    if (share_cage(one, other)) continue;
    std::swap(next_[one], next_[other]);
    exchanged[count++] = {one, other};
  }
  const auto joined = std::span(exchanged).first(count);
  if (std::ranges::all_of(joined, [&](auto two) { return is_sound(two.first, largest); })) {
    return count > 0;
  }
  while (count-- > 0) std::swap(next_[exchanged[count].first], next_[exchanged[count].second]);
  return false;
}

bool Cages::take_lone_neighbour(int cell, int largest, Random& random) {
  std::vector<std::pair<int, int>> borders;
  for (const int member : cage_of(cell)) {
    for (const int next : neighbours_[member]) {
      if (next != member && is_alone(next)) borders.emplace_back(member, next);
    }
  }
  random.shuffle(borders);
  return std::ranges::any_of(borders,
                             [&](auto two) { return join(two.first, two.second, largest); });
}

void Cages::join_smallest_neighbour(int cell, Random& random) {
  std::array<int, 4> beside = neighbours_[cell];
  random.shuffle(beside);
  for (int largest = 2; largest <= cage_sizes.back(); ++largest) {
    if (std::ranges::any_of(beside, [&](int next) { return join(cell, next, largest); })) return;
  }
}

void Cages::gather(int largest, Random& random) {
  std::vector<int> lone;
  for (const int cell : solution_.rules->every_cell()) {
    if (is_alone(cell)) lone.push_back(cell);
  }
  random.shuffle(lone);
  for (const int cell : lone) {
    if (!is_alone(cell)) continue;
    const int size = std::min(random.pick(cage_sizes), largest);
    while (size_of_cage(cell) < size && take_lone_neighbour(cell, size, random)) {
    }
  }
  for (const int cell : lone) {
    if (is_alone(cell)) join_smallest_neighbour(cell, random);
  }
}

void Cages::dissolve(int cell) {
  for (int member : cage_of(cell)) {
    for (int turn = 0; turn < full_turn; ++turn, member = image_[member]) next_[member] = member;
  }
}

void Cages::cut_out(int cell) {
  std::vector<int> rest = cage_of(cell);
  dissolve(cell);
  for (int turn = 0; turn < full_turn; ++turn, cell = image_[cell]) std::erase(rest, cell);
  for (const int member : rest) {
    for (const int next : neighbours_[member]) {
      if (std::ranges::count(rest, next) != 0) join(member, next, cage_sizes.back());
    }
  }
}

}  // namespace sudkit
