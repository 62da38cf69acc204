"""Other libraries' objects, turned into the few that the native module reads."""

import itertools
import operator
import re
import sys
from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any

from . import _callable, _sage
from ._anf import Anf
from ._errors import SizeError
from ._native import BooleanFunction

_MAX_VALUES = 1 << 28
_MAX_ENTRIES = 1 << 24


def plain_source(source: Any, input_format: str | None, n: int | None) -> object:
    """A function, a text, a list or an integer that means what `source` does."""
    if isinstance(source, Anf):
        return source._function
    numpy = sys.modules.get("numpy")
    if numpy and isinstance(source, numpy.ndarray):
        from . import _arrays

        return _arrays.plain_source(source, is_table=input_format is None)
    if numpy and isinstance(source, numpy.bool_):
        return bool(source)
    if _sage.is_sage(source):
        return _sage.plain_source(source)
    if isinstance(source, AbstractSet):
        if input_format != "support":
            raise TypeError('a set has no order; input_format="support" reads it as the support')
        return list(source)
    if isinstance(source, Iterable) and not isinstance(source, bytes | bytearray | Mapping):
        values = list(itertools.islice(source, _MAX_VALUES + 1))
        if len(values) > _MAX_VALUES:
            raise SizeError("the values are past the limit of 28 variables")
        return values
    if hasattr(source, "__index__"):
        return int(operator.index(source))
    if callable(source):
        return _callable.tabulate(source, n)
    raise TypeError(f"unable to init the Boolean function from a {type(source).__name__}")


def vectorial_source(source: Any, outputs: int | None) -> object:
    """A vectorial function, or a list of the values or of the coordinates that `source` has."""
    if _sage.is_sage(source) and (function := _sage.vectorial_function(source, outputs)):
        return function
    if isinstance(source, BooleanFunction) or _sage.is_boolean(source):
        return [BooleanFunction(source)]
    if not isinstance(source, Iterable) or isinstance(source, Mapping | AbstractSet):
        raise TypeError(f"unable to init the vectorial function from a {type(source).__name__}")
    if getattr(source, "ndim", 1) != 1:
        raise ValueError("an array of several dimensions is not one table; give one of its rows")
    entries = list(itertools.islice(source, _MAX_ENTRIES + 1))
    if len(entries) > _MAX_ENTRIES:
        raise SizeError("the values are past the limit of 24 bits")
    if entries and (isinstance(entries[0], BooleanFunction | Anf) or _sage.is_boolean(entries[0])):
        return list(map(BooleanFunction, entries))
    # The elements of Sage's fields are their integers.
    is_element = bool(entries) and hasattr(entries[0], "to_integer")
    return [entry.to_integer() for entry in entries] if is_element else entries


def is_one_function(source: object) -> bool:
    """Whether it is one function, though its terms or its values can be iterated over."""
    return isinstance(source, Anf) or _sage.is_one_function(source)


def comparable(other: object) -> object:
    """A function of Sage as ours, and anything else as None."""
    return _sage.plain_source(other) if _sage.is_function(other) else None


def list_text(values: Iterable[Any]) -> str:
    integers = list(map(_integer, values))
    texts = list(map(str, integers))
    # The reader would take 10 and 11 for binary.
    if any(len(text) > 1 for text in texts) and not any(text.strip("01") for text in texts):
        texts = list(map(hex, integers))
    return f"[{', '.join(texts)}]"


def _integer(value: Any) -> int:
    try:
        return int(operator.index(value))
    except TypeError:
        # Floats and NumPy's booleans, as in a polarity or a comparison.
        if not isinstance(value, Iterable):
            for integer in (0, 1, -1):
                if value == integer:
                    return integer
        kind = ValueError if isinstance(value, float) else TypeError
        raise kind(f"a value of a function must be an integer, not {value!r:.40}") from None


def field_texts(members: Any, modulus: int | None, most: int) -> tuple[list[str], int | None]:
    """Polynomials or elements as texts, with the modulus on which all of them agree."""
    if isinstance(members, str):
        members = [text for text in re.split(r"[,;\n]", members) if text.strip()]
    is_one_of_sage = _sage.is_sage(members) and not isinstance(members, list)
    if is_one_of_sage or isinstance(members, bytes | Mapping):
        raise TypeError(f"expected a list, not {type(members).__name__}")
    texts = []
    # Any more cannot be coprime, which the caller finds out.
    for member in itertools.islice(members, most):
        text, own_modulus = _field_text(member)
        if own_modulus is not None and modulus not in (None, own_modulus):
            raise ValueError(
                f"the fields differ: their moduli are {modulus:#x} and {own_modulus:#x}"
            )
        texts.append(text)
        modulus = modulus if own_modulus is None else own_modulus
    return texts, modulus


def binding_texts(bindings: Any, modulus: int | None) -> tuple[list[tuple[str, str]], int | None]:
    """The names and values of `let` as texts, with the modulus of any elements of Sage."""
    if not isinstance(bindings, Mapping):
        raise TypeError(f'let takes a dict such as {{"k": 3}}, not {type(bindings).__name__}')
    values, modulus = field_texts(list(bindings.values()), modulus, len(bindings))
    return list(zip(map(str, bindings), values, strict=True)), modulus


def _field_text(member: Any) -> tuple[str, int | None]:
    if _sage.is_sage(member):
        return _sage.field_text(member)
    if isinstance(member, str):
        return member, None
    if isinstance(member, float) and member == float("inf"):
        return "inf", None
    return str(operator.index(member)), None
