"""Rows of bits as plain strings: hex or bits, with position 0 first and as the top bit."""

import re
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, counted, quoted
from .bits import Bits, as_bits

UNKNOWN = 2  # stands for ? in what `read_strings` gives

_BIT_CHARACTERS = bytes.maketrans(b"\0\1", b"01")
_BIT_VALUES = bytes.maketrans(b"01?", bytes([0, 1, UNKNOWN]))
_SPACING = re.compile(r"[\s_,]+")
_BITS = re.compile(r"(?:0b)?([01?]*)")
_HEX = re.compile(r"(?:0x)?([0-9a-f]*)")


def to_hex(bits: ArrayLike) -> Any:
    """One word as a string of hex digits, or a batch as a list of them.

    >>> to_hex([1, 0, 1, 1, 0, 1, 0, 0]), to_hex([[0, 1] * 4, [1] * 8])
    ('b4', ['55', 'ff'])
    """
    length = row_length("bits", bits)
    rows = as_bits("bits", bits, length)
    if length % 8:
        raise InputError(
            f"to_hex takes words, whose length is a multiple of 8, and this has {length} bits; "
            "write a message as ''.join(map(str, message))"
        )
    return hex_text(rows) if rows.ndim == 1 else [hex_text(row) for row in rows]


def hex_text(bits: Bits) -> str:
    return np.packbits(bits).tobytes().hex()


def bit_text(bits: Bits) -> str:
    return bits.tobytes().translate(_BIT_CHARACTERS).decode()


def row_length(name: str, rows: ArrayLike) -> int:
    try:
        return int(np.shape(rows)[-1])
    except (ValueError, IndexError):
        raise InputError(f"{name} must be a row of bits, or rows of one length") from None


def as_rows(name: str, values: ArrayLike, length: int) -> Bits:
    """One row or a batch, from numbers or from strings."""
    rows = read_strings(name, values, length)
    if rows is None:
        return as_bits(name, values, length)
    if (rows == UNKNOWN).any():
        raise InputError(f"{name} holds ?, which only a word to decode may; give every bit")
    return rows


def read_strings(name: str, values: Any, length: int) -> Bits | None:
    """The bits of a string or of a list of strings, and None for anything else."""
    if isinstance(values, np.ndarray) and values.dtype.kind not in "OUT":
        return None
    if isinstance(values, str):
        return _read_string(name, values, length)
    if getattr(values, "ndim", 1) != 1 or not hasattr(values, "__len__") or not len(values):
        return None
    if not isinstance(first := next(iter(values)), str):
        return None
    if len(first) == 1 and len(values) == length > 1:  # as list(text) gives
        return _read_string(name, " ".join(map(str, values)), length)
    return np.array([_read_string(f"{name}[{i}]", text, length) for i, text in enumerate(values)])


def _read_string(name: str, text: object, length: int) -> Bits:
    if not isinstance(text, str):
        raise InputError(f"{name} is {quoted(text)} among strings; give every row as a string")
    cells = _SPACING.split(text.lower().strip("[](), \t\r\n"))
    digits = "".join(cells)
    bits, hexadecimal = _BITS.fullmatch(digits), _HEX.fullmatch(digits)
    if bits and len(bits[1]) == length:
        return np.frombuffer(bits[1].encode().translate(_BIT_VALUES), np.uint8).copy()
    takes_hex = length % 8 == 0 and not name.startswith("message")  # a message is always bits
    if bits and len(cells) == len(digits) > 1:  # and so is a list of single 0s and 1s
        hexadecimal = None
    if takes_hex and hexadecimal and 4 * len(hexadecimal[1]) == length:
        return np.unpackbits(np.frombuffer(bytes.fromhex(hexadecimal[1]), np.uint8))
    needed = f"{length} bits" + f" or {length // 4} hex digits" * takes_hex
    if bits and takes_hex and len(bits[1]) == length - 1:
        fault = "lacks its parity bit, for which you may write ?"
    elif found := bits or (hexadecimal if takes_hex else None):
        fault = f"has {counted(len(found[1]), 'digit' if hexadecimal else 'bit')}"
    else:
        fault = "is not hex or bits" if takes_hex else "is not bits"
    raise InputError(f"{name} {quoted(text)} {fault}; give {needed}")
