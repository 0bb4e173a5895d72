"""Ratings, and the steps that earn them."""

from __future__ import annotations

import dataclasses
from typing import Any

from . import _core
from ._options import control
from ._puzzle import PuzzleLike, board_of


@dataclasses.dataclass(frozen=True)
class Step:
    """One move of a solving path. A move is (cell, digit), with cells from 0 and digits from 1."""

    technique: str
    text: str
    rating: float | None
    placed: tuple[int, int] | None
    removed: tuple[tuple[int, int], ...]

    def __str__(self) -> str:
        return self.text


@dataclasses.dataclass(frozen=True)
class Rating:
    """How hard a puzzle is for a person. What does not apply to its rules is None."""

    value: float | None
    """On the scale of Sudoku Explainer 1.2.1, for the classic 9x9."""
    grade: str | None
    """One of "easy", "medium", "hard" and "expert"."""
    is_lower_bound: bool
    """The puzzle is beyond the techniques that are searched. `pearl` and `diamond` may then be too."""
    pearl: float | None
    """The dearest step up to the first placement."""
    diamond: float | None
    """The first step."""
    steps: tuple[Step, ...] = dataclasses.field(repr=False)

    def __float__(self) -> float:
        if self.value is None or self.is_lower_bound:
            raise ValueError(f"this puzzle has no exact rating: {self}")
        return self.value

    def __str__(self) -> str:
        value = "-" if self.value is None else f"{'>=' * self.is_lower_bound}{self.value:.1f}"
        return f"{value} {self.grade or '-'}"


def value_of(score: tuple[float, bool] | None) -> float | None:
    return score[0] if score else None


def rate(puzzle: PuzzleLike, *, steps: bool = False, timeout: float | None = 60, threads: int | None = None,
         **form: Any) -> Rating:
    """The rating and the grade and, with `steps`, the solving path.

    Raises ValueError unless the puzzle has exactly one solution, and TimeoutError if time runs out.
    """
    rated = _core.rate(board_of(puzzle, form), bool(steps), control(timeout, threads))
    if rated is None:
        raise TimeoutError("time ran out before the puzzle was rated")
    grade, rating, pearl, diamond, moves = rated
    path = tuple(Step(technique, text, value_of(price), placed, tuple(removed))
                 for technique, text, price, placed, removed in moves)
    return Rating(value_of(rating), grade or None, bool(rating and rating[1]), value_of(pearl), value_of(diamond), path)
