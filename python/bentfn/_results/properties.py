"""What `analyze` gives."""

from dataclasses import dataclass
from typing import TypedDict

from .._native import BooleanFunction
from .undecided import Undecided


@dataclass(frozen=True)
class Flat:
    """An affine subspace, with its points as integers."""

    origin: int
    basis: list[int]


class Analysis(TypedDict, total=False):
    """The properties that were asked for, under the keys of the program's JSON."""

    n: int
    weight: int
    degree: int
    nonlinearity: int
    rank: int
    correlation_immunity: int
    resiliency: int
    algebraic_immunity: int
    absolute_indicator: int
    sum_of_squares: int
    bent: bool
    balanced: bool
    symmetric: bool
    plateaued: bool
    hyper_bent: bool
    self_dual: bool
    homogeneous: bool
    rotation_symmetric: bool
    negabent: bool
    decompositions: dict[str, int] | Undecided | None
    linearity_index: int | Undecided
    relaxed_linearity_index: int | Undecided
    linearity_subspace: list[int] | Undecided
    relaxed_linearity_subspace: list[int] | Undecided
    normal: bool | Undecided
    weakly_normal: bool | Undecided
    normal_flat: Flat | Undecided | None
    weakly_normal_flat: Flat | Undecided | None
    hex: BooleanFunction
    dual: BooleanFunction | None
    smith: dict[int, int] | None
    anf: str
    linear_structures: tuple[int, ...]
    walsh_spectrum: tuple[int, ...]
    autocorrelation: tuple[int, ...]
