"""Words as text."""

from decimal import Decimal
from typing import Literal

import numpy as np

from ..coding.algebra.bits import Bits

WriteAs = Literal["hex", "bits", "decimal"]

_BIT_CHARACTERS = bytes.maketrans(b"\0\1", b"01")


def to_hex(bits: Bits) -> str:
    return np.packbits(bits).tobytes().hex()


def to_binary(bits: Bits) -> str:
    return bits.tobytes().translate(_BIT_CHARACTERS).decode()


def write_word(bits: Bits, write_as: WriteAs = "hex") -> str:
    """One row as text. Position 0 is the top bit.

    >>> [write_word(np.uint8([0, 1] * 4), form) for form in ("hex", "bits", "decimal")]
    ['55', '01010101', '85']
    """
    if write_as == "decimal":
        return _decimal(to_binary(bits))
    return to_hex(bits) if write_as == "hex" else to_binary(bits)


def write_rows(rows: Bits, write_as: WriteAs = "hex") -> list[str]:
    """The rows as text. Writing all at once and cutting is faster than writing each alone."""
    if write_as == "decimal":
        return [_decimal(row) for row in write_rows(rows, "bits")]
    if write_as == "hex" and rows.shape[1] % 8:
        return [to_hex(row) for row in rows]
    return cut(write_word(rows.reshape(-1), write_as), len(rows))


def _decimal(digits: str) -> str:
    number = int(digits, 2)
    return str(number if len(digits) <= 2048 else Decimal(number))  # str() refuses a long int


def cut(text: str, count: int) -> list[str]:
    width = len(text) // max(1, count)
    return [text[row * width : (row + 1) * width] for row in range(count)]
