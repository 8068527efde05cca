"""One word or message, however it was typed or printed."""

import re
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..coding.algebra.bits import Bits, Reals
from ..coding.algebra.field import MAX_M
from ..coding.errors import InputError, LimitError
from .digits import RUN, spell_run
from .forms import undress
from .layouts.lines import Entry
from .numerals import fitted, whole_number
from .readings import (
    ReadAs,
    has_cells,
    is_list_of_hex,
    looks_like_word,
    message_digits,
    spell,
    word_length,
)
from .spelling import MAX_CHARACTERS
from .tokens import bare, split

__all__ = [
    "ReadAs",
    "SeveralRowsError",
    "Word",
    "message_notes",
    "other_readings",
    "read_message",
    "read_word",
]

_MATRIX = re.compile(r"[\])}'\"][\s,]*+[\[({'\"]|;\s*+\w|\[1,\]|\\\\|\(c\(|\d×\d|Columns? \d")
_PLAINLY_HEX = re.compile(r"0[xXbB]|[0-9]++[a-fA-F]|[a-fA-F][0-9a-fA-F]++\s*+\Z")
_PLAINLY_DECIMAL = re.compile(r"[2-9]")
_HEX_IN_BYTES = re.compile(r"\s*+b'[0-9a-fA-F]{4,}+'\s*+")

_NOT_BIN = (
    "The word was read as hex, since 0b is a prefix only before 2^m bits. If bin() printed it, "
    "give m and read_as = decimal, which restores the leading zeros."
)
_NOT_HEX = "Each character of b'...' was read as a byte. If they are hex digits, remove the b."
_JOINED_CELLS = (
    "Several cells were joined into one message. "
    "If they are separate messages, send them to /encode/batch, one on each line."
)
_NOT_SOFT = (
    "Every soft value is 0 or 1, but a positive value means the bit 0, and 0 means unknown. "
    "If these are bits, send them as word, without read_as = soft."
)


class SeveralRowsError(InputError):
    """A batch was given in place of one word."""


class Word(NamedTuple):
    """`bits` has 0 where `erased` has 1, and 1 where `soft` is negative."""

    m: int
    bits: Bits
    erased: Bits | None = None
    soft: Reals | None = None
    notes: tuple[str, ...] = ()


def read_word(value: object, m: int | None, read_as: ReadAs = "auto") -> Word:
    """Read a string, a JSON array or the text of a file that holds one word.

    >>> word = read_word(" [1] 1 0 ? 1 0 0 1 1", None)
    >>> word.m, word.bits.tolist(), word.erased.tolist()
    (3, [1, 0, 0, 1, 0, 0, 1, 1], [0, 0, 1, 0, 0, 0, 0, 0])
    """
    notes: tuple[str, ...] = ()
    if read_as == "auto" and type(value) is str and RUN.fullmatch(value):
        spelling = spell_run(value)
    else:
        row, notes = _one_word(value, m, read_as)
        if read_as == "decimal":
            return _from_number(row, word_length(m))
        spelling = spell(row, read_as)
    m = spelling.only_m() if m is None else m
    bits = _unpacked(spelling.packed(m))
    if spelling.may_be_hex:
        if spelling.digits[:3] == "0b1" and m > 4 and not spelling.digits[2:].strip("01"):
            notes += (_NOT_BIN,)
        return Word(m, bits, None, None, notes)
    if spelling.soft is not None and _are_bits(spelling.soft):
        notes += (_NOT_SOFT,)
    if spelling.doubt and not notes:
        notes = (_joined_note("rows"),)
    erased = spelling.erased()
    return Word(m, bits, _unpacked(erased) if erased else None, spelling.soft, notes)


