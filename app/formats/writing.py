"""Words as text."""

from decimal import Decimal
from typing import Literal

from ..coding.algebra.bits import Bits
from ..coding.algebra.text import bit_text, hex_text

WriteAs = Literal["hex", "bits", "decimal"]


def write_word(bits: Bits, write_as: WriteAs = "hex") -> str:
    """One row as text. Position 0 is the top bit.

    >>> from numpy import uint8
    >>> [write_word(uint8([0, 1] * 4), form) for form in ("hex", "bits", "decimal")]
    ['55', '01010101', '85']
    """
    if write_as == "decimal":
        return _decimal(hex_text(bits))
    return hex_text(bits) if write_as == "hex" else bit_text(bits)


def write_rows(rows: Bits, write_as: WriteAs = "hex") -> list[str]:
    """The rows as text. Only bits can show a row that is not whole bytes, such as a message."""
    # Writing all at once and cutting is faster than writing each alone.
    text = bit_text(rows) if write_as == "bits" else hex_text(rows)
    width = len(text) // max(1, len(rows))
    written = [text[row * width : (row + 1) * width] for row in range(len(rows))]
    return list(map(_decimal, written)) if write_as == "decimal" else written


def _decimal(hex_digits: str) -> str:
    number = int(hex_digits, 16)
    return str(number if len(hex_digits) <= 512 else Decimal(number))  # str() refuses a long int
