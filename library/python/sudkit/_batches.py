"""The jobs, for many puzzles: arrays in and out, with no Python object for each puzzle."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, cast

from . import _core
from ._faults import OnError, settle
from ._options import Meter, Progress, control, core_form, limit_of, seed_of
from ._sources import CELLS_PER_SLICE, Batch, Puzzles, numpy

if TYPE_CHECKING:
    from ._core import _Counts, _Grades, _Grids, _Ratings


def count_many(puzzles: Puzzles, limit: int | None = None, *, engine: str = "auto", timeout: float | None = 60,
               threads: int | None = None, progress: Progress | None = None, on_error: OnError | None = None,
               **form: Any) -> _Counts:
    """Each puzzle's number of solutions, up to `limit`: so with `limit=2`, 2 stands for two or more.

    `puzzles` is an array of shape (n, 9, 9) or (n, 81), a path, text, or an iterable of puzzles. The counts
    are int64, or Python ints if one is too large for that. `timeout` is for each puzzle. `progress` gets the
    number of puzzles finished since its last call.

    A puzzle that is bad, or runs out of time, has -1. When all the others are done its `Fault` is raised, or
    given to `on_error` if there is one. Further options are those of `Puzzle`.
    """
    batch, meter = Batch(puzzles, form), Meter(progress)
    counts = numpy().full(batch.size, -1, "int64")
    faults, large = _core.count_into(batch.boards, limit_of(limit), engine, counts,
                                     control(timeout, threads, meter.by_puzzles))
    meter.reach(batch.size)
    if large:
        counts = counts.astype(object)
        for index, digits in large.items():
            counts[index] = int(digits)
    return cast("_Counts", settle(counts, faults, on_error))


def solve_many(puzzles: Puzzles, *, method: str = "auto", timeout: float | None = 60, threads: int | None = None,
               progress: Progress | None = None, on_error: OnError | None = None, **form: Any) -> _Grids:
    """A solution for each puzzle; zeros where there is none, or a fault. See `count_many` for the options."""
    batch, meter = Batch(puzzles, form), Meter(progress)
    grids = batch.new_grids()
    faults = _core.solve_into(batch.boards, method, grids, control(timeout, threads, meter.by_puzzles))
    meter.reach(batch.size)
    return settle(grids, faults, on_error)


def rate_many(puzzles: Puzzles, *, timeout: float | None = 60, threads: int | None = None,
              progress: Progress | None = None, on_error: OnError | None = None, **form: Any) -> _Ratings:
    """Each puzzle's rating, where 9.5 also stands for a puzzle beyond the scale's searched part.

    It is NaN for any but a classic 9x9, and for a fault, such as a puzzle without exactly one solution.
    See `count_many` for the options.
    """
    ratings, _, faults = rate_batch(Batch(puzzles, form), timeout, threads, Meter(progress))
    return cast("_Ratings", settle(ratings, faults, on_error))


def grade_many(puzzles: Puzzles, *, timeout: float | None = 60, threads: int | None = None,
               progress: Progress | None = None, on_error: OnError | None = None, **form: Any) -> _Grades:
    """Each puzzle's grade, from "easy" to "expert"; empty for rules that have none, and for a fault."""
    _, grades, faults = rate_batch(Batch(puzzles, form), timeout, threads, Meter(progress))
    return cast("_Grades", settle(grades.astype(str), faults, on_error))


def rate_batch(batch: Batch, timeout: float | None, threads: int | None,
               meter: Meter) -> tuple[Any, Any, list[tuple[int, str, bool]]]:
    ratings, grades = numpy().full(batch.size, math.nan), numpy().zeros(batch.size, "S6")
    faults = _core.rate_into(batch.boards, ratings, grades, control(timeout, threads, meter.by_puzzles))
    meter.reach(batch.size)
    return ratings, grades, faults


def canonical_many(puzzles: Puzzles, *, threads: int | None = None, progress: Progress | None = None,
                   on_error: OnError | None = None, **form: Any) -> _Grids:
    """Each puzzle's `canonical` form; zeros for a fault. See `count_many` for the options."""
    batch, meter = Batch(puzzles, form), Meter(progress)
    grids = batch.new_grids()
    faults = _core.canonical_into(batch.boards, grids, control(None, threads, meter.by_puzzles))
    meter.reach(batch.size)
    return settle(grids, faults, on_error)


def shuffle_many(puzzles: Puzzles, *, seed: int | None = None, progress: Progress | None = None,
                 on_error: OnError | None = None, **form: Any) -> _Grids:
    """A random isomorph of each plain puzzle. The same `seed` moves their solutions alike."""
    return copy_batch(Batch(puzzles, form), seed_of(seed), Meter(progress), on_error)


def read_many(puzzles: Puzzles, *, on_error: OnError | None = None, **form: Any) -> _Grids:
    """Every puzzle of a file or of text, as one array; zeros for a fault.

    An array has only digits, so a variant, pencil marks or a second size is a fault. `read_all` takes those.
    """
    return copy_batch(Batch(puzzles, form), None, Meter(None), on_error)


def copy_batch(batch: Batch, seed: int | None, meter: Meter, on_error: OnError | None) -> _Grids:
    grids, first = batch.new_grids(), batch.first()
    side = first.box_height() * first.box_width()
    like = first
    if first.is_plain():
        like = _core.Board.blank(core_form(side, batch.form.get("box"), first.grids() == 2))
    faults = []
    step = 1 + CELLS_PER_SLICE // len(first.digits())
    for begin in range(0, batch.size, step):
        end = min(batch.size, begin + step)
        faults += _core.copy_into(batch.boards, begin, end, like, seed, grids)
        meter.reach(end)
    return settle(grids, faults, on_error)