def _from_number(row: object, length: int) -> Word:
    number = fitted(whole_number(row, "word"), length, "word") % (1 << length)
    return Word(length.bit_length() - 1, _unpacked(number.to_bytes(length // 8)))


def _are_bits(soft: Reals) -> bool:
    return bool(soft.min() == 0 and soft.max() == 1 and (soft == soft.round()).all())


def other_readings(value: object, m: int) -> dict[ReadAs, Bits]:
    """The other words for this m that a text of decimal digits could be.

    >>> {name: bits.tolist() for name, bits in other_readings("85", 3).items()}
    {'decimal': [0, 1, 0, 1, 0, 1, 0, 1]}
    """
    if type(value) is not str or _has_one_reading(value, m):
        return {}
    with suppress(InputError):
        row = str(_one_word(value, m, "auto")[0])
        tokens = split(bare(row, "word"))
        if (digits := "".join(tokens)).isdecimal() and len(digits) << 2 == 1 << m:
            read_as: ReadAs = "decimal" if len(tokens) == 1 else "bytes"
            bits = read_word(row, m, read_as).bits
            if np.packbits(bits).tobytes() != bytes.fromhex(digits):
                return {read_as: bits}
    return {}


def _has_one_reading(text: str, m: int) -> bool:
    """A quick look, which passes over most hex and bits."""
    if _PLAINLY_HEX.match(text):
        return True
    return text.count("0") + text.count("1") >= 1 << m and not _PLAINLY_DECIMAL.search(text)


def read_message(value: object, length: int | None = None, read_as: ReadAs = "auto") -> Bits:
    """The bits of a message. Their number is for the code to judge."""
    rows = _rows(value, "message", length, read_as)
    if len(rows) > 1 and (length is None or read_as == "decimal" or isinstance(value, list)):
        raise InputError(
            f"message has {len(rows)} lines or rows; send several messages to /encode/batch"
            + ", or give m if they are one" * (length is None and isinstance(value, str))
        )
    digits = message_digits(_joined(rows), length, read_as)
    return np.frombuffer(digits.encode(), np.uint8) & np.uint8(1)


def message_notes(value: object, length: int | None) -> tuple[str, ...]:
    """What to say about how a message was read."""
    return (_JOINED_CELLS,) if length is None and has_cells(value) else ()


def _one_word(value: object, m: int | None, read_as: ReadAs) -> tuple[object, tuple[str, ...]]:
    """The row that the value holds, and what to say about how it was found."""
    rows = _rows(value, "word", None if m is None else 1 << m, read_as)
    if len(rows) == 1:
        if m is None and read_as == "auto" and (rows[0].doubt or is_list_of_hex(rows[0].value)):
            return rows[0].value, (_joined_note("cells that could each be a word"),)
        if isinstance(value, str) and _HEX_IN_BYTES.fullmatch(value):
            return value, (_NOT_HEX,)
        return rows[0].value, ()
    could_be_words = isinstance(value, list) or looks_like_word(str(rows[0].value), read_as)
    if could_be_words and (
        not isinstance(value, str)
        or read_as == "decimal"
        or (m is None and _is_matrix(value, rows))
    ):
        raise SeveralRowsError(
            f"word has several rows ({len(rows)}), like the rows of a matrix; send them to "
            "/decode/batch" + ", or give m if they are one word" * (m is None)
        )
    row = _joined(rows)
    if could_be_words:
        try:
            spelling = spell(row, read_as)
            spelling.packed(spelling.only_m() if m is None else m)
        except InputError as error:
            raise InputError(f"{error}. If each line is a word, use /decode/batch") from None
    return row, (_joined_note("lines that could each be a word" if could_be_words else "lines"),)


def _is_matrix(text: str, rows: list[Entry]) -> bool:
    """Whether something more than a line break sets the rows apart."""
    is_closed = undress(str(rows[0].value)).rstrip(" ,;").endswith(("]", ")", "}"))
    return is_closed or rows[0].line == rows[1].line or bool(_MATRIX.search(text))


def _joined_note(parts: str) -> str:
    return (
        f"Several {parts} were joined into one word. "
        "If they are separate words, send them to /decode/batch, one on each line."
    )


def _rows(value: object, name: str, length: int | None, read_as: ReadAs) -> list[Entry]:
    """The rows that a batch would find, of which there is at least one."""
    if isinstance(value, list) and 0 < len(value) <= 1 << MAX_M:
        if isinstance(value[0], list) and all(isinstance(row, list) for row in value):
            if all(len(row) == 1 for row in value):  # a column
                return [Entry(1, [row[0] for row in value])]
            return [Entry(1, row) for row in value]
        if read_as != "soft" and all(isinstance(row, str) and len(row) > 3 for row in value):
            return [Entry(1, row) for row in value]
    if type(value) is not str or len(value) > MAX_CHARACTERS:
        return [Entry(1, value)]
    if RUN.fullmatch(run := value.strip()):
        return [Entry(1, run)]
    # Imported here, as plain hex is the common case and the command should start quickly.
    from .files import read_words
    from .layouts.plain import lone_row

    if lone := lone_row(1, value.strip(), read_as):
        return [lone]
    try:
        rows = read_words(value, 1 << MAX_M, read_as, name, length).entries
    except LimitError:
        raise InputError(f"{name} has too many lines or rows for any m; send a batch") from None
    for row in rows:
        if row.fault:
            raise InputError(f"{name} cannot be read; on line {row.line}, {row.fault}")
    if not rows and value.strip("[](){},; \t\r\n"):
        raise InputError(
            f"{name} is empty, but for comments, titles and commands at a prompt; give its digits"
        )
    return rows or [Entry(1, "")]


def _joined(rows: list[Entry]) -> object:
    if len(rows) == 1:
        return rows[0].value
    texts = [undress(str(row.value)) for row in rows]
    return ("; " if ";" in texts[0].rstrip("; ") else " ").join(texts)


def _unpacked(packed: bytes) -> Bits:
    return np.unpackbits(np.frombuffer(packed, np.uint8))
