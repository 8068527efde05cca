"""Nearest-codeword decoding of R(1,m) by the fast transform, for bits or for soft values."""

from collections.abc import Iterator
from math import isfinite
from typing import NamedTuple

import numpy as np

from ..algebra import walsh
from ..algebra.bits import Bits, Indices, Reals, unpack
from ..algebra.linear import RowCombiner
from ..codes.code import Code, checked_code, first_order_only
from ..codes.monomials import monomials, values_at, variables_of
from ..codes.reed_muller import ReedMullerCode
from .decoder import Decoder
from .nearest import Peaks, nearest_to_bits, nearest_to_values, scaled
from .received import Received
from .result import Stops


class Correlation(NamedTuple):
    """How well a word matches the sum of the x_i for the bits i of `linear`.

    For bits, `value` is agreements less disagreements. The complement's is minus that.
    """

    linear: int
    value: float
    largest: bool

    def fields(self) -> dict[str, object]:
        return {
            "index": self.linear,
            "function": " + ".join(f"x{i}" for i in variables_of(self.linear)) or "0",
            "value": self.value if isfinite(self.value) else None,
            "largest": self.largest,
        }


class HadamardDecoder(Decoder):
    """Finds the nearest codeword at any distance, and fails only on a tie. It runs no trials.

    >>> decoder = HadamardDecoder(ReedMullerCode(3, convention="textbook"))
    >>> decoder.decode(["01011011", "11000000"]).decoded.tolist()
    [True, False]
    >>> decoder.decode(soft=[-0.1, -0.2, 1, 1, 1, 1, 1, 1])
    <DecodeResult: codeword 00, message 0000, 2 errors>
    """

    takes_soft_values = True

    def __init__(self, code: Code) -> None:
        if not isinstance(checked_code(code), ReedMullerCode):
            raise first_order_only("method = hadamard", "use method = algorithm2")
        super().__init__(code, code.t)
        self._combine = RowCombiner(values_at(monomials(code.m, 1), self._order.elements))

    @property
    def nbytes(self) -> int:
        return super().nbytes + self._combine.nbytes

    def _codewords(self, peaks: Peaks) -> Bits:
        packed = self._combine.of_numbers(peaks.linear << 1 | peaks.constant)
        return unpack(packed, self.code.length)

    def _nearest(self, words: Bits) -> tuple[Peaks, Indices, Indices]:
        peaks, distance, sizes = nearest_to_bits(words)
        largest = (self.code.length // 2 - distance).astype(np.float32)
        return peaks, distance, np.count_nonzero(sizes == largest[:, None], axis=1)

    def _stops(self, words: Bits) -> Stops:
        peaks, distance, ties = self._nearest(words)
        return Stops(np.where(ties == 1, 0, -1), self._codewords(peaks), distance)

    def _soft_stops(self, values: Reals) -> tuple[Indices, Bits]:
        peaks, ties = nearest_to_values(values)
        return np.where(ties == 1, 0, -1), self._codewords(peaks)

    def _reasons(self, words: Bits) -> list[str]:
        _, distances, ties = self._nearest(words)
        return [
            f"a tie: {count} codewords are nearest, each at distance {distance}"
            for count, distance in zip(ties.tolist(), distances.tolist(), strict=True)
        ]

    def _soft_reasons(self, values: Reals) -> list[str]:
        return [
            f"a tie: {count} codewords share the largest correlation, to within rounding"
            for count in nearest_to_values(values)[1].tolist()
        ]

    def _steps(self, received: Received, offset: int) -> tuple[int, Iterator[Correlation]]:
        signs = np.where(received.bits, -1.0, 1.0) if received.soft is None else received.soft
        values = self.code.layout.carry(signs, self._order)[None]
        small, exponent = scaled(values)
        (spectrum,) = walsh.transform(small)
        peaks, (ties,) = nearest_to_values(values)
        largest = {*np.argsort(-np.abs(spectrum))[:ties].tolist()} if ties > 1 else {*peaks.linear}
        with np.errstate(over="ignore"):
            spectrum = np.ldexp(spectrum, exponent[0])
        shown = (spectrum.astype(int) if received.soft is None else spectrum).tolist()
        steps = (Correlation(u, shown[u], u in largest) for u in range(offset, len(shown)))
        return len(shown), steps
