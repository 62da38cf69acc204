"""All bent functions of eight variables."""

from dataclasses import dataclass

from .._native import BooleanFunction


@dataclass(frozen=True)
class RankCount:
    """The bent functions with one 2-rank."""

    functions: int
    classes: int
    asymmetric: int
    """How many of the EA classes have no automorphism."""
    maiorana_mcfarland: int
    """How many are of Maiorana-McFarland functions."""


@dataclass(frozen=True)
class FormCount:
    """The bent functions whose terms of degree 4 are exactly one form."""

    quartic: BooleanFunction
    stabiliser: int
    """The order of the form's group in GL(8, 2)."""
    functions: int
    classes: int
    ranks: dict[int, RankCount]


@dataclass(frozen=True)
class SurveyClass:
    """An EA class of bent functions of eight variables."""

    function: BooleanFunction
    rank: int
    automorphisms: int


@dataclass(frozen=True, repr=False)
class Survey:
    """The result of `survey`, `stored_survey` or `merge`."""

    shard: tuple[int, int]
    functions: int
    """How many have a form that is equivalent to one of `forms`."""
    classes: int
    ranks: dict[int, RankCount]
    forms: list[FormCount]
    """One from each class under GL(8, 2)."""

    def __repr__(self) -> str:
        part = "" if self.shard == (1, 1) else f", shard {self.shard[0]}/{self.shard[1]} only"
        return f"<Survey of n = 8{part}: {self.functions} functions in {self.classes} EA classes>"
