// Random cages nearly determine a grid: another solution mostly differs in a few cells. So only the
// cages round one of those are cut afresh, until that solution breaks them.

#include "generator/killer.hpp"

#include <algorithm>
#include <vector>

#include "generator/cages.hpp"
#include "generator/sampling.hpp"

namespace sudkit {
namespace {

class CageSetter {
 public:
  CageSetter(const Puzzle& solution, const Request& request, Random& random, const Budget& budget)
      : solution_(solution),
        request_(request),
        random_(random),
        budget_(budget),
        cages_(solution, request.symmetry),
        largest_(solution.side() <= 9 ? 5 : 3) {}

  SharedRules run() {
    cages_.gather(largest_, random_);
    take_in_lone_cells();
    for (int round = 0; round < solution_.size() && !budget_.spent(); ++round) {
      SharedRules rules = cages_.rules();
      const Rivalry rivalry = rivals_under(rules);
      if (rivalry.is_complete && rivalry.others.empty()) return rules;
      if (rivalry.others.empty()) make_easier();
      for (const Puzzle& rival : rivalry.others) rule_out(rival);
    }
    return nullptr;
  }

 private:
  Rivalry rivals_under(const SharedRules& rules) const {
    const Puzzle blank = Puzzle::blank(rules);
    if (request_.dig_engine() == DigEngine::sat) {
      return rivals_by_session(blank, solution_, effort_, budget_);
    }
    return rivals_by_search(blank, solution_, 1 + blank.size() / 32, effort_, budget_);
  }

  /// Cuts the cages round one of the cells afresh, and keeps the first cut that `is_better`.
  template <class Test>
  bool recut_near(const std::vector<int>& cells, int tries, Test is_better) {
    const Cages::Cut before = cages_.cut();
    for (int tried = 0; tried < tries; ++tried) {
      const int cell = random_.pick(cells);
      const std::vector<int> cage = cages_.cage_of(cell);
      cages_.dissolve(cell);
      for (int more = 0; more <= tried / 16; ++more) {
        cages_.dissolve(cages_.random_neighbour(random_.pick(cage), random_));
      }
      cages_.gather(largest_, random_);
      if (is_better()) return true;
      cages_.go_back_to(before);
    }
    return false;
  }

  void take_in_lone_cells() {
    for (const int cell : solution_.rules->every_cell()) {
      if (cages_.cage_of(cell).size() > 1) continue;
      recut_near({cell}, 32,
                 [&, lone = cages_.lone_cells()] { return cages_.lone_cells() < lone; });
    }
  }

  void rule_out(const Puzzle& rival) {
    if (!cages_.admit(rival)) return;
    std::vector<int> differing;
    for (const int cell : solution_.rules->every_cell()) {
      if (rival.cells[cell] != solution_.cells[cell]) differing.push_back(cell);
    }
    const auto is_ruled_out = [&, lone = cages_.lone_cells()] {
      return cages_.lone_cells() <= lone && !cages_.admit(rival);
    };
    if (!recut_near(differing, 64, is_ruled_out)) cages_.cut_out(random_.pick(differing));
  }

  /// Small cages say more, so the next proof is shorter. It may also take longer.
  void make_easier() {
    for (const int cell : solution_.rules->every_cell()) {
      if (cages_.cage_of(cell).size() > 2 && random_.below(8) == 0) cages_.dissolve(cell);
    }
    cages_.gather(2, random_);
    take_in_lone_cells();
    effort_ += effort_ / 4;
  }

  const Puzzle& solution_;
  const Request& request_;
  Random& random_;
  const Budget& budget_;
  Cages cages_;
  int largest_;
  std::uint64_t effort_ = 2000;  ///< guesses or conflicts
};

}  // namespace

SharedRules with_random_cages(const Puzzle& solution, const Request& request, Random& random,
                              const Budget& budget) {
  return CageSetter(solution, request, random, budget).run();
}

}  // namespace sudkit
