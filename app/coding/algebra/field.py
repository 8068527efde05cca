"""GF(2^m). An element is the integer whose bit i is its coefficient of α^i."""

from functools import cache
from typing import Literal, get_args

import numpy as np

from ..errors import one_of, whole_number
from .bits import Indices

Ordering = Literal["cyclic", "lexicographic"]

CONWAY_POLYNOMIALS = {
    3: 0xB,
    4: 0x13,
    5: 0x25,
    6: 0x5B,
    7: 0x83,
    8: 0x11D,
    9: 0x211,
    10: 0x46F,
    11: 0x805,
    12: 0x10EB,
    13: 0x201B,
    14: 0x40A9,
    15: 0x8035,
    16: 0x1002D,
}
MIN_M, MAX_M = min(CONWAY_POLYNOMIALS), max(CONWAY_POLYNOMIALS)
EVERY_M = range(MIN_M, MAX_M + 1)


def checked_m(m: object) -> int:
    return whole_number("m", m, MIN_M, MAX_M)


class Field:
    """Tables for the field in which α is a root of the Conway polynomial.

    >>> field = field_of(3)
    >>> field.polynomial, field.powers.tolist()
    ('x^3 + x + 1', [1, 2, 4, 3, 6, 7, 5])
    """

    def __init__(self, m: int) -> None:
        self.m = m
        self.n = (1 << m) - 1
        modulus = CONWAY_POLYNOMIALS[m]
        terms = ["1", "x", *(f"x^{i}" for i in range(2, m + 1))]
        self.polynomial = " + ".join(terms[i] for i in range(m, -1, -1) if modulus >> i & 1)

        cyclic = [0, 1]
        for _ in range(self.n - 1):
            doubled = cyclic[-1] << 1
            cyclic.append(doubled ^ modulus if doubled > self.n else doubled)
        self.cyclic: Indices = np.array(cyclic, np.intp)
        self.powers = self.cyclic[1:]
        self._cyclic_position: Indices = np.argsort(self.cyclic)
        self._lexicographic: Indices = np.arange(self.n + 1, dtype=np.intp)
        for table in (self.cyclic, self.powers, self._cyclic_position, self._lexicographic):
            table.flags.writeable = False

    def layout(self, ordering: Ordering) -> tuple[Indices, Indices]:
        """The element at each position, and the position of each element."""
        one_of("ordering", ordering, get_args(Ordering))
        if ordering == "cyclic":
            return self.cyclic, self._cyclic_position
        return self._lexicographic, self._lexicographic

    def multiply(self, x: Indices, y: Indices) -> Indices:
        exponent = (self._cyclic_position[x] + self._cyclic_position[y] - 2) % self.n
        return np.where((x == 0) | (y == 0), 0, self.powers[exponent])


@cache
def field_of(m: int) -> Field:
    return Field(m)
