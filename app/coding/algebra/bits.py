"""Arrays of bits: checking them at the door, packing them and counting them."""

from collections.abc import Iterator
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError, quoted

Bits = NDArray[np.uint8]
Packed = NDArray[np.uint64]
Indices = NDArray[np.intp]
Reals = NDArray[np.float64]

# A chunk's working arrays stay in the processor's cache, and memory stays flat.
CHUNK_BITS = 1 << 20


def as_numbers(name: str, values: ArrayLike, length: int) -> NDArray[Any]:
    """Check that these are one row or a batch of rows of numbers, of any kind."""
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError(f"the rows of {name} differ in length; give them all one length") from None
    if array.dtype.kind not in "buif":
        if array.dtype != object or not all(isinstance(value, Real) for value in array.flat):
            raise InputError(f"{name} is {quoted(values)}; give a list or an array of numbers")
        try:
            array = array.astype(float)  # Sage's integers, or a mixed pandas column
        except OverflowError:
            raise InputError(f"{name} holds a number that is too large for a float") from None
    if array.ndim not in (1, 2) or array.shape[-1] != length:
        raise InputError(f"{name} has shape {array.shape}; give ({length},) or (count, {length})")
    return array


def as_bits(name: str, values: ArrayLike, length: int) -> Bits:
    """Check one row or a batch of rows of 0 and 1. The result may share the input's memory."""
    array = as_numbers(name, values, length)
    if array.size and not _only_bits(array):
        where = np.argwhere((array != 0) & (array != 1))[0]
        raise InputError(not_a_bit(f"{name}{where.tolist()}", array[tuple(where)].item()))
    return np.ascontiguousarray(array, dtype=np.uint8)


def _only_bits(array: NDArray[Any]) -> bool:
    if array.itemsize == 1 and array.size <= 2048:
        return not array.tobytes().translate(None, b"\0\1")  # cheaper than any NumPy call
    if array.dtype.kind == "f":
        return bool(((array == 0) | (array == 1)).all())
    return bool(0 <= np.bitwise_or.reduce(array, axis=None) <= 1)


def not_a_bit(place: str, value: float) -> str:
    """Say why a number is no bit, and what its owner probably has."""
    if value == -1:
        advice = "give ±1 symbols as soft in place of word, or with read_as = soft"
    elif value % 1 or value < 0:
        advice = "give soft values as soft in place of word, or with read_as = soft"
    else:
        advice = "reduce the values modulo 2 if that is what you mean"
    shown = quoted(value).removesuffix(".0")
    return f"{place} is {shown}, not 0 or 1; {advice}"


def pack(bits: Bits) -> Packed:
    """Pack the last axis into 64-bit limbs, padded with zeros."""
    if (
        bits.shape[-1] in (8, 16, 32) and bits.flags.c_contiguous
    ):  # short rows pack slowly one by one
        limbs = np.packbits(bits, bitorder="little").view(f"<u{bits.shape[-1] // 8}")
        return limbs.astype(np.uint64).reshape(*bits.shape[:-1], 1)
    octets = np.packbits(bits, axis=-1, bitorder="little")
    if octets.shape[-1] % 8:
        padded = np.zeros((*octets.shape[:-1], -(-octets.shape[-1] // 8) * 8), np.uint8)
        padded[..., : octets.shape[-1]] = octets
        octets = padded
    return np.ascontiguousarray(octets).view(np.uint64)


def unpack(limbs: Packed, length: int) -> Bits:
    if length in (8, 16, 32):
        octets = limbs.astype(f"<u{length // 8}").view(np.uint8)
        return np.unpackbits(octets, bitorder="little").reshape(*limbs.shape[:-1], length)
    return np.unpackbits(limbs.view(np.uint8), axis=-1, count=length, bitorder="little")


def weight(limbs: Packed) -> Indices:
    """The number of ones in each packed row."""
    # NumPy sums a short last axis slowly; a product does not, and float32 is exact here.
    counts = np.bitwise_count(limbs).astype(np.float32)
    return (counts @ np.ones(limbs.shape[-1], np.float32)).astype(np.intp)


def to_integer(bits: Bits) -> int:
    """One row as a Python integer, with position 0 as the top bit. Rows are whole bytes."""
    return int.from_bytes(np.packbits(bits).tobytes())


def from_integer(value: int, length: int) -> Bits:
    return np.unpackbits(np.frombuffer(value.to_bytes(length // 8), np.uint8))


def chunks(count: int, bits_each: int) -> Iterator[slice]:
    """Cut `count` rows into slices of about CHUNK_BITS."""
    step = max(1, CHUNK_BITS // bits_each)
    return (slice(start, min(start + step, count)) for start in range(0, count, step))
