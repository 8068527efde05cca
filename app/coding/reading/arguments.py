"""The library's arguments as bits, whether they come as arrays or as text."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.bits import Bits, as_bits
from ..algebra.field import EVERY_M
from ..algebra.text import row_length
from ..errors import InputError, counted, quoted

UNKNOWN = 2  # stands for ? in what `read_strings` gives
_BIT_VALUES = bytes.maketrans(b"01?", bytes([0, 1, UNKNOWN]))
_SPACING = re.compile(r"[\s_,]+")
_BITS = re.compile(r"(?:0b)?([01?]*)")
_HEX = re.compile(r"(?:0x)?([0-9a-f]*)")
_BETWEEN_ROWS = (r"[\])][\s,]*+[\[(]", ";", "\n", ",", r"\s+")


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


def as_matrix(name: str, rows: ArrayLike) -> Bits:
    """A matrix of bits from an array, from rows as strings, or from one string of such rows."""
    if isinstance(rows, str):
        cuts = (re.split(pattern, rows.strip("[]() \t\r\n")) for pattern in _BETWEEN_ROWS)
        rows = [row for row in next((cut for cut in cuts if len(cut) > 1), [rows]) if row.strip()]
    if isinstance(rows, np.ndarray) and rows.dtype.kind in "UT":
        rows = rows.tolist()
    if isinstance(rows, list | tuple) and rows and isinstance(rows[0], str):
        return as_rows(name, rows, _width(rows))
    return np.atleast_2d(as_bits(name, rows, row_length(name, rows)))


def _width(rows: Sequence[Any]) -> int:
    """The bits in a row: 2^m for m + 1 rows if the first can have that many, or else its own."""
    first, *others = (re.sub(r"0[xX]|0[bB](?=[01]{8})|[\W_]", "", str(row)) for row in rows)
    if len(others) in EVERY_M and 1 << len(others) in (len(first), 4 * len(first)):
        return 1 << len(others)
    return len(first) * (4 if "".join([first, *others]).strip("01") else 1)
