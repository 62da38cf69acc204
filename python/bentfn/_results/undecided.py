"""The value that is neither yes nor no."""

from dataclasses import dataclass
from numbers import Number
from typing import NoReturn

from .._errors import exception


def is_number(value: object) -> bool:
    """Python's, Sage's or NumPy's, bools and the elements of GF(2) among them."""
    is_scalar = hasattr(value, "__int__") and not hasattr(value, "__len__")
    return isinstance(value, Number) or is_scalar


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
        return bool(self) if is_number(other) else NotImplemented

    def __lt__(self, other: object) -> bool:
        return bool(self)

    __le__ = __gt__ = __ge__ = __lt__

    def __int__(self) -> NoReturn:
        self.__bool__()

    def __hash__(self) -> int:
        return hash(self.reason)

    def __str__(self) -> str:
        return self.reason
