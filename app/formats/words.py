"""One word or message, however it was typed."""

import re
import unicodedata
from typing import NamedTuple

import numpy as np

from ..coding.algebra.bits import Bits, not_a_bit
from ..coding.algebra.field import EVERY_M, MAX_M, MIN_M
from ..coding.errors import InputError, quoted

# Room for the longest word with every bit written as numpy.savetxt does.
MAX_CHARACTERS = 32 << MAX_M
CURLY_QUOTES = "\u201c\u201d\u201e\u2018\u2019"

_M_FOR_BITS = {1 << m: m for m in EVERY_M}
_M_FOR_HEX = {1 << (m - 2): m for m in EVERY_M}
_HEX = re.compile(r"[0-9a-fA-F]+")
_NOT_HEX = re.compile(r"[^0-9a-fA-F]")
_NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_SEPARATORS = str.maketrans(dict.fromkeys("_,;()[]{}" + _INVISIBLE, " ") | {"\u2212": "-"})
# What NumPy, Sage and MATLAB print round the numbers.
_WRAPPERS = re.compile(
    r"\b(?:np\.\w{1,10}|array|vector)(?=\()|\bdtype=[\w.]+|\bshape=\([\d, ]*+\)"
    r"|\bColumns? \d+(?: (?:through|and) \d+)?:?|\Aans =|\b\d{1,5}×\d{1,5} logical array"
)
_DECIMAL_COMMAS = re.compile(r"[01],0++(?:[eE][+-]0+)?(?: *+[;\t] *+[01],0++(?:[eE][+-]0+)?)++;?")
_BIT_CHARACTERS = bytes.maketrans(b"\0\1", b"01")
_BETWEEN_ROWS = re.compile(r"[\])][\s,]*+[\[(][\s\dTF]")
_NAMED_BITS = {"0": "0", "1": "1", "false": "0", "true": "1"}


class Spelling(NamedTuple):
    """A word's digits, and whether they may be read as bits, as hex, or as either.

    `doubt` says what else the text looks like. Such a word is read only for an m that is given.
    """

    digits: str
    may_be_bits: bool
    may_be_hex: bool
    doubt: str | None = None

    def fits(self) -> tuple[int, ...]:
        """Each m for which this is a whole word, the reading as bits first."""
        as_bits = self.may_be_bits and _M_FOR_BITS.get(len(self.digits))
        as_hex = self.may_be_hex and _M_FOR_HEX.get(len(self.digits))
        return tuple(m for m in (as_bits, as_hex) if m)

    def only_m(self) -> int:
        """The m that the length settles."""
        if self.doubt:
            raise InputError(self.doubt)
        fits = self.fits()
        if len(fits) == 1:
            return fits[0]
        if fits:
            raise InputError(
                f"word is ambiguous: {len(self.digits)} characters, all 0 or 1, are bits for "
                f"m = {fits[0]} or hex for m = {fits[1]}; give m, or start the word with 0b or 0x"
            )
        sizes = _M_FOR_BITS if self.may_be_bits else _M_FOR_HEX
        m = sizes[min(sizes, key=lambda size: (abs(size - len(self.digits)), -size))]
        raise self._wrong_length(m, f"which fits no m from {MIN_M} to {MAX_M} (the nearest, ", ")")

    def packed(self, m: int) -> bytes:
        """The word for this m, eight bits a byte, with position 0 as the top bit."""
        if self.may_be_hex and len(self.digits) << 2 == 1 << m:
            return bytes.fromhex(self.digits)
        if self.may_be_bits and len(self.digits) == 1 << m:
            return int(self.digits, 2).to_bytes(1 << (m - 3))
        if self.doubt:
            raise InputError(self.doubt)
        if len(self.digits) == 1 << m and (strays := self.digits.lstrip("01")):
            raise InputError(
                f"word has the length of {1 << m} bits for m = {m}, but holds {strays[0]!r}; "
                f"use only 0 and 1, or give {1 << (m - 2)} hex digits"
            )
        raise self._wrong_length(m, "but ", "")

    def _wrong_length(self, m: int, before: str, after: str) -> InputError:
        count = len(self.digits)
        unit = "bit" if not self.may_be_hex else "digit" if self.may_be_bits else "hex digit"
        if self.may_be_hex and self.digits.startswith(("0b", "0B")) and count > 4:
            advice = f"a 0b prefix counts only before exactly {1 << m} bits"
        elif count < (1 << m if self.may_be_bits else 1 << (m - 2)):
            advice = "check for dropped leading zeros, as when a word is stored as a number"
        else:
            advice = "check m, and that two words have not run together"
        return InputError(
            f"word has {count} {unit}{'s' * (count != 1)}, {before}m = {m}{',' * bool(after)} "
            f"needs {1 << (m - 2)} hex digits or {1 << m} bits{after}; {advice}"
        )


