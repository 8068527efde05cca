"""Where one row ends and the next begins, when a line or a pair of brackets holds several."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..spelling import M_FOR_BITS, MAX_CHARACTERS
from ..tokens import split
from .lines import Wanted

OPENERS, CLOSERS = "[({", "])}"
PUNCTUATION = OPENERS + CLOSERS + " \t\n,;"

_PREFIXED = re.compile(r"0[xX][0-9a-fA-F]|0[bB][01]{8}")
_WIDE = re.compile(r"0[xX][0-9a-fA-F]{3}|0[bB][01]{9}")
_COMMA_DECIMAL = re.compile(r"\s*+-?\d++,\d\S*+\s*+")
_ONE_SYMBOL = re.compile(r".?|[01]\.0*|true|false", re.IGNORECASE)
_WRAPS_AT = 60  # no tool wraps a shorter line


class Cut(NamedTuple):
    """The first few pieces of a text, and whether the text was assigned to a name."""

    pieces: list[str]
    text: str
    named: bool


def _are_vectors(cut: Cut, wanted: Wanted) -> bool:
    tokens = split(cut.pieces[0])
    if wanted.name == "message" and len(tokens) == 1 and len(tokens[0]) >= 4:
        return not tokens[0].strip("01")
    if len(tokens) < 2 or (len(tokens) == 2 and _COMMA_DECIMAL.fullmatch(cut.pieces[0])):
        return False
    if wanted.name != "word" or wanted.read_as == "bytes" or _PREFIXED.match(tokens[-1]):
        return True
    return len(tokens) in M_FOR_BITS or len(tokens) + 1 in M_FOR_BITS


def _are_strings(cut: Cut, wanted: Wanted) -> bool:
    """A list of '1' and '0' is one row, and so are a spreadsheet's quoted cells."""
    first = cut.pieces[0].strip(PUNCTUATION + "'\"")
    if "'" in first or '"' in first:
        return False
    if wanted.read_as in ("bytes", "soft") and len(split(first)) == 1 and "x" not in first:
        return False
    return any(mark in cut.text for mark in OPENERS + CLOSERS) and not _ONE_SYMBOL.fullmatch(first)


def _are_wide_numbers(cut: Cut, wanted: Wanted) -> bool:
    """A list of bytes is one row, unless a row is a byte."""
    if wanted.name == "message":
        return wanted.read_as == "hex"
    is_byte = wanted.length == 8 and not wanted.has_length(cut.text)
    return len(split(cut.pieces[0])) == 1 and (is_byte or bool(_WIDE.search(cut.text)))


def _are_groups_of_bits(text: str, first: str, wanted: Wanted) -> bool:
    """Runs of 0 and 1 could each pass for hex, when together they are a word."""
    if wanted.name != "word" or wanted.read_as != "auto" or text.strip(PUNCTUATION + "01"):
        return False
    return wanted.has_length(text) or (len(first) < 8 and wanted.is_word(text))


def _are_lines_of_matrix(cut: Cut, wanted: Wanted) -> bool:
    """MATLAB and Julia take a line break for a new row, where other tools wrap one row."""
    first = cut.pieces[0].strip()
    tokens, goes_on = split(first), first.endswith(",")
    if len(tokens) == 1 and _are_groups_of_bits(cut.text, tokens[0], wanted):
        return False
    if wanted.name == "generator" or wanted.has_length(first):
        return wanted.name != "generator"  # whose reader knows that there are several rows
    if wanted.name == "message":
        even = len({len(split(piece)) for piece in cut.pieces}) == 1
        is_column = len(tokens) == 1 and _ONE_SYMBOL.fullmatch(tokens[0])
        return even and len(first) < _WRAPS_AT and not (goes_on or is_column)
    if not any(map(wanted.is_word, cut.pieces[: max(1, len(cut.pieces) - 1)])):
        return False
    # Tools start a wrapped row at its bracket, then indent it or, as GAP does, pad the bracket.
    top, _, rest = cut.text.partition("\n")
    printed = top.strip(PUNCTUATION) and (rest.startswith(" ") or top.lstrip().startswith("[ "))
    if len(tokens) == 1 and not printed and not _PREFIXED.search(first):
        return wanted.read_as != "bytes"
    return (not goes_on and (cut.named or not printed)) or not wanted.is_word(cut.text)


# The first break that cuts the text into rows is taken. Each match lies between two rows.
_BREAKS: tuple[tuple[str, str, Callable[[Cut, Wanted], bool]], ...] = (
    (CLOSERS, r"(?<=[\])}])[\s,;]*+(?=[\[({])", _are_vectors),
    (";", r";(?=[\s\[({]*+[^\s\])};,])", _are_vectors),
    ("'\"", r"""(?<=[\w?]['"])[\s,;]++(?=['"])""", _are_strings),
    ("xXbB", r"(?<=\w)[\s,;]++(?=0[xX]|0[bB][01]{8}|0\s*+[,}\]])", _are_wide_numbers),
    ("\n", r"(?<=[^\s\[({])[ \t]*+\n\s*+(?=[^\s\])}])", _are_lines_of_matrix),
)
_BETWEEN_NUMBERS = r"(?s)(?<=[^\s,;\[\](){}])[\s,;\[\](){}]++(?=.)"


def rows_in(text: str, wanted: Wanted, *, named: bool) -> Iterator[tuple[int, str]] | None:
    """Each row with its offset, if text that has no decoration holds several."""
    if wanted.read_as == "decimal":
        return _cut(text, _BETWEEN_NUMBERS) if re.search(_BETWEEN_NUMBERS, text) else None
    for clues, pattern, are_rows in _BREAKS:
        if any(map(text.__contains__, clues)):
            rows = _cut(text, pattern)
            head = list(islice(rows, 3))
            pieces = [piece for _, piece in head]
            if len(pieces) == 1 or max(map(len, pieces)) > MAX_CHARACTERS:
                continue
            if are_rows(Cut(pieces, text, named), wanted):
                is_one = wanted.has_length(text) and not wanted.has_length(pieces[0])
                return None if is_one else chain(head, rows)
    return None


def _cut(text: str, pattern: str) -> Iterator[tuple[int, str]]:
    start = 0
    for gap in re.finditer(pattern, text):
        yield start, text[start : gap.start()]
        start = gap.end()
    yield start, text[start:]
