"""A matrix of bits, from a list of rows or from text."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..coding.algebra.bits import Bits
from ..coding.algebra.field import EVERY_M, MAX_M
from ..coding.errors import InputError, LimitError, counted, quoted
from .forms import undress
from .readings import spell
from .spelling import MAX_CHARACTERS, Spelling
from .tokens import split

_MAX_ROWS = 1 << MAX_M  # a transposed generator is read, so that it can be named as one
_MAX_BITS = 32 << MAX_M
_WHOLE = re.compile(r"0[xX][0-9a-fA-F]++|0[bB][01]++|[1-9][0-9]{0,599}+|0")
_ONE_ENTRY = re.compile(r"[\s\[({]*+(?:\S|\d\.\S*|true|false)[\s\])}]*+", re.IGNORECASE)


def read_matrix(value: object, name: str = "generator") -> Bits:
    """Any rectangle of bits. Rows of 0 and 1 are hex only where that gives m + 1 rows of 2^m bits.

    >>> read_matrix("ff,0f,33,55")[1].tolist(), read_matrix("[1 1; 0 1]").tolist()
    ([0, 0, 0, 0, 1, 1, 1, 1], [[1, 1], [0, 1]])
    """
    rows = _rows(value, name) if isinstance(value, str) else value
    if not isinstance(rows, list) or not rows:
        shown = "empty" if isinstance(rows, list) else quoted(value)
        raise InputError(f"{name} is {shown}; give its rows, as in ff,0f,33,55")
    if len(rows) > _MAX_ROWS:
        raise _too_large(name)
    if all(isinstance(row, int | float) and row in (0, 1) for row in rows):
        rows = [rows]
    rows = _written_out(rows) or rows
    spellings = [_spelled(row, f"row {number} of {name}") for number, row in enumerate(rows, 1)]
    if sum(len(each.digits) for each in spellings) > _MAX_BITS:
        raise _too_large(name)
    width = _width(spellings)
    bits = [_bits(each, width, number, name) for number, each in enumerate(spellings, 1)]
    return (np.frombuffer("".join(bits).encode(), np.uint8) & np.uint8(1)).reshape(len(bits), width)


def _rows(text: str, name: str) -> list[object]:
    from .files import read_words  # most runs of the command need no layout

    try:
        entries = read_words(text, _MAX_ROWS, name="generator").entries
    except LimitError:
        raise _too_large(name) from None
    for entry in entries:
        if entry.fault:
            raise InputError(f"{name} cannot be read; on line {entry.line}, {entry.fault}")
    if len(entries) != 1 or len(row := str(entries[0].value)) > 2 * MAX_CHARACTERS:
        return [entry.value for entry in entries]
    # A matrix has several rows, so they are joined by commas, or only by the lines of one list.
    row = undress(row)
    for separators in (r"[,;]", r"\s"):
        parts = [part for part in re.split(separators, row, maxsplit=_MAX_ROWS) if split(part)]
        if len(parts) > 1 and 2 * sum(bool(_ONE_ENTRY.fullmatch(p)) for p in parts) < len(parts):
            return list(parts)
    lines = [undress(line) for line in text.splitlines()[:_MAX_ROWS]]
    lines = [line for line in lines if split(line)]
    if len(lines) > 1 and split(" ".join(lines)) == split(row) and len(split(lines[0])) > 1:
        return list(lines)
    return [row]


def _written_out(rows: Sequence[object]) -> list[object] | None:
    """Rows that are numbers have lost their leading zeros, and their count says how many."""
    if len(rows) - 1 not in EVERY_M or not all(type(row) in (str, int) for row in rows):
        return None
    width = 1 << (len(rows) - 1)
    texts = [" ".join(split(str(row))).strip("'\"") for row in rows]
    if not all(map(_WHOLE.fullmatch, texts)):
        return None
    if isinstance(rows[0], str) and texts[0].isdecimal() and set(map(len, texts)) == {width // 4}:
        return None  # hex
    numbers = [int(text, 0) for text in texts]
    # Some row of a generator starts with 1.
    return [f"{n:0{width}b}" for n in numbers] if max(numbers).bit_length() == width else None


def _spelled(row: object, name: str) -> Spelling:
    spelling = spell(row, name=name)
    digits = spelling.digits
    if not digits:
        raise InputError(f"{name} is empty; give its digits")
    if "?" in digits:
        raise InputError(f"{name} has an unknown entry; use only 0 and 1")
    if spelling.may_be_hex and isinstance(row, str) and not row.isalnum():
        cells = split(undress(row))
        if len(cells) >= 4 and 2 * (cells.count("0") + cells.count("1")) >= len(cells):
            stray = next(cell for cell in cells if cell not in ("0", "1"))
            raise InputError(f"{name} holds {quoted(stray)} among its bits; use only 0 and 1")
    return spelling


def _width(spellings: list[Spelling]) -> int:
    """The number of columns: 2^m for m + 1 rows if most rows can have it, else what most have."""
    expected = 1 << min(len(spellings) - 1, MAX_M + 1)
    if 2 * sum(expected in _widths(each) for each in spellings) > len(spellings):
        return expected
    as_hex = 2 * sum(each.may_be_bits for each in spellings) <= len(spellings)
    return Counter(_widths(each)[-as_hex] for each in spellings).most_common(1)[0][0]


def _widths(spelling: Spelling) -> list[int]:
    count = len(spelling.digits)
    return [count] * spelling.may_be_bits + [4 * count] * spelling.may_be_hex


def _bits(spelling: Spelling, width: int, number: int, name: str) -> str:
    digits = spelling.digits
    if spelling.may_be_bits and len(digits) == width:
        return digits
    if spelling.may_be_hex and 4 * len(digits) == width:
        return f"{int(digits, 16):0{width}b}"
    if len(digits) == width and (strays := digits.lstrip("01")):
        raise InputError(
            f"row {number} of {name} holds {strays[0]!r} among its bits; use only 0 and 1"
        )
    size = counted(len(digits), "bit" if spelling.may_be_bits else "hex digit")
    raise InputError(
        f"row {number} of {name} has {size}, but the other rows have {width} bits; give every "
        "row the same length, leading zeros included"
    )


def _too_large(name: str) -> InputError:
    return InputError(f"{name} is too large; it has at most {MAX_M + 1} rows of 2^{MAX_M} bits")