def spell(value: object, name: str = "word") -> Spelling:
    """Read a string, or a JSON array of bits, as far as is possible without knowing m.

    >>> spell("0xBB_28").digits, spell("(1, 0, 1.000e+00)").digits
    ('BB28', '101')
    """
    if isinstance(value, str):
        if len(value) > MAX_CHARACTERS:
            raise InputError(f"{name} has {len(value)} characters, too many for any m; send one")
        if _HEX.fullmatch(value):
            return _spell_digits(value)
        return _spell_text(value, name)
    if isinstance(value, list):
        return _spell_array(value, name)
    if isinstance(value, int | float) and not isinstance(value, bool):
        raise InputError(
            f"{name} is the JSON number {quoted(value)}, which cannot keep leading zeros; "
            "put it in double quotes, as a string"
        )
    raise InputError(f"{name} is {quoted(value)}; give a string or an array of 0 and 1")


def _spell_digits(digits: str) -> Spelling:
    if digits[1:2] in ("b", "B") and digits[0] == "0":
        rest = digits[2:]
        if len(rest) in _M_FOR_BITS and not rest.strip("01"):
            return Spelling(rest, True, False)
    return Spelling(digits, not digits.strip("01"), True)


def _spell_array(values: list[object], name: str) -> Spelling:
    if len(values) > 1 << MAX_M:
        raise InputError(f"{name} has {len(values)} entries, too many for any m; send one")
    if values.count(0) + values.count(1) != len(values):
        index, value = next((i, v) for i, v in enumerate(values) if v not in (0, 1))
        if isinstance(value, int | float):
            raise InputError(not_a_bit(f"{name}[{index}]", value))
        raise InputError(f"{name}[{index}] is {quoted(value)}; each entry must be 0 or 1")
    return Spelling("".join(["1" if value else "0" for value in values]), True, False)


def _spell_text(text: str, name: str) -> Spelling:
    text = text.strip()
    if "..." in text or "…" in text:
        raise InputError(
            f"{name} was cut short with '...' when it was printed; print it whole, "
            "as with print(word.tolist())"
        )
    if _DECIMAL_COMMAS.fullmatch(text):
        text = text.replace(",", ".")
    if "n" in text or "r" in text:  # every wrapper has one, and no hex digit is either
        text = _WRAPPERS.sub(" ", text)
    tokens = text.translate(_SEPARATORS).split()
    if not tokens:
        raise InputError(f"{name} is empty; give its digits")
    if ";" in text and not 0 <= len(tokens) - text.count(";") <= 1 and ";" in text.strip("; "):
        raise InputError(
            f"{name} has semicolons between groups, like the rows of a matrix; "
            "give one word, or a batch with a word on each line"
        )
    if _is_list_of_numbers(tokens):
        bit_of = {token: _bit(token, tokens, name) for token in dict.fromkeys(tokens)}
        return Spelling(
            "".join(map(bit_of.__getitem__, tokens)), True, False, _several_rows(text, name)
        )

    digits = "".join(tokens)
    prefixed = digits[:2] in ("0x", "0X")
    digits = digits[2:] if prefixed else digits
    if stray := _NOT_HEX.search(digits):
        raise InputError(_stray_character(name, stray.group(), text))
    if prefixed:
        return Spelling(digits, False, True)
    return _spell_digits(digits)._replace(doubt=_decimal_list(text, tokens, name))


