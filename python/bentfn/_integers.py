"""Counts with more digits than Python will print."""

from decimal import Decimal

# The least limit that `sys.set_int_max_str_digits` can set is 640 digits.
_SHORT_BITS = 2000


class LongInteger(int):
    """An integer that prints at any length."""

    __slots__ = ()

    def __repr__(self) -> str:
        return str(Decimal(self))

    def __format__(self, specification: str) -> str:
        if specification.endswith(("b", "o", "x", "X")):
            return super().__format__(specification)
        return format(Decimal(self), specification.removesuffix("d"))


def printable(number: int) -> int:
    return number if number.bit_length() <= _SHORT_BITS else LongInteger(number)
