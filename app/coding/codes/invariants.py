"""What takes long to learn about a short code, and is the same however the code is written."""

from functools import cached_property
from itertools import islice

from ..algebra.bits import Bits, Indices
from ..algebra.linear import parity_checks, preserves
from ..algebra.weights import dual_counts, weight_counts
from .automorphisms import Group, automorphisms
from .source import TableSource


class Invariants:
    """`matrix` has the identity at `positions`. `rotations` are candidates for a cyclic shift."""

    def __init__(
        self, matrix: Bits, positions: Indices, rotations: list[Indices], tables: TableSource
    ) -> None:
        self.matrix, self.positions, self._tables = matrix, positions, tables
        self._checks = parity_checks(matrix, positions)
        self.rotation = next(filter(self.admits, rotations), None)

    def admits(self, permutation: Indices) -> bool:
        """Whether it is an automorphism."""
        return bool(preserves(permutation, self.matrix, self._checks).all())

    @cached_property
    def distance(self) -> int:
        smaller = min(self.matrix, self._checks, key=len)
        shape = (smaller.shape[1] + 1,)
        table = self._tables("weights", "<u4", shape, lambda: weight_counts(smaller).astype("<u4"))
        counts = table.tolist() if smaller is self.matrix else dual_counts(table.tolist())
        return next(weight for weight, count in islice(enumerate(counts), 1, None) if count)

    @cached_property
    def group(self) -> Group:
        known = [] if self.rotation is None else [self.rotation]
        return automorphisms(self.matrix, self.positions.tolist(), known)
