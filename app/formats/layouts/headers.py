"""Finding the header of a table of words."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass

from ...coding.errors import InputError, quoted
from ..spelling import MAX_CHARACTERS
from .lines import COMMENT_MARKS, DELIMITERS, HEADER_WITHIN_LINES

_WORD_NAMES = ("word", "words", "received", "received word", "received_word", "codeword")
_COLUMN_NAMES = {
    "word": (*_WORD_NAMES, "soft"),
    "soft": ("soft", *_WORD_NAMES),
    "message": ("message", "messages"),
}
# What R's write.csv and pandas' to_csv put above a vector that has no name.
_UNNAMED = (["x"], ["v1"], ["", "x"], ["", "v1"])


@dataclass(frozen=True)
class Header:
    """`column` holds the words or, where `bit_columns` is set, the first of their bits."""

    index: int
    delimiter: str
    width: int
    column: int
    bit_columns: int = 0


def find_header(lines: list[str], name: str) -> Header | None:
    found = _headers(lines, name)
    first = next(found, None)
    if first and first.width == 1:
        # A title such as "Words" looks like a header, until the real one follows it.
        second = next(found, None)
        if second and not "".join(lines[first.index + 1 : second.index]).strip():
            return second
    return first


def _headers(lines: list[str], name: str) -> Iterator[Header]:
    for index, line in enumerate(lines[:HEADER_WITHIN_LINES]):
        commented = line.lstrip().startswith(COMMENT_MARKS) and line[1:2] not in DELIMITERS
        if commented or len(line) > MAX_CHARACTERS:
            continue
        for delimiter in sorted(DELIMITERS, key=line.count, reverse=True):
            cells, _ = quoted_row([line], delimiter, strict=False)
            names = [cell.strip().strip("\ufeff").lower() for cell in cells]
            columns = _named_column(names, name, index) or _bit_columns(names, name)
            if not columns and (names in _UNNAMED or (index, line) == (0, ",0")):
                columns = len(names) - 1, 0
            if columns:
                yield Header(index, delimiter, len(names), *columns)
                break
            if delimiter not in line:
                break


def _named_column(names: list[str], wanted: str, index: int) -> tuple[int, int] | None:
    name = next((name for name in _COLUMN_NAMES.get(wanted, ()) if name in names), None)
    if name is None:
        return None
    if names.count(name) > 1:
        raise InputError(f"line {index + 1} has two columns named {quoted(name)}; rename one")
    return names.index(name), 0


def _bit_columns(names: list[str], wanted: str) -> tuple[int, int] | None:
    """Columns numbered in order, such as b0, b1, … or pandas' 0, 1, …, after any others."""
    names = list(names)
    while names and not names[-1]:
        names.pop()
    stem = names[-1].rstrip("0123456789") if names else ""
    for first in (0, 1):
        if f"{stem}{first}" in names:
            column = names.index(f"{stem}{first}")
            numbered = names[column:]
            if len(numbered) >= (8 if wanted in ("word", "soft") else 4) and all(
                name == f"{stem}{number}" for number, name in enumerate(numbered, first)
            ):
                return column, len(numbered)
    return None


def quoted_row(lines: list[str], delimiter: str, *, strict: bool) -> tuple[list[str], int]:
    """The first row's cells, and the number of lines that it takes."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CHARACTERS))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    return next(reader, []), reader.line_num
