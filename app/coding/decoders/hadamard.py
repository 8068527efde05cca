"""The baseline: nearest-codeword decoding of R(1,m) by the fast transform."""

import numpy as np

from ..algebra.bits import Bits, Indices
from ..codes.code import Code, first_order_only
from ..codes.reed_muller import ReedMullerCode
from . import transform
from .decoder import Decoder, PerWord, Stops


class HadamardDecoder(Decoder):
    """Finds the nearest codeword at any distance, and fails only on a tie. It runs no trials.

    >>> decoder = HadamardDecoder(ReedMullerCode(4, ordering="lexicographic"))
    >>> decoder.decode([[1] * 3 + [0] * 13, [1] * 4 + [0] * 12]).decoded.tolist()
    [True, False]
    """

    def __init__(self, code: Code) -> None:
        if not isinstance(code, ReedMullerCode):
            raise first_order_only("method = hadamard", "use method = algorithm2")
        super().__init__(code, code.t)

    def _nearest(self, words: Bits) -> tuple[Bits, Indices, Indices]:
        spectrum = transform.spectrum(self.code, words)
        codeword, distance = transform.nearest(self.code, spectrum)
        return codeword, distance, transform.count_nearest(self.code, spectrum, distance)

    def _stops(self, words: Bits) -> Stops:
        codeword, distance, ties = self._nearest(words)
        return Stops(np.where(ties == 1, 0, -1), codeword, distance)

    def _count(self, trial: PerWord) -> tuple[PerWord, PerWord, PerWord]:
        return 0 * trial - 1, 0 * trial - 1, 0 * trial

    def _reasons(self, words: Bits) -> list[str]:
        _, distances, ties = self._nearest(words)
        return [
            f"a tie: {count} codewords are nearest, each at distance {distance}"
            for count, distance in zip(ties.tolist(), distances.tolist(), strict=True)
        ]
