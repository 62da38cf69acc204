"""Sage's objects, in and out. Only `to_sage` starts Sage; all else finds it running, or not."""

import functools
import importlib
import sys
from collections.abc import Sequence
from typing import Any

from ._errors import SizeError
from ._native import BooleanFunction, VectorialFunction

_FUNCTIONS = "sage.crypto.boolean_function"
_BOOLEAN_POLYNOMIALS = "sage.rings.polynomial.pbori.pbori"
_SBOXES = "sage.crypto.sbox"
_MISSING: set[str] = set()


def is_sage(value: object) -> bool:
    return _is_a(value, "sage.structure.sage_object", "SageObject")


def is_function(value: object) -> bool:
    return _is_a(value, _FUNCTIONS, "BooleanFunction")


def is_one_function(value: object) -> bool:
    kinds = [
        (_FUNCTIONS, "BooleanFunction"),
        (_BOOLEAN_POLYNOMIALS, "BooleanMonomial"),
        ("sage.structure.element", "RingElement"),
        ("sage.structure.element", "Vector"),
    ]
    return any(_is_a(value, module, name) for module, name in kinds)


def is_boolean(value: object) -> bool:
    kinds = ("BooleanMonomial", "BooleanPolynomial")
    return is_function(value) or any(_is_a(value, _BOOLEAN_POLYNOMIALS, name) for name in kinds)


def vectorial_function(value: Any, outputs: int | None) -> VectorialFunction | None:
    """That of an SBox, or of a polynomial in one variable or two over GF(2^n)."""
    if _is_a(value, _SBOXES, "SBox"):
        return VectorialFunction(list(value), m=outputs or max(value.output_size(), 1))
    if _is_polynomial(value):
        text = polynomial_text(value, "x")
    elif _is_a(value, "sage.rings.polynomial.multi_polynomial", "MPolynomial") and not is_boolean(
        value
    ):
        if value.parent().ngens() != 2:
            raise TypeError("a polynomial over a field must be in one variable or in two")
        terms = zip(value.exponents(), value.coefficients(), strict=True)
        text = " + ".join(["0*x*y", *(f"({_element_text(c)})*x^{i}*y^{j}" for (i, j), c in terms)])
    else:
        return None
    modulus = modulus_of(value.base_ring())
    return VectorialFunction(text, m=outputs, input_format="polynomial", modulus=modulus)


def integers(count: int) -> list[Any]:
    return list(map(_module("sage.rings.integer").Integer, range(count)))


