"""A function as mathematics."""

import re

from ._native import BooleanFunction

_MOST_MONOMIALS = 16
_MOST_TRACES = 5
_MOST_TRACE_VARIABLES = 16


def of_function(function: BooleanFunction) -> str:
    """The ANF if it is short, else the trace form if that is, else the start of the ANF."""
    n = function.nvariables()
    terms, _ = function._least_monomials(0)
    if terms > _MOST_MONOMIALS and n <= _MOST_TRACE_VARIABLES:
        trace = function.to_text("trace")
        if trace.count("+") < _MOST_TRACES:
            modulus = function._conway_polynomial()
            powers = [f"a^{i}" for i in range(n, 1, -1) if modulus >> i & 1]
            relation = " + ".join([*powers, *["a"] * (modulus >> 1 & 1), "1"])
            field = rf"x \in \mathbb{{F}}_{{2^{{{n}}}}},\ {_formula(relation)} = 0"
            return rf"f(x) = {_formula(trace)}, \qquad {field}"
    arguments = [f"x_{{{i}}}" for i in range(n)]
    shown = arguments if n <= 4 else [arguments[0], r"\dots", arguments[-1]]
    return f"f({', '.join(shown)}) = {of_anf(function)}"


def of_anf(function: BooleanFunction) -> str:
    terms, monomials = function._least_monomials(_MOST_MONOMIALS)
    indices = [[i for i in range(term.bit_length()) if term >> i & 1] for term in monomials]
    if terms <= _MOST_MONOMIALS:
        # Sage's order, in which a monomial comes after its multiples.
        indices.sort(key=lambda term: [*term, function.nvariables()])
    text = " + ".join("".join(f"x_{{{i}}}" for i in term) or "1" for term in indices) or "0"
    return text if terms <= _MOST_MONOMIALS else rf"{text} + \cdots \quad ({terms} \text{{ terms}})"


def _formula(text: str) -> str:
    braced = re.sub(r"\^(\d+)", r"^{\1}", text)
    return braced.replace("Tr", r"\operatorname{Tr}").replace("*", " ")
