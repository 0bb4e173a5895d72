"""Numbers of solutions. A lower bound can never pass for one."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from decimal import Decimal

STATUSES = ("exact", "limit", "unfinished", "timeout", "interrupted")


class Count:
    """A number of solutions: either an `ExactCount`, which is an int, or a `LowerBound`, which is not."""

    _engine = ""

    @property
    def at_least(self) -> int:
        """The solutions that were found."""
        raise NotImplementedError

    @property
    def status(self) -> str:
        """Why counting stopped: "exact", "limit" or "timeout"."""
        raise NotImplementedError

    @property
    def exact(self) -> bool:
        """Whether `at_least` is the count."""
        return self.status == "exact"

    @property
    def engine(self) -> str:
        """The engine that gave it."""
        return self._engine

    def __int__(self) -> int:
        raise self._unknown("its value")

    def __index__(self) -> int:
        return int(self)

    def __float__(self) -> float:
        return float(int(self))

    def __bool__(self) -> bool:
        return self > 0

    def __gt__(self, number: int) -> bool:
        return self._is_known(self.at_least > number, f"> {number}")

    def __ge__(self, number: int) -> bool:
        return self._is_known(self.at_least >= number, f">= {number}")

    def __lt__(self, number: int) -> bool:
        return not self._is_known(self.at_least >= number, f"< {number}")

    def __le__(self, number: int) -> bool:
        return not self._is_known(self.at_least > number, f"<= {number}")

    def _is_known(self, follows: bool, claim: str) -> bool:
        if not follows:
            raise self._unknown(f"whether it is {claim}")
        return True

    def _unknown(self, what: str) -> ValueError:
        return ValueError(f"the count is only known to be at least {self.at_least} ({self.status}), "
                          f"which does not tell {what}")


class ExactCount(int, Count):
    """A count that is complete. It is an int in every way."""

    @property
    def at_least(self) -> int:
        return int(self)

    @property
    def status(self) -> str:
        return "exact"


class LowerBound(Count):
    """A count that stopped at its limit, or ran out of time.

    It equals no number, and `int()` of it raises ValueError. So does a comparison that it does not settle:
    of `>=2`, `count > 1` is true, and `count > 2` raises.
    """

    def __init__(self, at_least: int, status: str) -> None:
        self._known = at_least, status

    @property
    def at_least(self) -> int:
        return self._known[0]

    @property
    def status(self) -> str:
        return self._known[1]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, LowerBound):
            return NotImplemented
        return self._known == other._known

    def __hash__(self) -> int:
        return hash(self._known)

    def __repr__(self) -> str:
        return f"LowerBound({self.at_least}, {self.status!r})"

    def __str__(self) -> str:
        return f">={self.at_least}"

    def __format__(self, spec: str) -> str:
        return f">={self.at_least:{spec}}"


@functools.lru_cache(maxsize=256)
def make_count(at_least: str, status: str, engine: str) -> Count:
    count = ExactCount(at_least) if status == "exact" else LowerBound(int(at_least), status)
    count._engine = engine
    return count


@dataclass(frozen=True)
class Estimate:
    """An estimated count and its 95% interval, as Decimals, since counts outgrow floats at 25x25."""

    value: Decimal
    low: Decimal
    high: Decimal
    exact: bool
    """Whether the count came at once, so that all three are that count."""

    def __str__(self) -> str:
        if self.exact:
            return str(self.value)
        return f"~{self.value:.2e} [{self.low:.2e}, {self.high:.2e}]".replace("e+", "e")
