"""One puzzle, and the ways to give one."""

from __future__ import annotations

import functools
import json
import math
import os
import re
import typing
from collections import abc
from typing import Any, Union

from . import _core
from ._options import UNLIMITED, Box, Form, checked_form, core_form, names_of, sides_of, warn

SAMURAI_CELLS = 369
INFERRED = core_form()


class ArrayLike(typing.Protocol):
    def __array__(self) -> Any: ...


PuzzleLike = Union["Puzzle", str, bytes, os.PathLike[str], abc.Sequence[Any], ArrayLike]


class Puzzle:
    """A puzzle or a solution, with its rules. It is immutable, hashable, and pickles.

    `source` is text in any form that the programs read, a path, nested lists or an array, with 0 or None
    for a blank. The size is inferred, unless `box` gives it as rows and columns. `pair` joins two grids
    that must differ in every cell, `variant` adds rules such as "diagonal,antiknight", and `symbols` are
    the digits' characters in order. Bad input raises ValueError with its place and cause.
    """

    __slots__ = ("_board",)
    _board: _core.Board

    def __init__(self, source: PuzzleLike, *, box: Box | None = None, pair: bool = False,
                 variant: str | abc.Iterable[str] | None = None, symbols: str | None = None) -> None:
        self._board = board_of(source, dict(box=box, pair=pair, variant=variant, symbols=symbols))

    @property
    def box(self) -> tuple[int, int]:
        """The rows and columns of a box."""
        return self._board.box_height(), self._board.box_width()

    @property
    def side(self) -> int:
        """The number of digits."""
        return math.prod(self.box)

    @property
    def pair(self) -> bool:
        """Whether it has two grids."""
        return self._board.grids() == 2

    @property
    def is_variant(self) -> bool:
        """Whether it has rules beyond rows, columns and boxes."""
        return not self._board.is_plain()

    @property
    def shape(self) -> tuple[int, ...]:
        """Of its array: (9, 9), or (2, 9, 9) for a pair. A samurai has (369,), in reading order."""
        return shape_of(self._board)

    @property
    def cells(self) -> tuple[int, ...]:
        """Each cell's digit, or 0, row by row and grid by grid."""
        return tuple(self._board.digits())

    @property
    def clues(self) -> int:
        """The number of cells that have a digit."""
        return sum(map(bool, self._board.digits()))

    @property
    def pencil_marks(self) -> tuple[frozenset[int], ...]:
        """For each cell, the digits that the puzzle itself allows. See `candidates` for the true ones."""
        digits = range(1, self.side + 1)
        return tuple(frozenset(d for d in digits if marks >> (d - 1) & 1) for marks in self._board.candidates())

    @property
    def line(self) -> str:
        """The cells alone on one line. `str()` also has the rules."""
        return self._board.cells_line()

    def tolist(self) -> list[Any]:
        """The digits as nested lists, of this `shape`."""
        nested: list[Any] = list(self.cells)
        for length in reversed(self.shape[1:]):
            nested = [nested[start:start + length] for start in range(0, len(nested), length)]
        return nested

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        import numpy
        return numpy.array(self.cells, dtype or numpy.uint8).reshape(self.shape)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Puzzle):
            return NotImplemented
        return self._board.equals(other._board)

    def __hash__(self) -> int:
        return hash((self._board.digits(), self._board.is_plain()))

    def __str__(self) -> str:
        line = self._board.line()
        if not line:
            raise ValueError("no text format holds this puzzle's rules; it can be drawn or pickled")
        return line

    def __repr__(self) -> str:
        line = self._board.line()
        if not line:
            return f"<Puzzle {self.line}, with rules that no text holds>"
        height, width = self.box
        box = f", box={self.box}" if 1 < height != width else ""
        return f"Puzzle({line!r}{box}{', pair=True' * self.pair})"

    def _repr_svg_(self) -> str:
        return self._board.picture()

    def __getstate__(self) -> str:
        return self._board.save()

    def __setstate__(self, saved: str) -> None:
        self._board = _core.Board.load(saved)


def wrap(board: _core.Board) -> Puzzle:
    puzzle = object.__new__(Puzzle)
    puzzle._board = board
    return puzzle


def shape_of(board: _core.Board) -> tuple[int, ...]:
    side, grids = board.box_height() * board.box_width(), board.grids()
    grid = (SAMURAI_CELLS,) if len(board.digits()) == grids * SAMURAI_CELLS else (side, side)
    return grid if grids == 1 else (2, *grid)


def board_of(source: PuzzleLike, options: Form) -> _core.Board:
    return to_board(source, checked_form(options) if options else options)


