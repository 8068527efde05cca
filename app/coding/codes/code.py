"""What every affine-invariant code has: positions, matrices in standard form, an encoder."""

from abc import ABC, abstractmethod
from copy import copy
from functools import cached_property
from typing import NamedTuple, Self, get_args

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.bits import Bits, Indices, chunks, unpack
from ..algebra.linear import RowCombiner, inverse, product, standard_form
from ..errors import InputError, LimitError, one_of, quoted, whole_number
from ..reading.arguments import as_rows
from .infosets import ceil_div
from .layout import Encoding, Layout, named_layout, refuse_beside
from .monomials import monomials, values_at
from .source import TableSource

MAX_M_FOR_WHOLE_H = 13  # 64 MiB


class _Encoder(NamedTuple):
    """G in standard form, in the positions of `layout`."""

    layout: Layout
    matrix: Bits
    combine: RowCombiner


class Code(ABC):
    """A binary code whose positions are GF(2^m), with an information set {0} ∪ {α^i}.

    `positions` lists that set: 0 first, then α^i for i in `exponents`. The code corrects `t`
    errors, the shifts clear any `s`, and Algorithm II is proved to correct `guarantee`.
    `rho` is the order of a Reed-Muller code, and None for any other.
    """

    rho: int | None = None
    # The encoding in which a simulation draws messages, so that a seed gives the same codewords.
    seeded_encoding: Encoding = "systematic"

    def __init__(
        self, layout: Layout, exponents: tuple[int, ...], *, t: int, s: int, tables: TableSource
    ) -> None:
        self.field = layout.field
        self.m = self.field.m
        self.length = 1 << self.m
        self.dimension = len(exponents) + 1
        self.t = t
        self.s = s
        self.guarantee = min(s, t)
        self.exponents = exponents
        self.polynomial = self.field.polynomial
        self.tables = tables
        self._cyclic_positions: Indices = np.array([0, *(1 + i for i in exponents)], np.intp)
        self.information_elements: Indices = self.field.cyclic[self._cyclic_positions]
        self.take_layout(layout)

    def take_layout(self, layout: Layout) -> None:
        self.layout = layout
        self.ordering = layout.ordering
        self.encoding = layout.encoding
        self.positions: Indices = layout.position_of[self.information_elements]
        self.positions.flags.writeable = False
        self._changes_of_basis: dict[str, tuple[Bits, Bits]] = {}

    def laid_out(self, layout: Layout) -> Self:
        """This code as another course writes it. The two share their tables."""
        self._encoder  # noqa: B018 (built now, so that the copy shares it)
        other = copy(self)
        other.take_layout(layout)
        return other

    @property
    @abstractmethod
    def defining_set(self) -> tuple[int, ...]:
        """The exponents i for which Σ c(x)·x^i is zero for every codeword c."""

    @property
    @abstractmethod
    def minimum_distance(self) -> int | None:
        """The least weight of a nonzero codeword, or None where it is not known."""

    @abstractmethod
    def _basis(self) -> Bits:
        """Any basis of the code, in cyclic order."""

    def __repr__(self) -> str:
        name = "affine-invariant code" if self.rho is None else f"R({self.rho},{self.m})"
        return (
            f"<{name} [{self.length}, {self.dimension}], t = {self.t}, "
            f"{self.ordering} order, {self.encoding} encoding>"
        )

    @cached_property
    def parity(self) -> Bits:
        """H = [A | identity] held compactly: the k columns of A, packed, in cyclic order."""

        def build() -> Bits:
            generator = standard_form(self._basis(), self._cyclic_positions)
            return np.packbits(np.delete(generator, self._cyclic_positions, axis=1), axis=1)

        shape = self.dimension, ceil_div(self.length - self.dimension, 8)
        return self.tables("parity_check", "u1", shape, build)

    @cached_property
    def _encoder(self) -> _Encoder:
        cyclic = np.empty((self.dimension, self.length), np.uint8)
        checks = np.delete(np.arange(self.length), self._cyclic_positions)
        cyclic[:, self._cyclic_positions] = np.eye(self.dimension, dtype=np.uint8)
        cyclic[:, checks] = np.unpackbits(self.parity, axis=1, count=len(checks))
        matrix = named_layout(self.field).carry(cyclic, self.layout)
        matrix.flags.writeable = False
        return _Encoder(self.layout, matrix, RowCombiner(matrix))

    @property
    def nbytes(self) -> int:
        """Roughly the memory that this code holds, with its field and layouts."""
        return self._encoder.combine.nbytes + self._encoder.matrix.nbytes + 64 * self.length

    @property
    def systematic_matrix(self) -> Bits:
        """The generator matrix that has the identity at `positions`."""
        return self._encoder.layout.carry(self._encoder.matrix, self.layout)

    @property
    def combiner(self) -> RowCombiner:
        """Sums the rows of `systematic_matrix`, packed."""
        shared = self._encoder
        return (
            shared.combine if shared.layout is self.layout else RowCombiner(self.systematic_matrix)
        )

    @property
    def generator_matrix(self) -> Bits:
        """G, for which `encode` gives u·G. By default it has the identity at `positions`."""
        if self.encoding == "systematic":
            return self.systematic_matrix
        return self.codewords(np.eye(self.dimension, dtype=np.uint8), self.encoding)

    @property
    def parity_check_matrix(self) -> Bits:
        """H, whose row i checks the i-th position outside the information set."""
        if self.m > MAX_M_FOR_WHOLE_H:
            raise LimitError(
                f"parity_check_matrix would take {self.length**2 >> 20} MiB at m = {self.m}; "
                "take some rows with parity_check_rows(start, stop), or use syndrome(words)"
            )
        return self.parity_check_rows(0, self.length)

    def parity_check_rows(self, start: int, stop: int) -> Bits:
        """Some of the length - dimension rows of H."""
        start = whole_number("start", start, 0, self.length)
        stop = whole_number("stop", stop, start, self.length)
        checks = np.delete(np.arange(self.length), self.positions)[start:stop]
        rows = np.zeros((len(checks), self.length), np.uint8)
        rows[:, self.positions] = self.systematic_matrix[:, checks].T
        rows[np.arange(len(checks)), checks] = 1
        return rows

    def encode(self, messages: ArrayLike, *, encoding: Encoding | None = None) -> Bits:
        """The codeword of one message, or of each message in a batch."""
        bits = as_rows("message", messages, self.dimension)
        return self.codewords(bits, self.checked_encoding(encoding))

    def syndrome(self, words: ArrayLike) -> Bits:
        """H·wᵀ, for one word or a batch: where w and its re-encoding differ."""
        bits = as_rows("word", words, self.length)
        return np.delete(bits ^ self.reencode(bits), self.positions, axis=-1)

    def reencode(self, words: Bits) -> Bits:
        """The codeword that agrees with each word on the information set."""
        return self.codewords(words.take(self.positions, axis=-1), "systematic")

    def codewords(self, messages: Bits, encoding: str) -> Bits:
        batch = np.atleast_2d(messages)
        if encoding != "systematic":
            batch = product(batch, self._change_of_basis(encoding)[0])
        layout, _, combine = self._encoder
        codewords = np.empty((len(batch), self.length), np.uint8)
        for part in chunks(len(batch), self.length):
            codewords[part] = layout.carry(unpack(combine(batch[part]), self.length), self.layout)
        return codewords[0] if messages.ndim == 1 else codewords

    def messages(self, words: Bits, encoding: str) -> Bits:
        """The message that each word's information symbols stand for."""
        symbols = words.take(self.positions, axis=-1)
        if encoding == "systematic":
            return symbols
        return product(symbols, self._change_of_basis(encoding)[1])

    def checked_encoding(self, encoding: Encoding | None) -> str:
        """The encoding that one call asks for, or else the layout's."""
        if encoding is None:
            return self.encoding
        one_of("encoding", encoding, get_args(Encoding))
        if self.layout.basis is not None:
            refuse_beside("a convention or a generator", encoding=encoding)
        return encoding

    def _change_of_basis(self, encoding: str) -> tuple[Bits, Bits]:
        """The matrices that take a message to the information symbols, and back."""
        if encoding not in self._changes_of_basis:
            if self.rho is None:
                raise no_polynomial_encoding()
            forward = values_at(monomials(self.m, self.rho), self.information_elements)
            if encoding != "polynomial" and self.layout.basis is not None:
                forward = product(self.layout.basis, forward)
            self._changes_of_basis[encoding] = forward, inverse(forward)
        return self._changes_of_basis[encoding]


def checked_code(code: object) -> Code:
    if not isinstance(code, Code):
        raise InputError(f"code = {quoted(code)} is no code; give one, such as ReedMullerCode(4)")
    return code


def first_order_only(option: str, way_out: str = "leave it out") -> InputError:
    return InputError(
        f"{option} applies only to R(1,m), chosen by m alone or by rho = 1; {way_out}"
    )


def reed_muller_only(option: str, way_out: str) -> InputError:
    return InputError(f"{option} applies only to R(1,m) and to codes chosen by rho; {way_out}")


def no_polynomial_encoding() -> InputError:
    return reed_muller_only("encoding = polynomial", "use encoding = systematic")
