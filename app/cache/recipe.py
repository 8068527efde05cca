"""The name of a decoder: all that is needed to build it, and to find its tables."""

from typing import NamedTuple

from ..coding.codes.affine_invariant import AffineInvariantCode
from ..coding.codes.code import Code
from ..coding.codes.reed_muller import ReedMullerCode
from ..coding.codes.searched import InfosetName
from ..coding.codes.source import TableSource, build_afresh
from ..coding.decoders.decoder import Decoder
from ..coding.decoders.methods import METHODS
from ..coding.pdsets.kinds import PDSetKind

# Any change to what an entry holds, or to how it is laid out, needs a new version.
FORMAT_VERSION = 1


class Recipe(NamedTuple):
    """It has no layout: one decoder, built in cyclic order, serves them all.

    `defining_set` is None for R(1,m), and `polynomial` is None for the Conway polynomial.
    """

    m: int
    r1: int
    infoset: InfosetName = "paper"
    defining_set: tuple[int, ...] | None = None
    rho: int | None = None
    polynomial: int | None = None
    method: str = "algorithm2"
    pdset: PDSetKind | None = "shifts"

    @property
    def dimension(self) -> int:
        return self.m + 1 if self.defining_set is None else (1 << self.m) - len(self.defining_set)

    def build(self, tables: TableSource = build_afresh) -> Decoder:
        options = {} if self.pdset is None else {"pdset": self.pdset}
        return METHODS[self.method].build(self._code(tables), **options)

    def _code(self, tables: TableSource) -> Code:
        m, polynomial = self.m, self.polynomial
        if self.defining_set is None:
            return ReedMullerCode(
                m, self.r1, infoset=self.infoset, polynomial=polynomial, tables=tables
            )
        if self.rho is None:
            return AffineInvariantCode(m, self.defining_set, polynomial=polynomial, tables=tables)
        return AffineInvariantCode.reed_muller(
            m, rho=self.rho, polynomial=polynomial, tables=tables
        )

    def key(self, what: str) -> str:
        """The Redis key of a table.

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
        if self.polynomial is not None:
            parts.append(f"p{self.polynomial:x}")
        return ":".join(map(str, parts))
