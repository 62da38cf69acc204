"""The distribution of 2-ranks."""

import os
from dataclasses import dataclass
from pathlib import Path

from .._native import BooleanFunction


@dataclass(frozen=True)
class Share:
    """The share of a rank in a sample, with its 95% interval for the whole selection."""

    estimate: float
    low: float
    high: float


@dataclass(frozen=True)
class RankBounds:
    """The least and the greatest 2-rank in two classes, or None where they are not known."""

    maiorana_mcfarland: tuple[int, int] | None
    desarguesian: tuple[int, int] | None


@dataclass(frozen=True)
class CensusClass:
    """An EA class among the functions of a census."""

    rank: int
    count: int
    automorphisms: int
    representative: BooleanFunction
    """The first member that was met. It has its `family`."""
    canonical: BooleanFunction
    canonical_version: int


@dataclass(frozen=True, repr=False)
class Census:
    """The result of `census` or `merge`. A notebook shows its chart."""

    n: int
    b: int
    type: str
    pool: str
    modulus: int
    families: int
    """The size of the whole selection."""
    method: str
    """`orbits`, `direct` or `sample`."""
    seed: int | None
    shard: tuple[int, int]
    functions: int
    """How many were counted."""
    orbits: int | None
    ranks: dict[int, int]
    """The number of functions with each 2-rank."""
    shares: dict[int, Share] | None
    """For a sample, the share of each 2-rank."""
    classes: list[CensusClass] | None
    undecided: int
    """How many functions are in none of the classes because a search met its limit."""
    svg: str
    """The chart."""

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Writes the chart to an SVG file, whole or not at all."""
        target = Path(path)
        if target.suffix.lower() != ".svg":
            raise ValueError(f"the chart is SVG, so {target} must be a file that ends in .svg")
        temporary = target.with_name(f".{os.urandom(8).hex()}.tmp")
        try:
            temporary.write_text(self.svg, encoding="utf-8")
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)

    def __repr__(self) -> str:
        selection = f"n = {self.n}, b = {self.b}, type {self.type}, {self.pool} pool"
        counted = f"{self.functions} functions"
        if self.seed is not None:
            counted = f"a sample of {counted} with seed {self.seed}"
        if self.shard != (1, 1):
            counted += f" in shard {self.shard[0]}/{self.shard[1]} only"
        if self.classes is not None:
            counted += f", {len(self.classes)} EA classes"
        if self.undecided:
            counted += f" and {self.undecided} functions undecided"
        return f"<Census of {selection}: {counted}, ranks {self.ranks}>"

    def _repr_svg_(self) -> str:
        return self.svg
