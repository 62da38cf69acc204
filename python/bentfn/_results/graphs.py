"""Classes, groups and canonical forms of vectorial functions."""

from dataclasses import dataclass, field

from .._native import GraphWitness, VectorialFunction
from .undecided import Undecided


@dataclass(frozen=True)
class GraphComparison:
    """A witness or a reason. It is true if the functions are equivalent."""

    witness: GraphWitness | None
    reason: str | None

    def __bool__(self) -> bool:
        return self.witness is not None


@dataclass(frozen=True)
class CanonicalGraph:
    """What stands for a class. Two are equal exactly when their functions are equivalent."""

    canonical: str = field(repr=False)
    """Its points, as the program prints them."""
    function: VectorialFunction | None = field(compare=False)
    """The function with those points as its graph. Under CCZ there may be none."""
    witness: GraphWitness = field(compare=False)
    """From the given graph onto them."""
    automorphisms: int
    equivalence: str
    version: int


@dataclass(frozen=True)
class GraphGroup:
    """The maps that turn a graph into itself."""

    equivalence: str
    order: int
    generators: list[GraphWitness] = field(repr=False)


@dataclass(frozen=True)
class EaClass:
    """An EA class inside a CCZ class."""

    function: VectorialFunction
    """Its canonical function."""
    degree: int
    automorphisms: int


@dataclass(frozen=True)
class VectorialClass:
    """The functions of a list that are known to be equivalent."""

    representative: VectorialFunction
    """The first of them."""
    equivalence: str
    members: list[int]
    """Their indices in the list, from 0."""
    canonical: str | Undecided = field(repr=False)
    automorphisms: int | Undecided
    canonical_version: int

    def __len__(self) -> int:
        return len(self.members)
