"""Noise that a seed fixes for good.

NumPy may change its random streams, so the draws come from SplitMix64, which is written out here.
Draw number w·length + p belongs to position p of word w.
"""

import secrets
from collections.abc import Iterable
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..algebra.bits import Bits, as_bits, chunks
from ..errors import InputError, quoted, whole_number

MAX_SEED = (1 << 64) - 1
_POSITION_BITS = 16


def draws(seed: int, start: int, stop: int) -> NDArray[np.uint64]:
    """Outputs `start` to `stop` of SplitMix64 from the state `seed`."""
    z = np.arange(start + 1, stop + 1, dtype=np.uint64)
    z *= np.uint64(0x9E3779B97F4A7C15)
    z += np.uint64(seed)
    z ^= z >> np.uint64(30)
    z *= np.uint64(0xBF58476D1CE4E5B9)
    z ^= z >> np.uint64(27)
    z *= np.uint64(0x94D049BB133111EB)
    z ^= z >> np.uint64(31)
    return z


def checked_seed(seed: int | None) -> int:
    """The given seed, or a random one that is short enough to copy by hand."""
    return secrets.randbelow(10**9) if seed is None else whole_number("seed", seed, 0, MAX_SEED)


class Channel:
    """Flips exactly `errors` bits, or each bit with a `probability`, or the given `positions`.

    Each word gets fresh errors, whether it comes alone or in a batch. Two channels with one
    `seed` give the same run of them; with no seed, one is drawn.

    >>> Channel(8, errors=3, seed=1).transmit([0] * 8).tolist()
    [0, 0, 0, 1, 1, 0, 0, 1]
    """

    def __init__(
        self,
        length: int,
        *,
        errors: int | None = None,
        probability: float | None = None,
        positions: Iterable[int] | None = None,
        seed: int | None = None,
    ) -> None:
        self._length = whole_number("length", length, 1, 1 << _POSITION_BITS)
        self.seed = checked_seed(seed)
        self._words_sent = 0
        if [errors is None, probability is None, positions is None].count(False) != 1:
            raise InputError("give exactly one of errors, probability and positions")
        if probability is not None and not (
            isinstance(probability, Real) and 0 <= probability <= 1
        ):
            raise InputError(
                f"probability = {quoted(probability)} is not allowed; choose a number from 0 to 1"
            )
        self._probability = probability
        self._errors = 0 if errors is None else whole_number("errors", errors, 0, length)
        self._fixed = np.zeros(length, np.uint8)
        if not isinstance(positions, Iterable | None):
            raise InputError(f"positions = {quoted(positions)} is not a list; put it in one")
        for position in () if positions is None else positions:
            if self._fixed[whole_number("an entry of positions", position, 0, length - 1)]:
                raise InputError(f"positions lists {position} twice; list each position once")
            self._fixed[position] = 1

    def transmit(self, words: ArrayLike) -> Bits:
        """One word or a batch, with errors."""
        bits = as_bits("word", words, self._length)
        received = np.atleast_2d(bits).copy()
        for part in chunks(len(received), 8 * self._length):
            received[part] ^= self._flips(
                self._words_sent + part.start, self._words_sent + part.stop
            )
        self._words_sent += len(received)
        return received.reshape(bits.shape)

    def _flips(self, first: int, stop: int) -> Bits:
        if self._probability is None and not self._errors:
            return self._fixed
        keys = draws(self.seed, first * self._length, stop * self._length)
        keys = keys.reshape(-1, self._length)
        if self._probability is not None:
            threshold = np.uint64(int(float(self._probability) * (1 << 53)))
            return ((keys >> np.uint64(11)) < threshold).view(np.uint8)
        # The smallest keys are the errors. The position in the low bits breaks ties.
        keys >>= np.uint64(_POSITION_BITS)
        keys <<= np.uint64(_POSITION_BITS)
        keys |= np.arange(self._length, dtype=np.uint64)
        largest = np.partition(keys, self._errors - 1, axis=1)[:, self._errors - 1, None]
        flips: Bits = (keys <= largest).view(np.uint8)
        return flips
