"""Refusals of a row that is bits in no way, whatever its length."""

import unicodedata
from collections.abc import Sequence

from ..algebra.bits import not_a_bit
from ..errors import InputError, Suggestion, quoted
from .notations import compiled
from .shape import WORD_LENGTHS, ReadAs, Wanted

CURLY_QUOTES = "\u201c\u201d\u201e\u2018\u2019"
ERASURE_HINT = "; write ? for an unknown bit"
HINTS: dict[ReadAs | None, str] = {
    None: "",
    "decimal": "; if it is a number, add read_as = decimal, which restores leading zeros",
    "bytes": "; if these are decimal, add read_as = bytes, or read_as = decimal for a word in each",
}

_LOSSES = {
    ("...", "…", "⋮", "⋯", "⋱", "↪", "dots", "max.print"): (
        "was cut short when it was printed or copied, as it has '...' or R's indices skip; "
        "print it whole, as with print(word.tolist()) in Python or println(word) in Julia"
    ),
    ("GF2 vector of length", "matrix over"): (
        "is only a summary, with no entries; print them, as with Print in GAP or print in Sage"
    ),
}


def hinted(cause: str, hint: ReadAs | None, *more: Suggestion) -> InputError:
    """A refusal that names another read_as. A list of bytes may be one of decimal words too."""
    tries = [hint, *["decimal"] * (hint == "bytes")] if hint else []
    options = [*more, *({"read_as": each} for each in tries)]
    return InputError(cause + HINTS[hint], suggestions=options)


def lost(tokens: str, name: str) -> InputError | None:
    """Output that no notation can mend."""
    causes = (cause for clues, cause in _LOSSES.items() if any(map(tokens.__contains__, clues)))
    return next((InputError(f"{name} {cause}") for cause in causes), None)


def stray(character: str, tokens: str, digits: str, wanted: Wanted, name: str) -> InputError:
    if character in CURLY_QUOTES + "\"'":
        mark = "curly quote" if character in CURLY_QUOTES else "quotation mark"
        return InputError(f"{name} holds the {mark} {character}; remove the quotes")
    marks, digits = compiled(r"(?<=.)-|[*xXε□½]|[nN]a[nN]"), digits.replace(".", "")
    if wanted.noun == "word" and (found := marks.search(digits)):
        bits = marks.sub("?", digits)
        if len(bits) in (wanted.length, *WORD_LENGTHS) and not bits.strip("01?"):
            return InputError(f"{name} holds {found[0]!r} among its bits{ERASURE_HINT}")
    allowed = "bits, 0 and 1" if wanted.noun == "message" else "hex digits or bits"
    if wanted.read_as == "bits":
        allowed = "0 and 1, as read_as = bits"
    elif "?" in digits:
        allowed = "0 and 1 with ?, which stands for one bit"
    shown = repr(character)
    if not character.isascii():
        shown += f" ({unicodedata.name(character, 'an unnamed character')})"
    return InputError(f"{name} {quoted(tokens.strip(), 24)} holds {shown}; use only {allowed}")


def no_bit(values: Sequence[object], index: int, wanted: Wanted, name: str) -> InputError:
    """The entry at that index is neither a bit nor unknown."""
    value, place = values[index], f"{name}[{index}]"
    if not isinstance(value, int | float):
        return InputError(f"{place} is {quoted(value)}; each entry must be 0 or 1")
    if wanted.noun != "word":
        return InputError(f"{place} is {quoted(value).removesuffix('.0')}; use only 0 and 1")
    if all(each in (0, 0.5, 1, None, "?") for each in values):
        return InputError(f"{place} is 0.5, not 0 or 1{ERASURE_HINT}, as soft values have signs")
    if abs(value) > 1 and not value % 1:
        return hinted(not_a_bit(place, value), "bytes")
    # With no negative value, every soft value would mean 0.
    is_signed = any(isinstance(each, int | float) and each < 0 for each in values)
    return InputError(not_a_bit(place, value), suggestions=[{"read_as": "soft"}] * is_signed)


def lone_number(cells: list[str], name: str) -> InputError:
    shown = f"{name} is the number {quoted(','.join(cells))}"
    if cells[0].lstrip("+-").isdecimal() and len(cells) == 1:
        return hinted(f"{shown}, which is neither hex nor bits", "decimal")
    return hinted(
        f"{shown}; if a spreadsheet made it from hex digits, format the column as text and enter "
        "it again",
        "decimal" if float(cells[-1]).is_integer() else None,
    )
