"""The name of a decoder: all that is needed to build it, and to find its tables."""

from typing import NamedTuple

from ..coding.algebra.field import Ordering
from ..coding.codes.affine_invariant import AffineInvariantCode
from ..coding.codes.code import Code
from ..coding.codes.reed_muller import InfosetName, ReedMullerCode
from ..coding.pdsets.pdset import PDSetKind

# Any change to what an entry holds, or to how it is laid out, needs a new version.
FORMAT_VERSION = 1


class Recipe(NamedTuple):
    """`defining_set` is None for R(1,m), and `pdset` is None for the Hadamard decoder."""

    m: int
    r1: int
    ordering: Ordering = "cyclic"
    infoset: InfosetName = "paper"
    defining_set: tuple[int, ...] | None = None
    pdset: PDSetKind | None = "shifts"

    def code(self) -> Code:
        if self.defining_set is None:
            return ReedMullerCode(self.m, self.r1, ordering=self.ordering, infoset=self.infoset)
        return AffineInvariantCode(self.m, self.defining_set, ordering=self.ordering)

    def key(self, what: str) -> str:
        """The Redis key of a table. Tables are stored in cyclic order, for both orderings.

        >>> Recipe(8, 17).key("parity_check")
        'permdec:v1:parity_check:8:17:15'
        """
        parts = ["permdec", f"v{FORMAT_VERSION}", what, self.m, self.r1]
        parts.append(((1 << self.m) - 1) // self.r1)
        if self.defining_set is not None:
            parts.append(f"d{sum(1 << i for i in self.defining_set):x}")
        if self.infoset != "paper":
            parts.append(self.infoset)
        if what == "pdset" and self.pdset != "shifts":
            parts.append(self.pdset)
        return ":".join(map(str, parts))
