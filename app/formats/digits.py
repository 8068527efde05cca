"""A row as hex or as bits, and the rules that choose between them."""

import re

from ..coding.algebra.bits import not_a_bit
from ..coding.algebra.field import MIN_M
from ..coding.errors import InputError, quoted
from .spelling import M_FOR_BITS, NUMBER_HINT, Spelling
from .tokens import DECIMAL_COMMAS, NUMBER, UNKNOWNS, bare, split, stray_character, tokens_of

RUN = re.compile(r"(?:0[xX])?+[0-9a-fA-F]++")
DECIMAL_HINT = "; if it is a decimal number, add read_as = decimal"

_LIST_HINT = "; if these are decimal, add read_as = bytes, or read_as = decimal for a word in each"
_ERASURE_HINT = "; write ? for an unknown bit"
_ERASURE_MARKS = re.compile(r"(?<=.)-|[*xXε□]|[nN]a[nN]")
_EMPTY_CELL = re.compile(r"[01?]([,;\t])\1++[01?]")
_NOT_HEX = re.compile(r"[^0-9a-fA-F]")
_NOT_BIT = re.compile(r"[^01?]")
_NUMBER = re.compile(NUMBER)
_BITS_WITH_COMMAS = re.compile(r"[01],0++(?:[eE][+-]0+)?(?: *+[;\t] *+[01],0++(?:[eE][+-]0+)?)++;?")
_BETWEEN_ROWS = re.compile(r"[\])}][\s,]*+[\[({][\s\dTF]")
_PREFIXED = re.compile(r"0[xX][0-9a-fA-F]+|0[bB][01]+|0")
_NAMED_BITS = {"0": "0", "1": "1", "false": "0", "true": "1"} | dict.fromkeys(UNKNOWNS, "?")
_PREFIXED_BITS = {f"{prefix}{bit}": bit for prefix in ("0x", "0x0", "0b") for bit in "01"}


def spell_run(digits: str) -> Spelling:
    """An unbroken run of hex digits, which may have a prefix or be bits."""
    if digits[0] == "0":
        rest = digits[2:]
        if digits[1:2] in ("x", "X"):  # Python's hex() drops leading zeros
            return Spelling(rest, False, True, None, NUMBER_HINT)
        if digits[1:2] in ("b", "B") and len(rest) in M_FOR_BITS and not rest.strip("01"):
            return Spelling(rest, True, False)
    hint = DECIMAL_HINT if digits.isdecimal() else ""
    return Spelling(digits, not digits.strip("01"), True, None, hint)


def spell_either(text: str, name: str) -> Spelling:
    """Hex or bits, whichever the text can be."""
    text, tokens = _row(text, name)
    digits = "".join(tokens)
    if len(digits) == len(tokens) > 1 and not digits.strip("01?"):
        return Spelling(digits, True, False, _several_rows(text, name) or _gap(text, digits, name))
    if _is_list_of_numbers(tokens):
        return Spelling(_bits_of(tokens, name), True, False, _several_rows(text, name))
    if "?" in digits:
        return _run_of_bits(digits, text, name, "0 and 1 with ?, which stands for one bit")
    if listed := _prefixed_list(tokens, name):
        return listed
    if digits[:2] in ("0x", "0X"):
        return spell_run("0x" + _only_hex(digits[2:], text, name))
    spelling = spell_run(_only_hex(digits, text, name))
    if spelling.hint and len(tokens) > 1:
        spelling.doubt, spelling.hint = _decimal_list(text, tokens, name), _LIST_HINT
    elif len(tokens) == len(digits) >= 8 and not digits.strip("01eE"):
        spelling.doubt = f"{name} holds 'e' among its bits{_ERASURE_HINT}, or give m if it is hex"
    return spelling


def spell_hex(text: str, name: str) -> Spelling:
    text, tokens = _row(text, name)
    digits = "".join(tokens)
    if digits[:2] not in ("0x", "0X"):
        return Spelling(_only_hex(digits, text, name), False, True)
    listed = _prefixed_list(tokens, name)
    return Spelling(listed.digits if listed else _only_hex(digits[2:], text, name), False, True)


def spell_bits(text: str, name: str) -> Spelling:
    text, tokens = _row(text, name)
    tokens = [_PREFIXED_BITS.get(token, token) for token in tokens]
    if _is_list_of_numbers(tokens):
        return Spelling(_bits_of(tokens, name), True, False, _several_rows(text, name))
    if tokens[0][:2] in ("0b", "0B") and (listed := _prefixed_list(tokens, name)):
        return Spelling(f"{int(listed.digits, 16):0{4 * len(listed.digits)}b}", True, False)
    return _run_of_bits("".join(tokens), text, name, "0 and 1, as read_as = bits")


def spell_array(values: list[object], name: str) -> Spelling:
    if values.count(0) + values.count(1) == len(values):
        return Spelling("".join(["1" if value else "0" for value in values]), True, False)
    for index, value in enumerate(values):
        if value not in (0, 1, None, "?"):
            if isinstance(value, int | float):
                raise InputError(_not_a_bit(name, index, value))
            raise InputError(f"{name}[{index}] is {quoted(value)}; each entry must be 0 or 1")
    return Spelling(
        "".join(["1" if v == 1 else "0" if v == 0 else "?" for v in values]), True, False
    )


def _row(text: str, name: str) -> tuple[str, list[str]]:
    text = bare(text, name)
    if _BITS_WITH_COMMAS.fullmatch(text) or ("-" in text and DECIMAL_COMMAS.fullmatch(text)):
        text = text.replace(",", ".")
    return text, tokens_of(text, name)