def _is_a(value: object, module: str, name: str) -> bool:
    """An object of a class can exist only once the class's module is loaded."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _is_running() -> bool:
    return "sage.rings.integer_ring" in sys.modules


def _module(name: str) -> Any:
    """The module, or None. Looking for one that is missing is slow, so that is done once."""
    if name not in _MISSING:
        try:
            return importlib.import_module(name)
        except ImportError:
            _MISSING.add(name)
    return None


def plain_source(value: Any) -> object:
    """The function, list or integer that an object of Sage stands for."""
    if _is_a(value, "sage.rings.integer", "Integer"):
        return int(value)
    if _is_a(value, "sage.structure.element", "Vector"):
        return value.list()
    if is_function(value):
        return BooleanFunction(list(value))
    if _is_a(value, _BOOLEAN_POLYNOMIALS, "BooleanMonomial"):
        value = value.ring()(value)
    if _is_a(value, _BOOLEAN_POLYNOMIALS, "BooleanPolynomial"):
        return BooleanFunction._from_printed(value._repr_(), value.parent().variable_names())
    if _is_polynomial(value):
        field = value.base_ring()
        modulus, text = modulus_of(field), polynomial_text(value, "x")
        degree = field.degree()
        return BooleanFunction(f"Tr_1^{degree}({text})", input_format="trace", modulus=modulus)
    if _is_a(value, "sage.rings.polynomial.multi_polynomial", "MPolynomial"):
        if value.base_ring().cardinality() != 2:
            raise TypeError("a polynomial in several variables must be over GF(2)")
        exponents = value.exponents()
        monomials = [sum(1 << i for i, power in enumerate(term) if power) for term in exponents]
        # This refuses a ring that is too large, before its monomials overflow.
        zero = BooleanFunction(value.parent().ngens())
        return BooleanFunction.from_monomials(monomials, zero.nvariables())
    # Other elements can be iterated or indexed too, but as a function that would be a guess.
    raise TypeError(f"unable to init the Boolean function from a {type(value).__name__}")


def _is_polynomial(value: object) -> bool:
    return _is_a(value, "sage.rings.polynomial.polynomial_element", "Polynomial")


def field_text(value: Any) -> tuple[str, int | None]:
    """A polynomial in X or an element, as text; and the modulus, unless the field is GF(2)."""
    if _is_a(value, "sage.rings.infinity", "InfinityElement"):
        return "inf", None
    if _is_a(value, "sage.rings.integer", "Integer"):
        return str(value), None
    field = value.base_ring() if _is_polynomial(value) else value.parent()
    modulus = modulus_of(field)
    text = polynomial_text(value, "X") if _is_polynomial(value) else _element_text(value)
    return text, modulus if field.degree() > 1 else None


def modulus_of(field: Any) -> int:
    is_finite = _is_a(field, "sage.rings.finite_rings.finite_field_base", "FiniteField")
    if not is_finite or field.characteristic() != 2:
        raise TypeError(f"expected coefficients in a field GF(2^n), not in {field}")
    if field.degree() > 31:
        raise SizeError(f"GF(2^{field.degree()}) is past the limit of GF(2^24)")
    return sum(int(bit) << i for i, bit in enumerate(field.modulus().list()))


def polynomial_text(polynomial: Any, variable: str) -> str:
    terms = zip(polynomial.exponents(), polynomial.coefficients(), strict=True)
    return " + ".join(f"({_element_text(c)})*{variable}^{power}" for power, c in terms) or "0"


def _element_text(element: Any) -> str:
    bits = element.polynomial().list()
    return " + ".join(f"a^{i}" if i else "1" for i, bit in enumerate(bits) if bit) or "0"


def _started(name: str) -> Any:
    # Sage's modules import each other in circles, and these enter them in a working order.
    entrances = ("passagemath_brial", "passagemath_modules", "sage.all")
    module = (_is_running() or any(map(_module, entrances))) and _module(name)
    if not module:
        raise ImportError(f"this needs Sage, with its module {name}")
    return module


def to_boolean_function(function: BooleanFunction) -> Any:
    return _started(_FUNCTIONS).BooleanFunction(function.truth_table())


def to_sbox(table: Sequence[int]) -> Any:
    return _started(_SBOXES).SBox(list(table))


def polynomial_ring(variables: int) -> Any:
    """The ring of Sage's normal forms, if Sage is running and has it. It has none for n = 0."""
    if variables == 0 or not _is_running() or not _module(_BOOLEAN_POLYNOMIALS):
        return None
    constructors = _module("sage.rings.polynomial.polynomial_ring_constructor")
    return constructors.BooleanPolynomialRing_constructor(variables, "x")


def polynomial(ring: Any, monomials: Sequence[int]) -> Any:
    """Splitting at each variable in turn follows Sage's decision diagrams, and so is fast."""
    variables = ring.gens()

    @functools.cache
    def part(terms: tuple[int, ...], index: int) -> Any:
        """The sum of monomials whose bit 0 stands for the variable with this index."""
        if not any(terms):
            return ring.one() if terms else ring.zero()
        without = part(tuple([term >> 1 for term in terms if not term & 1]), index + 1)
        within = part(tuple([term >> 1 for term in terms if term & 1]), index + 1)
        return without + variables[index] * within

    return part(tuple(monomials), 0)


def vector_space(dimension: int) -> Any:
    """GF(2)^n, if Sage is running and has it."""
    modules = _is_running() and _module("sage.modules.free_module")
    if not modules:
        return None
    field = _module("sage.rings.finite_rings.finite_field_constructor").GF(2)
    return modules.VectorSpace(field, dimension)
