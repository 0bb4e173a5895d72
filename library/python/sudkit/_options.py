"""The options that many calls share, checked and put in the form that `_core` takes."""

from __future__ import annotations

import functools
import operator
import os
import sys
import warnings
from collections import abc
from typing import Any, Callable

from . import _core

Progress = Callable[[int], object]
Report = Callable[[int, float], object]
Control = tuple[float, int, Report | None]
Box = int | tuple[int, int] | str
# What the caller has settled about puzzles: the options of `Puzzle`, by name.
Form = dict[str, Any]

LARGEST = 2**64 - 1
UNLIMITED: Control = (0, 0, None)


def checked_form(options: Form) -> Form:
    for name in options:
        if name not in ("box", "pair", "variant", "symbols"):
            raise TypeError(f"unexpected keyword argument {name!r}")
    if "variant" in options:
        options["variant"] = names_of(options["variant"])  # an iterator would serve only once
    return options


def whole(name: str, value: Any, least: int, most: int = LARGEST) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} takes a whole number, not {value!r}") from None
    if not least <= number <= most:
        raise ValueError(f"{name} takes a whole number from {least} to {most}, not {number}")
    return number


def limit_of(limit: int | None) -> int:
    if type(limit) is int and 0 < limit <= LARGEST:
        return limit
    return 0 if limit is None else whole("limit", limit, 1)


def seed_of(seed: int | None) -> int:
    """A fresh one comes from the system, so that the children of a fork do not share it."""
    return int.from_bytes(os.urandom(8), "little") if seed is None else whole("seed", seed, 0)


def sides_of(box: Box) -> tuple[int, int]:
    sides: abc.Sequence[Any]
    if isinstance(box, str):
        sides = [int(side) if side.isdecimal() else 0 for side in box.lower().split("x")]
    else:
        sides = list(box) if isinstance(box, abc.Iterable) else [box, box]
    if len(sides) != 2 or not all(2 <= side <= 32 for side in sides):
        raise ValueError(f"box takes rows and columns, such as (2, 3), or 4 for 4 by 4, not {box!r}")
    return whole("box", sides[0], 2), whole("box", sides[1], 2)


def names_of(variant: str | abc.Iterable[str] | None) -> str:
    return variant if isinstance(variant, str) else ",".join(variant or ())


def core_form(side: int | None = None, box: Box | None = None, pair: bool = False,
              variant: str | abc.Iterable[str] | None = None, symbols: str | None = None) -> _core.Form:
    height, width = (0, 0) if box is None else sides_of(box)
    return _made_form(0 if side is None else whole("side", side, 4, 64), height, width, bool(pair),
                      names_of(variant), symbols or "")


@functools.lru_cache(maxsize=64)
def _made_form(side: int, height: int, width: int, pair: bool, variant: str, symbols: str) -> _core.Form:
    return _core.Form(side, height, width, pair, variant, symbols)


def control(timeout: float | None, threads: int | None, report: Report | None = None) -> Control:
    if timeout is not None and not timeout >= 0:
        raise ValueError(f"timeout takes seconds, or None for no limit, not {timeout!r}")
    return float(timeout or 0), 0 if threads is None else whole("threads", threads, 0, 1024), report


class Meter:
    """Turns running totals into the increments that `tqdm.update` takes."""

    def __init__(self, progress: Progress | None) -> None:
        if progress is not None and not callable(progress):
            raise TypeError("progress takes a function, such as the update method of a tqdm bar")
        self._progress = progress
        self._told = 0

    def reach(self, total: int) -> None:
        if self._progress is not None:
            step = max(0, total - self._told)
            self._told += step
            self._progress(step)

    def by_puzzles(self, finished: int, _found: float) -> None:
        self.reach(finished)

    def by_solutions(self, _finished: int, found: float) -> None:
        self.reach(int(min(found, sys.float_info.max)))


def warn(notes: abc.Sequence[str]) -> None:
    """Each is a warning at the caller's own line. A long batch's notes are cut short, and counted."""
    most = 10
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for note in notes[:most]:
        warnings.warn(note, stacklevel=level)
    if len(notes) > most:
        warnings.warn(f"and {len(notes) - most} more notes", stacklevel=level)
