"""The linear structures: Sage's vector space in Sage, and elsewhere a stand-in."""

from collections.abc import Iterator, Sequence
from typing import Any

from . import _sage

Vector = tuple[int, ...]


def of_basis(n: int, echelon_basis: Sequence[int]) -> Any:
    subspace, space = Subspace(n, echelon_basis), _sage.vector_space(n)
    if space is None:
        return subspace
    return space.subspace(subspace.basis(), check=False, already_echelonized=True)


class Subspace:
    """A subspace of GF(2)^n with a part of the interface of Sage's. A vector is a tuple from x0."""

    def __init__(self, n: int, echelon_basis: Sequence[int]) -> None:
        """From a reduced echelon basis of points, whose pivots are their lowest bits."""
        self._n, self._basis = n, tuple(echelon_basis)

    def dimension(self) -> int:
        """The number of vectors in a basis."""
        return len(self._basis)

    def basis(self) -> list[Vector]:
        """The reduced echelon basis."""
        return [self._vector(point) for point in self._basis]

    def _vector(self, point: int) -> Vector:
        return tuple(point >> i & 1 for i in range(self._n))

    def __len__(self) -> int:
        return 1 << len(self._basis)

    def __iter__(self) -> Iterator[Vector]:
        points = [0]
        for member in self._basis:
            points += [point ^ member for point in points]
        return map(self._vector, points)

    def __contains__(self, vector: Sequence[int]) -> bool:
        if len(vector) != self._n or any(bit not in (0, 1) for bit in vector):
            return False
        point = sum(int(bit) << i for i, bit in enumerate(vector))
        for member in self._basis:
            point ^= member if point & member & -member else 0
        return point == 0

    def __eq__(self, other: object) -> bool:
        return vars(self) == vars(other) if isinstance(other, Subspace) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._n, self._basis))

    def __repr__(self) -> str:
        rows = "\n".join(f"[{' '.join(map(str, vector))}]" for vector in self.basis())
        return (
            f"Vector space of degree {self._n} and dimension {self.dimension()} "
            f"over Finite Field of size 2\nBasis matrix:\n{rows or '[]'}"
        )
