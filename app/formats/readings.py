"""One row, as text or as a JSON array, in the reading that `read_as` names."""

import re
from typing import Literal

from ..coding.algebra.field import MAX_M
from ..coding.errors import InputError, quoted
from .digits import DECIMAL_HINT, RUN, spell_array, spell_bits, spell_either, spell_hex, spell_run
from .numerals import fitted, spell_bytes, spell_soft, whole_number
from .spelling import MAX_CHARACTERS, Spelling
from .tokens import JsonNumber

ReadAs = Literal["auto", "hex", "bits", "decimal", "bytes", "soft"]

_CELL_OF_BITS = re.compile(r"[,;\t|] *+[01]{4}|[01]{4} *+[,;\t|] *+[01]")
_LIST_OF_HEX = re.compile(r"\s*+[\[({] *+[0-9a-fA-F]{4,}+(?:, *+[0-9a-fA-F]{4,}+)++ *+[\])}]\s*+")

_TEXT = {
    "auto": spell_either,
    "hex": spell_hex,
    "bits": spell_bits,
    "bytes": spell_bytes,
    "soft": spell_soft,
}
_ARRAY = {"auto": spell_array, "bits": spell_array, "bytes": spell_bytes, "soft": spell_soft}


def spell(value: object, read_as: ReadAs = "auto", name: str = "word") -> Spelling:
    """Read a row as far as is possible without knowing m. A decimal number has no spelling.

    >>> spell("0xBB_28").digits, spell("(1, ?, 1.000e+00)").digits, spell([85], "bytes").digits
    ('BB28', '1?1', '55')
    """
    if type(value) is str:
        if read_as == "auto" and len(value) <= MAX_CHARACTERS and RUN.fullmatch(value):
            return spell_run(value)
        return _TEXT[read_as](value, name)
    if isinstance(value, list):
        if len(value) > 1 << MAX_M:
            raise InputError(f"{name} has {len(value)} entries, too many for any m; send one")
        if read_as == "hex":
            raise InputError(f"{name} is an array, but read_as = hex takes a string")
        return _ARRAY[read_as](value, name)
    if read_as == "bytes" and type(value) is int:
        return spell_bytes([value], name)
    if read_as == "soft":
        raise InputError(f"{name} is {quoted(value)}; give an array of 2^m real numbers")
    if isinstance(value, int | float | JsonNumber) and not isinstance(value, bool):
        raise InputError(
            f"{name} is the JSON number {quoted(value)}, which cannot keep leading zeros; "
            f"put it in double quotes, as a string{DECIMAL_HINT * ('row' not in name)}"
        )
    raise InputError(f"{name} is {quoted(value)}; give a string or an array of 0 and 1")


def looks_like_word(text: str, read_as: ReadAs = "auto") -> bool:
    """Whether the text is a whole word for some m."""
    try:
        if read_as == "decimal":
            return fitted(whole_number(text, "word"), 1 << MAX_M, "word") is not None
        return bool(spell(text, read_as).fits())
    except InputError:
        return False


def word_length(m: int | None) -> int:
    """The bits in a word that is given as a decimal number."""
    if m is None:
        raise InputError("m is missing; read_as = decimal needs it, as a number shows no length")
    return 1 << m


def has_cells(value: object) -> bool:
    """Whether a message could be a row of a table, such as 1,0110 or a list of messages."""
    return type(value) is str and not value.isalnum() and bool(_CELL_OF_BITS.search(value))


def is_list_of_hex(value: object) -> bool:
    """Whether a word in groups, such as [3368, 0b28], could be a list of words."""
    if type(value) is not str or not _LIST_OF_HEX.fullmatch(value):
        return False
    return bool(value.replace("0b", "").strip("[](){}, 01\n"))


def message_digits(value: object, length: int | None, read_as: ReadAs) -> str:
    """A message as a string of bits. Only a number is made to fit the length."""
    if read_as in ("auto", "bits"):
        spelling = spell(value, read_as, "message")
        digits = spelling.digits
        if spelling.may_be_hex and digits[:2] in ("0b", "0B") and not digits[2:].strip("01"):
            return digits[2:]
        if spelling.or_bits:
            return spelling.or_bits
        if not spelling.may_be_bits:
            raise InputError(
                f"message {quoted(value)} is not a string of bits; use only 0 and 1, or give m "
                "with read_as = hex, decimal or bytes"
            )
        if "?" in digits:
            raise InputError(f"message[{digits.index('?')}] is unknown; only a word has erasures")
        return digits
    length = message_length(length, read_as)
    if read_as == "decimal":
        number = whole_number(value, "message")
    elif digits := spell(value, read_as, "message").digits:
        number = int(digits, 16)
    else:
        raise InputError("message is empty; give its digits")
    return f"{fitted(number, length, 'message') % (1 << length):0{length}b}"


def message_length(length: int | None, read_as: ReadAs) -> int:
    """The bits in a message that is given as a number."""
    if read_as == "soft":
        raise InputError("read_as = soft is for received words; a message is made of bits")
    if length is None:
        raise InputError(f"m is missing; read_as = {read_as} needs it, as a number shows no length")
    return length
