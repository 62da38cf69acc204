"""The algebraic normal form: Sage's polynomial in Sage, and elsewhere a stand-in."""

import operator
from collections.abc import Callable
from typing import Any, SupportsIndex

from . import _latex, _sage
from ._native import BooleanFunction


def of_function(function: BooleanFunction) -> Any:
    ring = _sage.polynomial_ring(int(function.nvariables()))
    return Anf(function) if ring is None else _sage.polynomial(ring, function.monomials())


class Anf:
    """A polynomial in x0, x1, ... with a part of the interface of Sage's BooleanPolynomial."""

    def __init__(self, function: BooleanFunction) -> None:
        self._function = function

    def degree(self) -> int:
        """The degree, which is -1 for zero."""
        return self._function.algebraic_degree()

    def __repr__(self) -> str:
        return self._function._anf_text()

    def __len__(self) -> int:
        return self._function._least_monomials(0)[0]

    def __call__(self, *values: SupportsIndex) -> int:
        return int(self._function(values))

    def __eq__(self, other: object) -> bool:
        function = self._operand(other)
        return NotImplemented if function is None else self._function == function

    def __hash__(self) -> int:
        # The constants equal 0 and 1.
        return int(self._function(0)) if self.degree() < 1 else hash(self._function)

    def __add__(self, other: "Anf | int") -> "Anf":
        return self._combine(operator.add, other)

    def __mul__(self, other: "Anf | int") -> "Anf":
        return self._combine(operator.mul, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def _combine(self, operation: Callable[[Any, Any], BooleanFunction], other: object) -> "Anf":
        function = self._operand(other)
        if function is None:
            raise TypeError(f"expected a polynomial, 0 or 1, not {other!r:.40}")
        return Anf(operation(self._function, function))

    def _operand(self, other: object) -> BooleanFunction | None:
        if isinstance(other, Anf):
            return other._function
        if not isinstance(other, int) or other not in (0, 1):
            return None
        zero = BooleanFunction(self._function.nvariables())
        return ~zero if other else zero

    def _repr_latex_(self) -> str:
        return f"${_latex.of_anf(self._function)}$"
