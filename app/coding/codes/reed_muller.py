"""The first-order Reed-Muller code R(1,m): the affine functions on GF(2^m)."""

from typing import Literal, get_args

import numpy as np

from ..algebra.bits import Bits, Indices
from ..algebra.field import Ordering, checked_m
from ..errors import one_of
from .affine_invariant import reed_muller_defining_set
from .code import Code
from .infosets import correction_radius, paper_set
from .searched import searched_set

InfosetName = Literal["paper", "searched"]


class ReedMullerCode(Code):
    """R(1,m), with the information set of the decomposition 2^m - 1 = r1·r2 or a searched one.

    >>> code = ReedMullerCode(4)
    >>> code.r1, code.r2, code.guarantee, code.positions.tolist()
    (5, 3, 3, [0, 1, 4, 7, 13])
    >>> code.encode([1, 0, 1, 1, 0]).tolist()
    [1, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0]
    """

    def __init__(
        self,
        m: int,
        r1: int | None = None,
        r2: int | None = None,
        *,
        ordering: Ordering = "cyclic",
        infoset: InfosetName = "paper",
    ) -> None:
        m = checked_m(m)
        one_of("infoset", infoset, get_args(InfosetName))
        chosen = (searched_set if infoset == "searched" else paper_set)(m, r1, r2)
        super().__init__(m, chosen.exponents, t=correction_radius(m), s=chosen.s, ordering=ordering)
        self.infoset = infoset
        self.r1 = chosen.r1
        self.r2 = chosen.r2
        self.a = chosen.a

    @property
    def defining_set(self) -> tuple[int, ...]:
        return reed_muller_defining_set(1, self.m)

    def _basis(self) -> Bits:
        return self._monomials(self._field.cyclic)

    def _monomials(self, elements: Indices) -> Bits:
        """The functions 1, x_0, …, x_(m-1), a row each, at the given elements."""
        rows = np.ones((self.dimension, len(elements)), np.uint8)
        for i in range(self.m):
            rows[1 + i] = elements >> i & 1
        return rows

    def _from_polynomial(self, coefficients: Bits) -> Bits:
        return coefficients @ self._monomials(self._elements[self.positions]) & np.uint8(1)

    def _polynomial(self, codewords: Bits) -> Bits:
        coefficients = codewords.take(self._position_of[self._field.cyclic[: self.m + 1]], axis=-1)
        coefficients[..., 1:] ^= coefficients[..., :1]
        return coefficients
