"""The jobs, for one puzzle. `**form` stands for the options of `Puzzle`: box, pair, variant and symbols."""

from __future__ import annotations

from collections import abc
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from . import _core
from ._counts import STATUSES, Count, Estimate, make_count
from ._options import Control, Meter, Progress, control, limit_of, seed_of, whole
from ._puzzle import Puzzle, PuzzleLike, board_of, wrap


def count(puzzle: PuzzleLike, limit: int | None = None, *, engine: str = "auto", timeout: float | None = 60,
          threads: int | None = None, progress: Progress | None = None, **form: Any) -> Count:
    """The number of solutions: an int, or a `LowerBound` if `limit` was reached or time ran out.

    `count(puzzle, limit=2) == 1` checks uniqueness. `engine` is "auto", "sat", "search", "bands" or "join".
    `progress` gets the number of solutions found since its last call. Further options are those of `Puzzle`.
    """
    meter = None if progress is None else Meter(progress)
    most, settings = limit_of(limit), control(timeout, threads, meter.by_solutions if meter else None)
    quick = None if form or type(puzzle) is Puzzle else _core.count_classic(puzzle, most, engine, settings)
    found, stop, used, _ = quick or _core.count(board_of(puzzle, form), most, engine, False, None, settings)
    if meter:
        meter.reach(int(found))
    return make_count(found, STATUSES[stop], used)


def estimate(puzzle: PuzzleLike, *, seed: int | None = None, timeout: float | None = 60, threads: int | None = None,
             progress: Progress | None = None, **form: Any) -> Estimate:
    """Samples until the 95% interval is within 1%, or time is up. A count that comes at once is exact.

    Raises TimeoutError if too few samples succeeded to trust any. `progress` counts samples.
    """
    found, stop, _, interval = _core.count(board_of(puzzle, form), 0, "", False, seed_of(seed),
                                           control(timeout, threads, Meter(progress).by_solutions))
    if STATUSES[stop] == "exact":
        interval = [found] * 3
    if interval is None:
        raise TimeoutError(f"too few samples succeeded for an estimate; there are at least {found} solutions")
    value, low, high = map(Decimal, interval)
    return Estimate(value, low, high, STATUSES[stop] == "exact")


@dataclass(frozen=True)
class Candidates:
    """The digits that each cell has in some solution. If time ran out, the undecided ones too."""

    count: Count
    cells: tuple[dict[int, Count], ...]
    """For each cell, row by row: its digits, and the number of solutions that have each."""
    puzzle: Puzzle
    """The same, as pencil marks."""


def candidates(puzzle: PuzzleLike, limit: int | None = None, *, engine: str = "auto", timeout: float | None = 60,
               threads: int | None = None, progress: Progress | None = None, **form: Any) -> Candidates:
    """Counts the solutions of every candidate, each up to `limit`. `limit=1` is far quicker."""
    board, most = board_of(puzzle, form), limit_of(limit)
    found, stop, used, numbers = _core.count(board, most, engine, True, None,
                                             control(timeout, threads, Meter(progress).by_solutions))
    assert numbers is not None
    status = STATUSES[stop]

    def share(number: str) -> Count:
        own = "exact" if status == "limit" and int(number) < most else status
        return make_count(number, own, used)

    side = board.box_height() * board.box_width()
    cells = tuple({digit: share(number or "0") for digit, number in enumerate(numbers[start:start + side], 1)
                   if number != "0"} for start in range(0, len(numbers), side))
    marks = [sum(1 << (digit - 1) for digit in cell) for cell in cells]
    return Candidates(make_count(found, status, used), cells, wrap(board.with_candidates(marks)))


def solve(puzzle: PuzzleLike, *, method: str = "auto", timeout: float | None = 60, **form: Any) -> Puzzle | None:
    """A solution, or None if there is none. Raises TimeoutError if that is not known in time.

    `method` is one of sudsolve's, such as "sat" or "mac".
    """
    solution, is_exhausted = _core.solve(board_of(puzzle, form), method, control(timeout, 1))
    if solution is None and not is_exhausted:
        raise TimeoutError("time or flips ran out before a solution was found")
    return None if solution is None else wrap(solution)


def solutions(puzzle: PuzzleLike, limit: int | None = None, *, timeout: float | None = 60,
              **form: Any) -> abc.Iterator[Puzzle]:
    """Yields every solution, or `limit` of them, as they are found and in level memory.

    `timeout` is the longest wait for the next one, and raises TimeoutError.
    """
    return stream(board_of(puzzle, form), limit_of(limit), control(timeout, 1))


def stream(board: _core.Board, limit: int, settings: Control) -> abc.Iterator[Puzzle]:
    search = _core.SolutionStream(board, limit)
    try:
        while boards := search.next(settings):
            yield from map(wrap, boards)
    finally:
        del search  # a traceback that is kept must not keep it searching
    if boards is None:
        raise TimeoutError("time ran out before the next solution was found")


def canonical(puzzle: PuzzleLike, **form: Any) -> Puzzle:
    """The row-minlex form of one plain grid up to 9x9. Two puzzles are isomorphic if theirs are equal."""
    return wrap(_core.canonical(board_of(puzzle, form))[0])


def automorphisms(puzzle: PuzzleLike, **form: Any) -> int:
    """How many maps of the cells keep the puzzle but for the digits' names. At least 1."""
    return _core.canonical(board_of(puzzle, form))[1]


def shuffle(puzzle: PuzzleLike, *, seed: int | None = None, index: int = 0, **form: Any) -> Puzzle:
    """A random isomorph. The same `seed` and `index` move a solution as they move its puzzle."""
    return wrap(_core.shuffle(board_of(puzzle, form), seed_of(seed), whole("index", index, 0)))
