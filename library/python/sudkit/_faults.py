"""The puzzles of a batch that got no answer."""

from __future__ import annotations

from collections import abc
from typing import Any, Callable, TypeVar

Answers = TypeVar("Answers")


class Fault(Exception):
    """One puzzle of a batch got no answer. The others did."""

    index: int
    """Its place in the batch."""
    partial: Any
    """What the call would have returned."""


class BadPuzzle(Fault, ValueError):
    """The puzzle cannot be read, or the job cannot take it."""


class OutOfTime(Fault, TimeoutError):
    """The puzzle's time ran out."""


OnError = Callable[[Fault], object]


def settle(answers: Answers, faults: abc.Sequence[tuple[int, str, bool]], on_error: OnError | None) -> Answers:
    """Hands each fault to `on_error`, or else raises the first."""
    for index, message, is_timeout in faults:
        if on_error is None and len(faults) > 1:
            message += f" (and {len(faults) - 1} more; on_error gets them all)"
        fault = OutOfTime(message) if is_timeout else BadPuzzle(message)
        fault.index, fault.partial = index, answers
        if on_error is None:
            raise fault
        on_error(fault)
    return answers
