"""New puzzles."""

from __future__ import annotations

import math
import os
from collections import abc
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _core
from ._faults import settle
from ._options import Box, Meter, Progress, control, core_form, names_of, seed_of, warn, whole
from ._puzzle import Puzzle, PuzzleLike, encoded, names_file, plain, shape_of, to_board, wrap
from ._sources import numpy

if TYPE_CHECKING:
    from ._core import _Grids

NOT_FOUND = "found no puzzle that meets the request in time; ask for less, or raise the timeout"


@dataclass(frozen=True)
class Generated:
    """A new puzzle, which always has exactly one solution."""

    puzzle: Puzzle
    solution: Puzzle
    minimal: bool
    """True only if every clue was proved necessary."""
    seed: int
    index: int

    def _repr_svg_(self) -> str:
        return self.puzzle._repr_svg_()


class Order:
    """The options of `generate`, checked, under the names that `_core` reads."""

    def __init__(self, given: dict[str, Any]) -> None:
        self.variant = names_of(given["variant"])
        form = dict(box=given["box"], pair=given["pair"], variant=self.variant, symbols=given.get("symbols"))
        self.form = core_form(given["side"], form["box"], form["pair"], self.variant, form["symbols"])
        self.seed = seed_of(given["seed"])
        self.first = whole("index", given["index"], 0)
        self.clues = None if given["clues"] is None else tuple(
            whole("clues", end, 0, 10**6) for end in ends_of("clues", given["clues"], 10**6))
        self.rating = None if given["rating"] is None else tuple(
            map(float, ends_of("rating", given["rating"], math.inf)))
        self.difficulty, self.symmetry, self.engine = (
            str(given[name] or "") for name in ("difficulty", "symmetry", "engine"))
        self.pattern = b"" if given["pattern"] is None else pattern_text(given["pattern"]) + b"\n"
        self.uniform, self.even, self.complete = (bool(given[name]) for name in ("uniform", "even", "complete"))
        self.origin = None if given["origin"] is None else to_board(given["origin"], form)
        if self.origin is not None and given["side"] not in (None, wrap(self.origin).side):
            raise ValueError("side is not the side of the origin")


def ends_of(name: str, value: Any, top: float) -> tuple[Any, Any]:
    """One number or two, of which None is an open end."""
    if isinstance(value, range) and value.step == 1:
        return value.start, value.stop - 1
    ends = list(value) if isinstance(value, abc.Iterable) else [value, value]
    if isinstance(value, str) or len(ends) != 2:
        raise ValueError(f"{name} takes a number, or the two ends of a range, not {value!r}")
    return 0 if ends[0] is None else ends[0], top if ends[1] is None else ends[1]


def pattern_text(pattern: Any) -> bytes:
    if isinstance(pattern, os.PathLike) or (isinstance(pattern, str) and names_file(pattern)):
        return Path(pattern).read_bytes()
    if isinstance(pattern, (str, bytes)):
        return encoded(pattern)
    marks = plain(pattern)
    if isinstance(marks, list):
        return b"".join(map(pattern_text, marks)) + b"\n"
    return b"x" if marks else b"."


def generate(*, seed: int | None = None, index: int = 0, side: int | None = None, box: Box | None = None,
             pair: bool = False, variant: str | abc.Iterable[str] | None = None, symbols: str | None = None,
             clues: int | tuple[int, int] | None = None, rating: float | tuple[float, float | None] | None = None,
             difficulty: str | None = None, symmetry: str | None = None, pattern: PuzzleLike | None = None,
             uniform: bool = False, even: bool = False, engine: str = "auto", origin: PuzzleLike | None = None,
             complete: bool = False, timeout: float | None = 60, threads: int | None = None,
             progress: Progress | None = None) -> Generated:
    """A puzzle with one solution: the one that `sudgen --seed` prints at this `index`, under the same options.

    seed: by default a fresh one, which the result tells.
    side, box: the size, as 16, or as the box's rows and columns. By default 9x9.
    pair: two grids that differ in every cell.
    variant: any of diagonal, antiknight, antiking, disjoint, windoku, nonconsecutive, jigsaw, killer and samurai.
    clues, rating: a number, or a range with both its ends. By default the puzzle is minimal.
    difficulty: easy, medium, hard or expert.
    symmetry: rotate180, rotate90, mirror, flip or diagonal.
    pattern: the cells that get clues, as text of `x` and `.`, a path, or an array of truth values.
    uniform: give every solution grid exactly the same chance.
    even: above 16x16, spread the clues evenly, which takes far longer.
    engine: auto, sat or search.
    origin: a solution or unique puzzle to dig further; or, with `complete`, a draft to add clues to.
    progress: gets 0 while the work goes on, and then 1.

    Raises ValueError for a request that cannot be met, and TimeoutError for one that was not met in time.
    If time runs out while digging, the puzzle is unique but not `minimal`.
    """
    order = Order(locals())
    meter = Meter(progress)
    made = _core.generate(order, control(timeout, threads, meter.by_puzzles))
    if made is None:
        raise TimeoutError(NOT_FOUND)
    meter.reach(1)
    return Generated(wrap(made[0]), wrap(made[1]), made[2], order.seed, order.first)


def generate_many(n: int, *, seed: int | None = None, index: int = 0, side: int | None = None, box: Box | None = None,
                  pair: bool = False, variant: str | abc.Iterable[str] | None = None,
                  clues: int | tuple[int, int] | None = None,
                  rating: float | tuple[float, float | None] | None = None, difficulty: str | None = None,
                  symmetry: str | None = None, pattern: PuzzleLike | None = None, uniform: bool = False,
                  even: bool = False, engine: str = "auto", origin: PuzzleLike | None = None, complete: bool = False,
                  timeout: float | None = 60, threads: int | None = None,
                  progress: Progress | None = None) -> tuple[_Grids, _Grids]:
    """`n` puzzles from `index` on, and their solutions: two uint8 arrays of shape (n, 9, 9), or (n, 2, 9, 9).

    The options are those of `generate`, but an array has no room for regions or cages. `timeout` is for each
    puzzle, and `OutOfTime` has those that came before in its `partial`. `progress` counts puzzles.
    """
    order = Order(locals())
    shape = (whole("n", n, 0), *shape_of(array_model(order)))
    puzzles, solutions = numpy().empty(shape, "uint8"), numpy().empty(shape, "uint8")
    meter = Meter(progress)
    made, cut_short = _core.generate_into(order, puzzles, solutions, control(timeout, threads, meter.by_puzzles))
    meter.reach(made)
    if cut_short:
        warn([f"time ran out while digging {cut_short} of the puzzles: they are unique, but not proved minimal"])
    faults = [(made, f"after {made} of {n}, {NOT_FOUND}", True)] if made < n else []
    return settle((puzzles[:made], solutions[:made]), faults, None)


def array_model(order: Order) -> _core.Board:
    """A board like those that are ordered, if their digits say all about them that the caller does not know."""
    if order.origin is None:
        if not any(name in order.variant.lower() for name in ("jigsaw", "killer")):
            return _core.Board.blank(order.form)
    elif order.origin.is_plain() and order.origin.with_digits(order.origin.digits()).equals(order.origin):
        return order.origin
    raise ValueError("an array cannot hold a puzzle's own rules or pencil marks; call generate with each index")