def _only_hex(digits: str, text: str, name: str) -> str:
    if stray := _NOT_HEX.search(digits):
        if name == "word" and (mark := _erasure_mark(digits)):
            raise InputError(f"word holds {mark!r} among its bits{_ERASURE_HINT}")
        allowed = "bits, 0 and 1" if name == "message" else "hex digits or bits"
        raise stray_character(name, stray[0], text, allowed)
    return digits


def _erasure_mark(digits: str) -> str | None:
    """What another notation has in place of ?, if the rest are the bits of a word."""
    digits = digits.replace(".", "")
    symbols = _ERASURE_MARKS.sub("?", digits)
    found = _ERASURE_MARKS.search(digits)
    return found[0] if found and len(symbols) in M_FOR_BITS and not symbols.strip("01?") else None


def _run_of_bits(digits: str, text: str, name: str, allowed: str) -> Spelling:
    digits = digits[2:] if digits[:2] in ("0b", "0B") else digits
    if stray := _NOT_BIT.search(digits):
        raise stray_character(name, stray[0], text, allowed)
    return Spelling(digits, True, False)


def _prefixed_list(tokens: list[str], name: str) -> Spelling | None:
    """Numbers that each have a prefix, as in C: bytes, unless all have one greater width."""
    distinct = set(tokens)
    if len(tokens) < 2 or not all(map(_PREFIXED.fullmatch, distinct)):
        return None
    if sum(token != "0" for token in tokens) < 2 and tokens[0] != "0" and len(tokens[0]) != 4:
        return None  # one prefix, before digits in groups
    # 0b10 0b11 is hex.
    if not any(token[1:2] in ("x", "X") or len(token) >= 10 for token in distinct):
        return None
    widths = {(len(token) - 2) * (4 if token[1] in "xX" else 1) for token in distinct - {"0"}}
    width = max(8, *widths)
    if width > 8 and (len(widths) > 1 or width % 8):
        raise InputError(
            f"{name} is a list of numbers of different widths; write each as a byte, such as 0x0f, "
            "or send them as a batch with read_as = decimal"
        )
    hex_of = {token: f"{int(token, 0):0{width // 4}x}" for token in distinct}
    spelling = Spelling("".join(map(hex_of.__getitem__, tokens)), False, True)
    if width > 8:
        spelling.doubt = (
            f"{name} is a list of {width}-bit numbers; send them as a batch, or give m if it is one"
        )
    elif set(hex_of.values()) == {"00", "01"}:
        spelling.or_bits = spelling.digits[1::2]
        if len(tokens) in M_FOR_BITS:
            spelling.doubt = f"{name} could be a list of bits or of bytes; give m, or read_as"
    return spelling


def _is_list_of_numbers(tokens: list[str]) -> bool:
    numbers = {token for token in set(tokens) if token.lower() not in _NAMED_BITS}
    if not numbers:
        return len(tokens) > 1
    return all(map(_NUMBER.fullmatch, numbers)) and any(map(_NOT_HEX.search, numbers))


def _several_rows(text: str, name: str) -> str | None:
    first, *others = _BETWEEN_ROWS.split(text, maxsplit=1)
    if others and len(split(first)) in M_FOR_BITS:
        return f"{name} has several rows in brackets; send them as a batch, or give m if it is one"
    return None


def _gap(text: str, digits: str, name: str) -> str | None:
    """An empty cell must not pass for a parity bit that is missing at one end."""
    if name == "word" and len(digits) not in M_FOR_BITS and _EMPTY_CELL.search(text):
        return f"word has {len(digits)} bits and an empty cell{_ERASURE_HINT}"
    return None


def _decimal_list(text: str, tokens: list[str], name: str) -> str | None:
    """A sum that was not reduced modulo 2, or a list of positions, must not pass for hex."""
    widths = set(map(len, tokens))
    if len(tokens) < 3 or min(widths) > 1:
        return None
    mostly_bits = 2 * (tokens.count("0") + tokens.count("1")) >= len(tokens) >= 1 << MIN_M
    if not (mostly_bits or ("," in text and (len(widths) > 1 or len(tokens) >= 1 << MIN_M))):
        return None
    strays = ((i, token) for i, token in enumerate(tokens) if token.strip("01"))
    for index, token in strays:
        return f"{_not_a_bit(name, index, float(token))}; if they are hex, give m"
    return None


def _bits_of(tokens: list[str], name: str) -> str:
    bit_of = {token: _bit(token, tokens, name) for token in dict.fromkeys(tokens)}
    return "".join(map(bit_of.__getitem__, tokens))


def _bit(token: str, tokens: list[str], name: str) -> str:
    if token.lower() in _NAMED_BITS:
        return _NAMED_BITS[token.lower()]
    value = float(token)
    if value in (0, 1):
        return str(int(value))
    if len(tokens) > 2:
        raise InputError(_not_a_bit(name, tokens.index(token), value))
    shown = f"{name} is the number {quoted(','.join(tokens))}"
    if token.lstrip("+-").isdecimal():
        raise InputError(f"{shown}, which is neither hex nor bits{DECIMAL_HINT}")
    raise InputError(
        f"{shown}; if a spreadsheet made it from hex digits, format the column as text and enter "
        f"the {name} again{DECIMAL_HINT * value.is_integer()}"
    )


def _not_a_bit(name: str, index: int, value: float) -> str:
    if name != "word":
        return f"{name}[{index}] is {quoted(value).removesuffix('.0')}; use only 0 and 1"
    is_whole = abs(value) > 1 and not value % 1
    return not_a_bit(f"word[{index}]", value) + _LIST_HINT * is_whole
