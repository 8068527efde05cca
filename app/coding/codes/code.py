"""What every affine-invariant code has: positions, matrices in standard form, an encoder."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.bits import Bits, Indices, as_bits, chunks, unpack
from ..algebra.field import Ordering, field_of
from ..algebra.linear import RowCombiner, standard_form
from ..errors import InputError, one_of, whole_number

Encoding = Literal["systematic", "polynomial"]


class Code(ABC):
    """A binary code whose positions are GF(2^m), with an information set {0} ∪ {α^i}.

    `positions` lists that set: 0 first, then α^i for i in `exponents`. The code corrects `t`
    errors, the shifts clear any `s`, and Algorithm II is proved to correct `guarantee`.
    """

    def __init__(
        self, m: int, exponents: tuple[int, ...], *, t: int, s: int, ordering: Ordering
    ) -> None:
        self.m = m
        self.length = 1 << m
        self.dimension = len(exponents) + 1
        self.t = t
        self.s = s
        self.guarantee = min(s, t)
        self.ordering = ordering
        self.exponents = exponents
        self._field = field_of(m)
        self._elements, self._position_of = self._field.layout(ordering)
        self._cyclic_positions: Indices = np.array([0, *(1 + i for i in exponents)], np.intp)
        self.positions: Indices = self._position_of[self._field.cyclic[self._cyclic_positions]]
        self.positions.flags.writeable = False

    @property
    @abstractmethod
    def defining_set(self) -> tuple[int, ...]:
        """The exponents i for which Σ c(x)·x^i is zero for every codeword c."""

    @abstractmethod
    def _basis(self) -> Bits:
        """Any basis of the code, in cyclic order."""

    @cached_property
    def parity(self) -> Bits:
        """H = [A | identity] held compactly: the k columns of A, packed, in cyclic order.

        Every other table derives from this one, so a cache may assign it before its first use.
        """
        generator = standard_form(self._basis(), self._cyclic_positions)
        return np.packbits(np.delete(generator, self._cyclic_positions, axis=1), axis=1)

    @cached_property
    def generator_matrix(self) -> Bits:
        """G, of shape (dimension, length), with the identity at `positions`."""
        cyclic = np.empty((self.dimension, self.length), np.uint8)
        checks = np.delete(np.arange(self.length), self._cyclic_positions)
        cyclic[:, self._cyclic_positions] = np.eye(self.dimension, dtype=np.uint8)
        cyclic[:, checks] = np.unpackbits(self.parity, axis=1, count=len(checks))
        _, cyclic_position = self._field.layout("cyclic")
        generator: Bits = cyclic.take(cyclic_position[self._elements], axis=1)
        generator.flags.writeable = False
        return generator

    def parity_check_rows(self, start: int, stop: int) -> Bits:
        """Rows of H, whose row i checks the i-th position outside the information set.

        There are length - dimension rows. All of them at m = 16 would take 4 GiB.
        """
        start = whole_number("start", start, 0, self.length)
        checks = self._check_positions[start : whole_number("stop", stop, start, self.length)]
        rows = np.zeros((len(checks), self.length), np.uint8)
        rows[:, self.positions] = self.generator_matrix[:, checks].T
        rows[np.arange(len(checks)), checks] = 1
        return rows

    def encode(self, messages: ArrayLike, *, encoding: Encoding = "systematic") -> Bits:
        """The codeword of one message, or of each message in a batch."""
        bits = as_bits("message", messages, self.dimension)
        batch = np.atleast_2d(bits)
        if not self._is_systematic(encoding):
            batch = self._from_polynomial(batch)
        codewords = np.empty((len(batch), self.length), np.uint8)
        for part in chunks(len(batch), self.length):
            codewords[part] = unpack(self._encoder(batch[part]), self.length)
        return codewords[0] if bits.ndim == 1 else codewords

    def syndrome(self, words: ArrayLike) -> Bits:
        """H·wᵀ, for one word or a batch: where w and its re-encoding differ."""
        bits = as_bits("word", words, self.length)
        difference = bits ^ self.encode(bits.take(self.positions, axis=-1))
        return difference.take(self._check_positions, axis=-1)

    def _message(self, codewords: Bits, encoding: Encoding) -> Bits:
        if self._is_systematic(encoding):
            return codewords.take(self.positions, axis=-1)
        return self._polynomial(codewords)

    def _is_systematic(self, encoding: Encoding) -> bool:
        one_of("encoding", encoding, get_args(Encoding))
        return encoding == "systematic"

    def _from_polynomial(self, coefficients: Bits) -> Bits:
        raise no_polynomial_encoding()

    def _polynomial(self, codewords: Bits) -> Bits:
        raise no_polynomial_encoding()

    @cached_property
    def _check_positions(self) -> Indices:
        return np.delete(np.arange(self.length, dtype=np.intp), self.positions)

    @cached_property
    def _encoder(self) -> RowCombiner:
        return RowCombiner(self.generator_matrix)


def first_order_only(option: str, way_out: str = "leave it out") -> InputError:
    return InputError(
        f"{option} applies only to R(1,m), chosen by m alone or by rho = 1; {way_out}"
    )


def no_polynomial_encoding() -> InputError:
    return first_order_only("encoding = polynomial", "use encoding = systematic")
