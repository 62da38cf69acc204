"""The value that is neither yes nor no."""

from dataclasses import dataclass
from numbers import Number
from typing import NoReturn

from .._errors import exception


@dataclass(frozen=True, eq=False)
class Undecided:
    """Stands where a search met its limit.

    Taking its truth value raises UndecidedError, and so does comparing it with a bool or a number.
    """

    reason: str

    def __bool__(self) -> NoReturn:
        raise exception("undecided", self.reason)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Undecided):
            return self.reason == other.reason
        return bool(self) if isinstance(other, Number) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.reason)

    def __str__(self) -> str:
        return self.reason
