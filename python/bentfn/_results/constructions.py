"""The ingredients of functions."""

from dataclasses import dataclass

from .._native import BooleanFunction


@dataclass(frozen=True)
class Step:
    """The work from one polynomial to its subspace. Field elements are integers."""

    polynomial: str
    factors: list[tuple[str, int]]
    """Each irreducible factor, with its multiplicity."""
    matrix: list[list[int]]
    kernel_basis: list[list[int]]
    flattened_basis: list[int]


@dataclass(frozen=True)
class SpreadClass:
    """A class of partial spread functions under GL(n, 2)."""

    function: BooleanFunction
    stabiliser: int
    subspaces: list[list[int]]
    """The bases of subspaces whose indicators add up to the function."""


@dataclass(frozen=True, repr=False)
class SpreadOrder:
    """The sums of so many disjoint subspaces."""

    order: int
    functions: int
    classes: list[SpreadClass]

    def __repr__(self) -> str:
        return f"<order {self.order}: {len(self.classes)} classes, {self.functions} functions>"