def to_board(source: PuzzleLike, form: Form) -> _core.Board:
    if isinstance(source, str):
        try:
            return read_text(source.encode("utf-8", "backslashreplace"), form)
        except ValueError as error:
            if not names_file(source):
                if re.fullmatch(r".*\w\.[a-z]{2,5}", source):
                    raise ValueError(f"{error}; nor is there a file {source!r}") from None
                raise
        return read_file(source, form).only()
    if isinstance(source, Puzzle):
        if form:
            check_unchanged(source, form)
        return source._board
    if isinstance(source, (list, tuple)):
        return read_lists(source, form)
    if hasattr(source, "__array__"):
        array = source.__array__()
        if array.dtype.char == "B":
            return from_digits(array.shape, array.tobytes(), form)
        return to_board(array.tolist(), form)
    if isinstance(source, (bytes, bytearray)):
        return read_text(bytes(source), form)
    if isinstance(source, os.PathLike):
        return read_file(source, form).only()
    if isinstance(source, abc.Sequence):
        return read_lists(list(source), form)
    raise TypeError(f"a puzzle is text, a path, nested lists or an array, not {type(source).__name__}")


def check_unchanged(puzzle: Puzzle, form: Form) -> None:
    """Options that would make it another puzzle must not be passed over."""
    has_other_box = form.get("box") is not None and sides_of(form["box"]) != puzzle.box
    if has_other_box or form.get("variant") or form.get("symbols") or (form.get("pair") and not puzzle.pair):
        raise ValueError("a Puzzle has its own box, rules and symbols; to change them, give its text or its digits")


def names_file(text: str) -> bool:
    return len(text) < 4096 and "\n" not in text and os.path.isfile(text)


def encoded(text: str | bytes) -> bytes:
    return text.encode(errors="backslashreplace") if isinstance(text, str) else bytes(text)


def read_text(text: bytes, form: Form) -> _core.Board:
    board, notes = _core.read_board(text, core_form(**form) if form else INFERRED, UNLIMITED)
    if notes:
        warn(notes)
    return board


def read_file(path: str | os.PathLike[str], form: Form) -> _core.Boards:
    os.stat(path)  # a missing file is an OSError, as anywhere in Python
    return noted(_core.read_boards(os.fsencode(path), True, core_form(**form), UNLIMITED))


def noted(boards: _core.Boards) -> _core.Boards:
    warn(boards.notes())
    return boards


def blank_for(shape: abc.Sequence[int], form: Form) -> _core.Board:
    """The rules for digits that come in this shape: flat or in rows, and for a pair twice over."""
    is_pair = bool(form.get("pair")) or (len(shape) > 1 and shape[0] == 2)
    cells = math.prod(shape) // (1 + is_pair)
    side = 9 if cells == SAMURAI_CELLS else math.isqrt(cells)
    grid = (SAMURAI_CELLS,) if cells == SAMURAI_CELLS else (side, side)
    flat = math.prod(grid)
    shapes = [(2, *grid), (2, flat), (2 * side, side), (2 * flat,)] if is_pair else [grid, (flat,)]
    if tuple(shape) not in shapes or not 4 <= side <= 64:
        expected = "a pair, such as (2, 9, 9)" if is_pair else "a grid of side 4 to 64, such as (9, 9) or (81,)"
        raise ValueError(f"found digits of shape {tuple(shape)}, expected {expected}")
    variant = names_of(form.get("variant")) + ",samurai" * (cells == SAMURAI_CELLS)
    return _core.Board.blank(core_form(side, form.get("box"), is_pair, variant, form.get("symbols")))


@functools.lru_cache(maxsize=64)
def inferred_blank(shape: tuple[int, ...]) -> _core.Board:
    return blank_for(shape, {})


def from_digits(shape: tuple[int, ...], digits: bytes, form: Form) -> _core.Board:
    return (blank_for(shape, form) if form else inferred_blank(shape)).with_digits(digits)


def read_lists(nested: abc.Sequence[Any], form: Form) -> _core.Board:
    """Numbers are taken strictly as they are. Lists of text or of candidates go to the reader, as JSON."""
    flat = _core.flatten(nested) or _core.flatten(nested := plain(nested))
    if flat:
        return from_digits(*flat, form)
    if len(nested) <= 64 and all(isinstance(row, list) for row in nested):
        lengths = list(map(len, nested))
        usual = max(lengths, key=lengths.count)
        for row, length in enumerate(lengths, 1):
            if length != usual > 1:
                raise ValueError(f"row {row} has {length} cells, expected {usual}")
    return read_text(encoded(json.dumps(nested, ensure_ascii=False, default=repr)), form)


def plain(value: Any) -> Any:
    """Tuples, sets and arrays as lists."""
    if value is None or isinstance(value, (int, str)):
        return value
    if isinstance(value, (list, tuple, set, frozenset, range)):
        return [plain(item) for item in value]
    return value.tolist() if hasattr(value, "tolist") else value
