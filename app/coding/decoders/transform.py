"""The Walsh-Hadamard transform: the distance from a word to every codeword of R(1,m) at once."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..algebra.bits import Bits, Indices, unpack
from ..codes.code import Code

# Every value is a whole number below 2^24, so float32 is exact.
Spectrum = NDArray[np.float32]


def spectrum(code: Code, words: Bits) -> Spectrum:
    """Entry u is the distance to the linear function x ↦ u·x, less half the length.

    The distance to that function's complement, less half the length, is minus the entry.
    """
    if code.ordering != "lexicographic":
        words = words.take(code._position_of, axis=1)
    values = words.astype(np.float32)
    first, *others = _factors(code.m)
    inner = len(first)
    values = values.reshape(-1, inner) @ first
    for factor in others:
        values = factor @ values.reshape(-1, len(factor), inner)
        inner *= len(factor)
    values = values.reshape(-1, code.length)
    values[:, 0] -= code.length // 2
    return values


def nearest(code: Code, values: Spectrum) -> tuple[Bits, Indices]:
    """A nearest codeword for each spectrum, and its distance."""
    linear = np.abs(values).argmax(axis=1)
    peak = values[np.arange(len(values)), linear]
    messages = np.bitwise_count(linear[:, None] & code._elements[code.positions]) & 1
    messages ^= (peak > 0)[:, None]
    distance = code.length // 2 - np.abs(peak).astype(np.intp)
    return unpack(code._encoder(messages), code.length), distance


def count_nearest(code: Code, values: Spectrum, distance: Indices) -> Indices:
    """How many codewords share the least distance."""
    peak = (code.length // 2 - distance).astype(np.float32)
    ties: Indices = np.count_nonzero(np.abs(values) == peak[:, None], axis=1)
    return ties


@cache
def _factors(m: int) -> list[Spectrum]:
    """Small Hadamard matrices whose Kronecker product is the one of order 2^m."""
    count = 1 if m <= 7 else -(-m // 5)
    indices = [np.arange(1 << (m + i) // count) for i in reversed(range(count))]
    return [1 - 2 * (np.bitwise_count(i[:, None] & i) & 1).astype(np.float32) for i in indices]