def _is_list_of_numbers(tokens: list[str]) -> bool:
    distinct = set(tokens)
    if all(token.lower() in _NAMED_BITS for token in distinct):
        return len(tokens) > 1
    return all(map(_NUMBER.fullmatch, distinct)) and not all(map(_HEX.fullmatch, distinct))


def _several_rows(text: str, name: str) -> str | None:
    first, *others = _BETWEEN_ROWS.split(text, maxsplit=1)
    if others and len(first.translate(_SEPARATORS).split()) in _M_FOR_BITS:
        return f"{name} has several rows in brackets; send them as a batch, or give m if it is one"
    return None


def _decimal_list(text: str, tokens: list[str], name: str) -> str | None:
    """A sum that was not reduced modulo 2, or a list of positions, must not pass for hex."""
    widths = set(map(len, tokens))
    if len(tokens) < 3 or not "".join(tokens).isdecimal() or min(widths) > 1:
        return None
    mostly_bits = 2 * (tokens.count("0") + tokens.count("1")) >= len(tokens) >= 1 << MIN_M
    if not (mostly_bits or ("," in text and (len(widths) > 1 or len(tokens) >= 1 << MIN_M))):
        return None
    strays = ((i, token) for i, token in enumerate(tokens) if token.strip("01"))
    for index, token in strays:
        return f"{not_a_bit(f'{name}[{index}]', float(token))}, or give m if this is hex"
    return None


def _bit(token: str, tokens: list[str], name: str) -> str:
    if token.lower() in _NAMED_BITS:
        return _NAMED_BITS[token.lower()]
    value = float(token)
    if value in (0, 1):
        return str(int(value))
    if len(tokens) <= 2:
        raise InputError(
            f"{name} is the number {quoted(','.join(tokens))}; if a spreadsheet made it from hex "
            "digits, format the column as text and enter the word again"
        )
    raise InputError(not_a_bit(f"{name}[{tokens.index(token)}]", value))


def _stray_character(name: str, character: str, text: str) -> str:
    if character in CURLY_QUOTES:
        return f"{name} holds the curly quote {character}; remove the quotes"
    if character in "\"'":
        return f"{name} holds the quotation mark {character}; remove the quotes"
    shown = repr(character)
    if not character.isascii():
        shown += f" ({unicodedata.name(character, 'an unnamed character')})"
    allowed = "bits, 0 and 1" if name == "message" else "hex digits or bits"
    return f"{name} {quoted(text, 24)} holds {shown}; use only {allowed}"


def looks_like_word(text: str) -> bool:
    """Whether the text is a whole word for some m."""
    try:
        return bool(spell(text).fits())
    except InputError:
        return False


def read_message(value: object) -> Bits:
    """The bits of a message. Its length is for the code to judge."""
    digits, may_be_bits, *_ = spell(value, "message")
    if digits[:2] in ("0b", "0B") and not digits[2:].strip("01"):
        digits, may_be_bits = digits[2:], True
    if not may_be_bits:
        raise InputError(f"message {quoted(value)} is not a string of bits; use only 0 and 1")
    return np.frombuffer(digits.encode(), np.uint8) & np.uint8(1)


def unpack_words(packed: bytes, m: int) -> Bits:
    """Words that `Spelling.packed` gave, joined end to end, as a batch of bits."""
    return np.unpackbits(np.frombuffer(packed, np.uint8)).reshape(-1, 1 << m)


def to_hex(bits: Bits) -> str:
    return np.packbits(bits).tobytes().hex()


def to_binary(bits: Bits) -> str:
    return bits.tobytes().translate(_BIT_CHARACTERS).decode()


def cut(text: str, count: int) -> list[str]:
    """Cut the text of a whole batch into its rows, which is faster than writing each alone."""
    width = len(text) // max(1, count)
    return [text[row * width : (row + 1) * width] for row in range(count)]
