"""From the text of one row to its numbers, still as text."""

import re
import unicodedata

from ..coding.errors import InputError, quoted
from .forms import undress, what_is_lost
from .spelling import MAX_CHARACTERS

CURLY_QUOTES = "\u201c\u201d\u201e\u2018\u2019"
NUMBER = r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?"
_COMMA_NUMBER = r"[-+\u2212]?[0-9]++(?:,[0-9]++)?+(?:[eE][-+]?[0-9]++)?+"
DECIMAL_COMMAS = re.compile(rf"(?:{_COMMA_NUMBER}[\s;]++)++(?:{_COMMA_NUMBER})?+")
IN_PARENTHESES = re.compile(r"(?<![\w)\]])\([0-9.]++\)")  # a spreadsheet's negative number
LONGEST_INT = 600  # digits; Python's own limit is never lower than 640
UNKNOWNS = ("?", "null", "none", "na")

_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_SEPARATORS = str.maketrans(dict.fromkeys("_,;()[]{}" + _INVISIBLE, " ") | {"\u2212": "-"})
_STRING = re.compile(r"""(?<!\w)(['"])([^'"]*+)\1""")


class JsonNumber(str):
    """A JSON number that Python cannot hold as it is: NaN, an infinity, or thousands of digits."""


def bare(text: str, name: str) -> str:
    """The text with no decoration and no quotes."""
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"{name} has {len(text)} characters, too many for any m; send one")
    text = undress(text.strip())
    if cause := what_is_lost(text):
        raise InputError(f"{name} {cause}")
    if '"' in text or "'" in text:
        text = _STRING.sub(r" \2 ", text)
    return text.strip()


def split(text: str) -> list[str]:
    return text.translate(_SEPARATORS).split()


def tokens_of(text: str, name: str) -> list[str]:
    """The numbers of bare text, which must be one row."""
    tokens = split(text)
    if not tokens:
        raise InputError(f"{name} is empty; give its digits")
    if ";" in text:
        inner = text.strip("; \n[](){}").count(";")
        if (
            inner
            and len(tokens) - inner not in (0, 1)
            and len(tokens) - text.count(";") not in (0, 1)
        ):
            raise InputError(
                f"{name} has semicolons between groups, like the rows of a matrix; "
                f"give one {name}, or a batch with a {name} on each line"
            )
    return tokens


def stray_character(name: str, character: str, text: str, allowed: str) -> InputError:
    if character in CURLY_QUOTES:
        return InputError(f"{name} holds the curly quote {character}; remove the quotes")
    if character in "\"'":
        return InputError(f"{name} holds the quotation mark {character}; remove the quotes")
    shown = repr(character)
    if not character.isascii():
        shown += f" ({unicodedata.name(character, 'an unnamed character')})"
    return InputError(f"{name} {quoted(text, 24)} holds {shown}; use only {allowed}")
