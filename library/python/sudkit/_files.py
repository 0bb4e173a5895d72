"""Reading puzzles as objects, and writing them as text and as books."""

from __future__ import annotations

from typing import Any

from . import _core
from ._faults import OnError, settle
from ._options import UNLIMITED, whole
from ._puzzle import Puzzle, PuzzleLike, board_of, encoded, wrap
from ._sources import Batch, Puzzles


def read(puzzle: PuzzleLike, **form: Any) -> Puzzle:
    """The one puzzle in text, a file, lists or an array: the same as `Puzzle(puzzle, **form)`."""
    return wrap(board_of(puzzle, form))


def read_all(puzzles: Puzzles, *, on_error: OnError | None = None, **form: Any) -> list[Puzzle]:
    """Every puzzle of a file or of text, with its rules. With `on_error`, the faulty ones are left out."""
    batch = Batch(puzzles, form)
    found, faults = [], []
    for index in range(batch.size):
        try:
            found.append(wrap(batch.boards.at(index)))
        except ValueError as error:
            faults.append((index, str(error), False))
    return settle(found, faults, on_error)


def to_text(puzzles: Puzzles | Puzzle, format: str | None = None, *, solutions: Puzzles | Puzzle | None = None,
            **form: Any) -> str:
    """A `Puzzle` or many, as "line", "csv", "grid", "iss", "fpuzzles" or "link"; by default, as sudgen would.

    Raises ValueError if the format would lose a rule.
    """
    if format == "pdf":
        raise ValueError("a PDF is not text; use to_pdf")
    return write(puzzles, solutions, form, format or "", "", "", None).decode()


def to_svg(puzzles: Puzzles | Puzzle, *, solutions: Puzzles | Puzzle | None = None, title: str = "",
           paper: str = "a4", per_page: int | None = None, **form: Any) -> str:
    """The pages of `to_pdf` as one picture."""
    return write(puzzles, solutions, form, "svg", title, paper, per_page).decode()


def to_pdf(puzzles: Puzzles | Puzzle, *, solutions: Puzzles | Puzzle | None = None, title: str = "",
           paper: str = "a4", per_page: int | None = None, **form: Any) -> bytes:
    """A book of numbered and graded puzzles, with any `solutions` at the back.

    `paper` is "a4" or "letter", and `per_page` 1, 2, 4 or 6.
    """
    return write(puzzles, solutions, form, "pdf", title, paper, per_page)


def write(puzzles: Puzzles, solutions: Puzzles | None, form: dict[str, Any], format: str, title: str, paper: str,
          per_page: int | None) -> bytes:
    solved = _core.Boards() if solutions is None else Batch(solutions, form).boards
    return _core.write(Batch(puzzles, form).boards, solved, format, encoded(title), paper,
                       0 if per_page is None else whole("per_page", per_page, 1, 6), UNLIMITED)
