"""The values of a function that is given as Python code."""

import inspect
from collections.abc import Callable, Iterator
from typing import Any

from ._native import BooleanFunction


class _Point(int):
    """An integer that is also the sequence of its bits, from x0. Each size has a subclass."""

    __slots__ = ()
    _positions = range(0)

    def __len__(self) -> int:
        return len(self._positions)

    def __iter__(self) -> Iterator[int]:
        return (self >> i & 1 for i in self._positions)

    def __getitem__(self, index: Any) -> Any:
        return (
            tuple(self)[index] if isinstance(index, slice) else self >> self._positions[index] & 1
        )


def _takes_bits(rule: Callable[..., Any], n: int) -> bool:
    """Whether it has an argument for each variable. One that takes either way gets the point."""
    try:
        signature = inspect.signature(rule)
    except (TypeError, ValueError):
        return False
    kinds = [parameter.kind for parameter in signature.parameters.values()]
    if kinds[:1] == [inspect.Parameter.VAR_POSITIONAL]:
        return True
    try:
        signature.bind(0)
    except TypeError:
        try:
            signature.bind(*range(n))
        except TypeError:
            raise TypeError(f"the callable must take one point, or its {n} bits") from None
        return True
    return False


def tabulate(rule: Callable[..., Any], n: int | None) -> BooleanFunction:
    if n is None:
        raise TypeError("a callable needs n, the number of variables")
    packed = bytearray(max(1, len(BooleanFunction(n)) // 8))
    takes_bits = _takes_bits(rule, n)
    kind = type("Point", (_Point,), {"__slots__": (), "_positions": range(n)})
    for point in map(kind, range(1 << n)):
        value = rule(*point) if takes_bits else rule(point)
        if value == 1:
            packed[point >> 3] |= 1 << (point & 7)
        elif value != 0:
            raise ValueError(f"the callable gives {value!r:.40} at {point}; it must give 0 or 1")
    return BooleanFunction._from_bytes(bytes(packed), n)
