"""Where one row ends and the next begins, when a line or a pair of brackets holds several."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice

from ..spelling import M_FOR_BITS, MAX_CHARACTERS
from ..tokens import split
from .lines import Wanted

OPENERS, CLOSERS = "[({", "])}"
PUNCTUATION = OPENERS + CLOSERS + " \t\n,;"

_PREFIXED = re.compile(r"0[xX][0-9a-fA-F]|0[bB][01]{8}")
_WIDE = re.compile(r"0[xX][0-9a-fA-F]{3}|0[bB][01]{9}")
_PIECES_TO_JUDGE = 3
_WRAPS_AT = 60  # no tool wraps a shorter line


def _is_vector(pieces: list[str], text: str, wanted: Wanted) -> bool:
    tokens = split(pieces[0])
    if len(tokens) < 2 or (len(tokens) == 2 and re.fullmatch(r"-?\d+,\d\S*", pieces[0].strip())):
        return False  # a column, or a number with a decimal comma
    if wanted.name != "word" or wanted.read_as == "bytes" or _PREFIXED.match(tokens[-1]):
        return True
    return len(tokens) in M_FOR_BITS or len(tokens) + 1 in M_FOR_BITS


def _is_string(pieces: list[str], text: str, wanted: Wanted) -> bool:
    """A list of '1' and '0' is one row, and so are a spreadsheet's quoted cells."""
    in_list = any(mark in text for mark in OPENERS + CLOSERS)
    content = pieces[0].strip(PUNCTUATION + "'\"")
    one_row = (
        wanted.read_as in ("bytes", "soft") and len(split(content)) == 1 and "x" not in content
    )
    return (
        in_list
        and len(content) > 1
        and len(split(pieces[0])) <= len(split(content))
        and not (one_row or content.lower() in ("true", "false", "0.0", "1.0"))
    )


def _is_wide_number(pieces: list[str], text: str, wanted: Wanted) -> bool:
    """A list of bytes is one row, unless a row is a byte."""
    if wanted.name == "message":
        return wanted.read_as == "hex"
    return len(split(pieces[0])) == 1 and (wanted.length == 8 or bool(_WIDE.search(text)))


def _is_line_of_matrix(pieces: list[str], text: str, wanted: Wanted) -> bool:
    """MATLAB and Julia take a line break for a new row, where other tools wrap one row."""
    first = pieces[0].strip()
    if wanted.name == "generator":
        return False
    if wanted.has_length(first):
        return True
    listed = first.endswith(",")
    if wanted.name == "message":
        sizes = {len(split(piece)) for piece in pieces}
        is_column = max(map(len, split(first)), default=0) < 2 and sizes == {1}
        return not listed and not is_column and len(sizes) == 1 and len(first) < _WRAPS_AT
    if not any(map(wanted.is_word, pieces[: max(1, len(pieces) - 1)])):
        return False
    if len(split(first)) == 1 and not _PREFIXED.search(first):
        return wanted.read_as != "bytes"
    # Tools start a wrapped vector at its bracket, and only people name a matrix.
    typed = not listed and (text[0] == " " or not text.partition("\n")[0].strip(PUNCTUATION))
    return typed or not wanted.is_word(text)


Judge = Callable[[list[str], str, Wanted], bool]
_DATA_FOLLOWS = r"(?=[\s\[({]*+[^\s\])};,])"
# The first break that cuts the text into rows is taken. Each match lies between two rows.
_BREAKS: tuple[tuple[re.Pattern[str], Judge], ...] = (
    (re.compile(r"(?<=[\])}])[\s,;]*+(?=[\[({])"), _is_vector),
    (re.compile(rf";{_DATA_FOLLOWS}"), _is_vector),
    (re.compile(r"""(?<=\w['"]|\?['"])[\s,;]++(?=['"])"""), _is_string),
    (re.compile(r"(?<=\w)[\s,;]++(?=0[xX]|0[bB][01]{8}|0\s*+[,}\]])"), _is_wide_number),
    (re.compile(r"(?<=[^\s\[({])[ \t]*+\n\s*+(?=[^\s\])}])"), _is_line_of_matrix),
)
_BETWEEN_NUMBERS = re.compile(r"(?<=[^\s,;\[\](){}])[\s,;\[\](){}]++(?=.)", re.DOTALL)


def rows_in(text: str, wanted: Wanted) -> Iterator[tuple[int, str]] | None:
    """Each row with its offset, if text that has no decoration holds several."""
    if wanted.read_as == "decimal":
        return _cut(text, _BETWEEN_NUMBERS) if _BETWEEN_NUMBERS.search(text) else None
    for pattern, judge in _BREAKS:
        if pattern.search(text):
            rows = _cut(text, pattern)
            head = list(islice(rows, _PIECES_TO_JUDGE))
            pieces = [piece for _, piece in head]
            if max(map(len, pieces)) <= MAX_CHARACTERS and judge(pieces, text, wanted):
                is_one = wanted.has_length(text) and not wanted.has_length(pieces[0])
                return None if is_one else chain(head, rows)
    return None


def _cut(text: str, pattern: re.Pattern[str]) -> Iterator[tuple[int, str]]:
    start = 0
    for gap in pattern.finditer(text):
        yield start, text[start : gap.start()]
        start = gap.end()
    yield start, text[start:]
