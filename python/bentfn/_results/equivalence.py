"""Classes, groups and canonical forms."""

from dataclasses import dataclass

from .._native import BooleanFunction, Witness
from .undecided import Undecided


@dataclass(frozen=True)
class Comparison:
    """A witness or a reason. It is true if the functions are equivalent."""

    witness: Witness | None
    reason: str | None

    def __bool__(self) -> bool:
        return self.witness is not None


@dataclass(frozen=True)
class CanonicalForm:
    """What stands for a class. Only forms of one equivalence and version can be compared."""

    function: BooleanFunction
    witness: Witness
    """From the given function to it."""
    automorphisms: int
    equivalence: str
    version: int


@dataclass(frozen=True, repr=False)
class Group:
    """The maps that turn a function into itself."""

    equivalence: str
    order: int
    generators: list[Witness]

    def __repr__(self) -> str:
        size = f"order {self.order}, with {len(self.generators)} generators"
        return f"<Group of {self.equivalence} automorphisms: {size}>"


@dataclass(frozen=True, repr=False)
class EquivalenceClass:
    """The functions of a list that are known to be equivalent."""

    n: int
    equivalence: str
    rank: int
    members: list[int]
    """Their indices in the list, from 0."""
    canonical: BooleanFunction | Undecided
    automorphisms: int | Undecided
    canonical_version: int

    def __len__(self) -> int:
        return len(self.members)

    def __repr__(self) -> str:
        group = self.automorphisms
        about = group if isinstance(group, Undecided) else f"{group} automorphisms"
        first = f"functions[{self.members[0]}]"
        return f"<Class of {first}: size {len(self)}, 2-rank {self.rank}, {about}>"
