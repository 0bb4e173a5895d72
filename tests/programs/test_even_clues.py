"""Where sudgen spreads its clues evenly, and where it leans."""

from math import isqrt
from statistics import mean, pvariance

from support import ProgramTest


def spread(puzzle):
    """The variance of the clues in a row or a column, against that of cells that are chosen blindly."""
    side = isqrt(len(puzzle))
    lines = [puzzle[first:first + side] for first in range(0, len(puzzle), side)]
    lines += [puzzle[first::side] for first in range(side)]
    share = 1 - puzzle.count(".") / len(puzzle)
    return pvariance([side - line.count(".") for line in lines]) / (side * share * (1 - share))


class EvenClues(ProgramTest):
    def spread_of(self, options):
        return mean(map(spread, self.lines(f"sudgen --seed 1 {options}")))

    def test_a_minimal_16x16_does_not_lean(self):
        self.assertLess(self.spread_of("-k 4 -n 20"), 1)

    def test_nor_does_a_larger_dig_that_stops_early(self):
        for options in ("--clues 330", "--difficulty easy"):
            self.assertLess(self.spread_of(f"-k 5 -n 3 {options}"), 1.2)

    def test_a_deep_one_leans_unless_it_is_to_be_even(self):
        self.assertGreater(self.spread_of("-k 5 -n 2 --clues 280 --engine search"), 1.5)
        self.assertLess(self.spread_of("-k 5 -n 2 --clues 280 --engine search --even"), 1.2)
