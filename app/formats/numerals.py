"""A row as numbers: one whole number, bytes, or soft values."""

import math
import re
from collections.abc import Sequence

import numpy as np

from ..coding.algebra.field import MAX_M
from ..coding.errors import InputError, quoted
from .spelling import Spelling
from .tokens import DECIMAL_COMMAS, IN_PARENTHESES, LONGEST_INT, NUMBER, UNKNOWNS, bare, tokens_of

_MAX_DIGITS = math.ceil((1 << MAX_M) * math.log10(2))
_EXACT_IN_A_FLOAT = 1 << 53
_NUMBER = re.compile(NUMBER)
_PREFIXED = re.compile(r"[+-]?0(?:[xX][0-9a-fA-F]+|[bB][01]+)")
_BYTES_IN_HEX = re.compile(r"0[xX](?:[0-9a-fA-F]{2})++")


def whole_number(value: object, name: str) -> int:
    """One number, in decimal unless it has a prefix.

    >>> [whole_number(text, "word") for text in ("-4_080", "4.080e+03", "0xf")]
    [-4080, 4080, 15]
    """
    if isinstance(value, str) and not (len(value) < 20 and value.isdecimal()):
        tokens = tokens_of(_signed(value, name).replace("_", ""), name)
        value = tokens[0] if len(tokens) == 1 else tokens
    if isinstance(value, list) and len(value) > 1:
        raise InputError(
            f"{name} has {len(value)} parts, but read_as = decimal takes one whole number; send "
            "several as a batch, or use read_as = bytes"
        )
    number = _whole(value[0] if isinstance(value, list) and value else value)
    if number is None:
        raise InputError(
            f"{name} is {quoted(value)}, but read_as = decimal takes a whole number with all its "
            "digits written out"
        )
    return number


def _signed(text: str, name: str) -> str:
    if "(" in text and (found := IN_PARENTHESES.search(text)):
        raise InputError(
            f"{name} holds {quoted(found[0])}, which may be a negative number; write it with a "
            "minus sign if so, and without the parentheses"
        )
    return bare(text, name)


def fitted(number: int, length: int, name: str) -> int:
    """The number, if it has at most `length` bits, as it is or in two's complement."""
    needed = number.bit_length() if number >= 0 else (~number).bit_length() + 1
    if needed > length:
        shown = f"the number {number}" if needed <= 128 else "a number"
        raise InputError(f"{name} is {shown}, which needs {needed} bits, but only {length} fit")
    return number


def _whole(value: object) -> int | None:
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) <= _EXACT_IN_A_FLOAT else None
    if not isinstance(value, str):
        return value if type(value) is int else None
    if len(value) < 20 and value.isascii() and value.isdecimal():
        return int(value)
    if _PREFIXED.fullmatch(value):
        return int(value, 0)
    if not _NUMBER.fullmatch(value):
        return None
    if (digits := value.lstrip("+-")).isdecimal():
        return _long(digits.lstrip("0")) * (-1 if value[0] == "-" else 1)
    # A spreadsheet's 1.43166E+09 has lost digits, and so has any float that is too large.
    mantissa, _, exponent = value.lower().partition("e")
    if len(exponent) > 4 or int(exponent or 0) > len(mantissa.partition(".")[2]):
        return None
    return _whole(float(value))


def _long(digits: str) -> int:
    """A piece at a time, since int() refuses thousands of digits."""
    if len(digits) > _MAX_DIGITS:
        raise InputError(f"a number has {len(digits)} digits, too many for any m; send one word")
    number = 0
    for start in range(0, len(digits), LONGEST_INT):
        piece = digits[start : start + LONGEST_INT]
        number = number * 10 ** len(piece) + int(piece)
    return number


def spell_bytes(value: str | list[object], name: str) -> Spelling:
    items: Sequence[object] = (
        tokens_of(bare(value, name), name) if isinstance(value, str) else value
    )
    if len(items) == 1 and isinstance(items[0], str) and _BYTES_IN_HEX.fullmatch(items[0]):
        return Spelling(items[0][2:], False, True)
    octets = bytearray()
    for index, item in enumerate(items):
        number = None if isinstance(item, str) and len(item) > 40 else _whole(item)
        if number is None or not 0 <= number <= 255:
            raise InputError(
                f"{name}[{index}] is {quoted(item)}, but read_as = bytes takes whole numbers "
                "from 0 to 255"
            )
        octets.append(number)
    hint = f"; each byte is two hex digits, and there are {len(octets)}"
    return Spelling(octets.hex(), False, True, hint=hint)


def spell_soft(value: str | list[object], name: str) -> Spelling:
    items: Sequence[object] = value
    if isinstance(value, str):
        text = _signed(value, name)
        items = tokens_of(text.replace(",", ".") if DECIMAL_COMMAS.fullmatch(text) else text, name)
    try:
        if not isinstance(value, str) and not set(map(type, value)) <= {int, float}:
            raise ValueError
        soft = np.array(items, np.float64)
    except (ValueError, OverflowError):
        soft = np.array([_real(item, index) for index, item in enumerate(items)], np.float64)
    if not (finite := np.isfinite(soft)).all():
        index = int(finite.argmin())
        raise InputError(
            f"soft[{index}] is {quoted(items[index])}, which is not a finite number; soft values "
            "lie within ±1.7e308, and 0 or ? stands for an unknown one"
        )
    signs = ((soft < 0).view(np.uint8) | ord("0")).tobytes().decode()
    return Spelling(signs, True, False, soft=soft)


def _real(item: object, index: int) -> float:
    if item is None or (isinstance(item, str) and item.lower() in UNKNOWNS):
        return 0.0
    try:
        if isinstance(item, int | float | str) and not isinstance(item, bool):
            return float(item)
    except OverflowError:
        return math.inf
    except ValueError:
        pass
    raise InputError(f"soft[{index}] is {quoted(item)}, but a soft value is a real number")
