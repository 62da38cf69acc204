"""NumPy's arrays, in and out. This is imported only when one is met or asked for."""

from typing import Any

import numpy
from numpy.typing import DTypeLike, NDArray

from ._native import BooleanFunction


def plain_source(array: NDArray[Any], is_table: bool) -> object:
    """A function if the array can only be its values, and otherwise what the array holds."""
    if numpy.ma.is_masked(array):
        raise ValueError("the array has masked entries")
    if array.ndim == 0:
        return array.item()
    if array.ndim > 1:
        raise ValueError(
            f"an array of shape {array.shape} is not one function; "
            "give one of its rows, or flatten it so that f(0) is first"
        )
    points = len(array)
    is_numeric = array.dtype.kind in "biuf"
    if is_table and is_numeric and points.bit_count() == 1 and ((array == 0) | (array == 1)).all():
        table = numpy.packbits(array != 0, bitorder="little").tobytes()
        return BooleanFunction._from_bytes(table, points.bit_length() - 1)
    return array.tolist()


def values(function: BooleanFunction, dtype: DTypeLike | None, copy: bool | None) -> NDArray[Any]:
    if copy is False:
        raise ValueError("a truth table is packed, so an array of it is always a copy")
    packed = numpy.frombuffer(function._to_bytes(), numpy.uint8)
    bits = numpy.unpackbits(packed, count=len(function), bitorder="little")
    # Signed, so that 1 - 2*f is the polarity.
    return bits.astype(numpy.int64 if dtype is None else dtype)


def integers(buffer: bytearray) -> NDArray[numpy.int64]:
    return numpy.frombuffer(buffer, numpy.int64)
