"""Count, solve, rate and generate Sudoku puzzles.

>>> import sudkit
>>> sudkit.count("12..............")
24
>>> made = sudkit.generate(seed=1)
>>> sudkit.solve(made.puzzle) == made.solution
True

A puzzle is text in any form that the programs read, a path, nested lists, an array or a `Puzzle`. The
functions that end in `_many` give numpy arrays; no other needs numpy. Long calls release the GIL, and stop
on Ctrl-C.
"""

from . import _core
from ._batches import canonical_many, count_many, grade_many, rate_many, read_many, shuffle_many, solve_many
from ._counts import Count, Estimate, ExactCount, LowerBound
from ._faults import BadPuzzle, Fault, OutOfTime
from ._files import read, read_all, to_pdf, to_svg, to_text
from ._generating import Generated, generate, generate_many
from ._puzzle import Puzzle
from ._rating import Rating, Step, rate
from ._single import Candidates, automorphisms, candidates, canonical, count, estimate, shuffle, solutions, solve

__version__: str = _core.version

__all__ = [
    "BadPuzzle", "Candidates", "Count", "Estimate", "ExactCount", "Fault", "Generated", "LowerBound", "OutOfTime",
    "Puzzle", "Rating", "Step", "automorphisms", "candidates", "canonical", "canonical_many", "count", "count_many",
    "estimate", "generate", "generate_many", "grade_many", "rate", "rate_many", "read", "read_all", "read_many",
    "shuffle", "shuffle_many", "solutions", "solve", "solve_many", "to_pdf", "to_svg", "to_text",
]


def _claim_classes() -> None:
    """Pickles and tracebacks then name `sudkit.Puzzle`, and not a module that may be renamed."""
    for name in __all__:
        if isinstance(globals()[name], type):
            globals()[name].__module__ = __name__


_claim_classes()
