"""Many puzzles, and the ways to give them."""

from __future__ import annotations

import os
from collections import abc
from typing import TYPE_CHECKING, Any, Union, cast

from . import _core
from ._options import UNLIMITED, checked_form, core_form
from ._puzzle import ArrayLike, Puzzle, PuzzleLike, blank_for, encoded, names_file, noted, read_file, shape_of, to_board

if TYPE_CHECKING:
    from ._core import _Grids

Puzzles = Union[str, bytes, os.PathLike[str], abc.Iterable[PuzzleLike], ArrayLike]

NO_DIGIT = 255
# Python looks for Ctrl-C only between calls, so a long array is taken in slices.
CELLS_PER_SLICE = 1 << 19


def numpy() -> Any:
    try:
        import numpy
    except ImportError as error:
        raise ImportError("batches need numpy; calls for one puzzle work without it") from error
    return numpy


class Batch:
    """Puzzles as `_core` takes them. An array of bytes is not copied."""

    def __init__(self, puzzles: Puzzles, options: dict[str, Any]) -> None:
        self.form = checked_form(options)
        self._shape: tuple[int, ...] | None = None
        if isinstance(puzzles, Puzzle):
            puzzles = [puzzles]
        if isinstance(puzzles, os.PathLike) or (isinstance(puzzles, str) and names_file(puzzles)):
            self.boards = read_file(puzzles, self.form)
        elif isinstance(puzzles, (str, bytes)):
            self.boards = noted(_core.read_boards(encoded(puzzles), False, core_form(**self.form), UNLIMITED))
        elif hasattr(puzzles, "__array__"):
            self.boards = self._from_array(numpy().asarray(puzzles))
        else:
            self.boards = self._from_items(puzzles)
        self.size = self.boards.size()

    def first(self) -> _core.Board:
        """The first that could be read, or else a blank one."""
        for index in range(self.size):
            try:
                return self.boards.at(index)
            except ValueError:
                continue
        return _core.Board.blank(core_form(**self.form))

    def new_grids(self) -> _Grids:
        """Zeros for each puzzle, shaped as they came."""
        return cast("_Grids", numpy().zeros((self.size, *(self._shape or shape_of(self.first()))), "uint8"))

    def _from_array(self, array: Any) -> _core.Boards:
        if array.dtype.kind in "OSU":
            return self._from_items(array)
        if array.dtype.kind not in "iuf":
            raise ValueError(f"found an array of {array.dtype}, expected numbers or text")
        if array.ndim < 2 and array.size == 0:
            return _core.Boards()
        try:
            like = blank_for(array.shape[1:], self.form)
        except ValueError as error:
            raise ValueError(f"puzzles of shape {array.shape}, with a puzzle at each first index: {error}") from None
        self._shape = array.shape[1:]
        return _core.view_digits(like, as_bytes(array))

    def _from_items(self, items: abc.Iterable[PuzzleLike]) -> _core.Boards:
        core_form(**self.form)  # a wrong option is not the fault of each puzzle
        boards = _core.Boards()
        for index, item in enumerate(items):
            try:
                boards.add(to_board(item, self.form))
            except (ValueError, TypeError, OSError) as error:
                boards.add_error(f"puzzles[{index}]: {error}")
        return boards


def as_bytes(array: Any) -> Any:
    """A number that is no byte must not wrap round into a digit."""
    if array.dtype == "uint8" and array.flags.c_contiguous:
        return array
    digits = numpy().empty(array.shape, "uint8")
    step = 1 + CELLS_PER_SLICE // array[:1].size if array.size else 1
    for start in range(0, len(array), step):
        wide, narrow = array[start:start + step], digits[start:start + step]
        with numpy().errstate(invalid="ignore"):
            narrow[...] = wide
        narrow[narrow != wide] = NO_DIGIT
    return digits
