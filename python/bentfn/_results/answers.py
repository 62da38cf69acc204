"""Is it new?"""

from dataclasses import dataclass
from html import escape
from typing import Any

from .._native import BooleanFunction, plane_title
from .undecided import Undecided, is_number


def _equals(result: object, other: object) -> Any:
    """A result equals one with the same fields, and the number that is its truth value."""
    if type(other) is type(result):
        return vars(result) == vars(other)
    return bool(other == int(bool(result))) if is_number(other) else NotImplemented


@dataclass(frozen=True, eq=False, repr=False)
class Answer:
    """Whether one class holds a function. Its truth value is that of `holds`."""

    label: str
    holds: bool | Undecided
    explanation: str
    """The answer and its reason, in words."""
    certificate: dict[str, Any]
    """The proof of a yes, with the keys of the program's JSON; otherwise empty."""

    def __bool__(self) -> bool:
        return bool(self.holds)

    def __eq__(self, other: object) -> Any:
        return _equals(self, other)

    def __repr__(self) -> str:
        return f"<{self.label}: {self.explanation}>"


@dataclass(frozen=True, eq=False, repr=False)
class Identification:
    """The known classes that hold a function. Its truth value is that of `known`."""

    function: BooleanFunction
    bent: bool
    rank: int | None
    """The 2-rank. Like the next two, it is None unless the function is bent."""
    linearity_index: int | Undecided | None
    """None too if the classes were chosen."""
    m_subspaces: int | Undecided | None
    """None too unless Maiorana-McFarland was among them."""
    planes: list[str] | Undecided | None
    """The planes whose spreads give the function; None unless n = 8 and that class was tested."""
    answers: dict[str, Answer]
    summary: str

    @property
    def known(self) -> bool | Undecided:
        """Whether any of the classes holds it."""
        verdicts = [answer.holds for answer in self.answers.values()]
        if any(verdict is True for verdict in verdicts):
            return True
        return next((verdict for verdict in verdicts if isinstance(verdict, Undecided)), False)

    def _answer(self, key: str) -> Answer:
        if key not in self.answers:
            raise AttributeError(f"the class {key} was not tested")
        return self.answers[key]

    @property
    def maiorana_mcfarland(self) -> Answer:
        """The completed Maiorana-McFarland class."""
        return self._answer("maiorana_mcfarland")

    @property
    def partial_spread_minus(self) -> Answer:
        """PS-."""
        return self._answer("partial_spread_minus")

    @property
    def partial_spread_plus(self) -> Answer:
        """PS+."""
        return self._answer("partial_spread_plus")

    @property
    def complete_spread(self) -> Answer:
        """The functions from a complete spread of any kind."""
        return self._answer("complete_spread")

    @property
    def desarguesian(self) -> Answer:
        """The functions from the Desarguesian spread."""
        return self._answer("desarguesian")

    @property
    def lrs(self) -> Answer:
        """The functions from polynomials with b >= 2."""
        return self._answer("lrs")

    @property
    def monomial(self) -> Answer:
        """The functions Tr(c·x^d)."""
        return self._answer("monomial")

    @property
    def niho(self) -> Answer:
        """The Niho functions, or class H."""
        return self._answer("niho")

    @property
    def class_c(self) -> Answer:
        """Carlet's class C."""
        return self._answer("class_c")

    @property
    def class_d(self) -> Answer:
        """Carlet's class D."""
        return self._answer("class_d")

    @property
    def class_d0(self) -> Answer:
        """Carlet's class D0."""
        return self._answer("class_d0")

    @property
    def direct_sum(self) -> Answer:
        """The sums of bent functions in separate variables."""
        return self._answer("direct_sum")

    def __bool__(self) -> bool:
        return bool(self.known)

    def __eq__(self, other: object) -> Any:
        return _equals(self, other)

    def _rows(self) -> list[tuple[str, str]]:
        rows = [("variables", str(self.function.nvariables()))]
        if self.bent:
            rows.append(("2-rank", str(self.rank)))
            if self.linearity_index is not None:
                rows.append(("linearity index", str(self.linearity_index)))
            rows += [(answer.label, answer.explanation) for answer in self.answers.values()]
        if isinstance(self.planes, list) and self.planes:
            rows.append(("planes", ", ".join(map(plane_title, self.planes))))
        return [*rows, ("summary", self.summary)]

    def __repr__(self) -> str:
        rows = self._rows()
        width = max(len(label) for label, _ in rows)
        return "\n".join(f"{label:{width}}  {text}" for label, text in rows)

    def _repr_html_(self) -> str:
        left = 'style="text-align: left; vertical-align: top"'
        rows = (
            f"<tr><th {left}>{escape(label)}</th><td {left}>{escape(text)}</td></tr>"
            for label, text in self._rows()
        )
        # The classes keep MathJax from reading a dollar sign as mathematics.
        return f'<table class="tex2jax_ignore mathjax_ignore">{"".join(rows)}</table>'
