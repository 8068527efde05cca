"""A file of words: one on each line, a row of bits for each, or a table with a `word` column.

Every line ends up as an entry or among the skipped, with the reason.
"""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..coding.errors import LimitError
from .headers import (
    COMMENT_MARKS,
    DELIMITERS,
    HEADER_WITHIN_LINES,
    Header,
    find_header,
    quoted_row,
)
from .json_text import too_many_words
from .words import MAX_CHARACTERS, looks_like_word

_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|[A-Z/0]+!)")
_TRAILING_COMMENT = re.compile(r"\s(?:#|%|//)")
_TEXT_GUARD = re.compile(r"""="(\w+)"|'(\w+)""")
_MATLAB_NAME = re.compile(r"\w{1,63} =|\d{1,6}×\d{1,6} logical array")
_MATLAB_COLUMNS = re.compile(r"\s*+Columns? (\d+)(?: (?:through|and) \d+)?:?\s*+")
_HEX_CELLS = re.compile(r"[0-9a-fA-F]{4,}+(?: *+[,;\t|] *+[0-9a-fA-F]{4,}+)++")
_SEVERAL_COLUMNS = (
    "the row has several cells that could each be a word; add a header that names one column "
    "word, or give m if they are one word"
)
_LINES_PER_ROW = 20
_LINES_PER_WORD = 3  # room for a comment and a blank line with every word


class Entry(NamedTuple):
    """A word's text and line. `fault` rules the row out, and `doubt` does unless m is given."""

    line: int
    value: object
    fault: str | None = None
    doubt: str | None = None


@dataclass
class WordList:
    entries: list[Entry] = field(default_factory=list)
    skipped: list[tuple[int, str]] = field(default_factory=list)


def read_words(text: str, max_words: int) -> WordList:
    r"""Split a file into entries.

    >>> found = read_words("Lab 2\nname;word\nfirst;3368\n", max_words=10)
    >>> [entry.value for entry in found.entries], found.skipped
    (['3368'], [(1, 'title'), (2, 'header')])
    """
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    if text.count("\n") > _LINES_PER_WORD * max_words + HEADER_WITHIN_LINES:
        raise LimitError(
            f"the file has more than {_LINES_PER_WORD} lines for each of the {max_words} words "
            "that a batch may hold; split it"
        )
    lines = text.split("\n")
    if not lines[-1]:
        lines.pop()
    found = WordList()
    if header := find_header(lines):
        entries = _table(lines, header, found)
    elif any(map(_MATLAB_COLUMNS.fullmatch, lines[:HEADER_WITHIN_LINES])):
        entries = _matlab_blocks(lines, found)
    else:
        entries = _plain(lines, found)
    for entry in entries:
        if len(found.entries) == max_words:
            raise too_many_words(max_words)
        found.entries.append(entry)
    return found


def _not_data(line: str) -> str | None:
    """Why a line holds no word, if it does not."""
    content = line.strip().lstrip('"\ufeff')
    if content.startswith(COMMENT_MARKS) and not _SPREADSHEET_ERROR.match(content):
        return "comment"
    if _MATLAB_NAME.fullmatch(content):
        return "title"
    return None if content.strip(DELIMITERS + '"[] ') else "blank"


def _plain(lines: list[str], found: WordList) -> Iterator[Entry]:
    index = 0
    while index < len(lines):
        line, index = lines[index], index + 1
        if line.isalnum():
            yield Entry(index, line)
        elif reason := _not_data(line):
            found.skipped.append((index, reason))
        else:
            number, stop = index, _end_of_wrapped_row(lines, index)
            found.skipped += [(i + 1, f"continues line {number}") for i in range(index, stop)]
            row = " ".join(lines[index - 1 : stop])
            index = stop
            row = _unquoted(_TRAILING_COMMENT.split(row, maxsplit=1)[0])
            yield Entry(number, row, doubt=_SEVERAL_COLUMNS if _is_several_words(row) else None)


def _is_several_words(row: str) -> bool:
    return bool(_HEX_CELLS.fullmatch(row) and row.strip(DELIMITERS + " 01"))


def _matlab_blocks(lines: list[str], found: WordList) -> Iterator[Entry]:
    """MATLAB prints a wide matrix as blocks of columns, each with a piece of every row."""
    rows: list[tuple[int, list[str]]] = []
    row = 0
    for number, line in enumerate(lines, 1):
        if heading := _MATLAB_COLUMNS.fullmatch(line):
            found.skipped.append((number, "header"))
            if heading[1] == "1":  # a new matrix
                yield from (Entry(first, " ".join(pieces)) for first, pieces in rows)
                rows = []
            row = 0
        elif reason := _not_data(line):
            found.skipped.append((number, reason))
        elif row < len(rows):
            found.skipped.append((number, f"continues line {rows[row][0]}"))
            rows[row][1].append(line)
            row += 1
        else:
            rows.append((number, [line]))
            row += 1
    yield from (Entry(first, " ".join(pieces)) for first, pieces in rows)


def _end_of_wrapped_row(lines: list[str], following: int) -> int:
    """NumPy wraps a long row, so a bracket left open goes on until an indented line closes it."""
    line = lines[following - 1]
    if line.rfind("[") > max(line.rfind("]"), line.rfind(")")):
        for index in range(following, len(lines)):
            if "[" in lines[index] or not lines[index].startswith(" "):
                break
            if "]" in lines[index]:
                return index + 1
    return following


def _unquoted(row: str) -> str:
    """Spreadsheets quote whole cells, and pad a row with empty ones."""
    row = row.strip().rstrip(DELIMITERS)
    if row.startswith('"') and row.endswith('"'):
        return row.replace('"', "")
    return _without_text_guard(row)


def _table(lines: list[str], header: Header, found: WordList) -> Iterator[Entry]:
    for number, line in enumerate(lines[: header.index], 1):
        if looks_like_word(line):  # as when two files were joined
            yield Entry(number, line)
        else:
            found.skipped.append((number, _not_data(line) or "title"))
    found.skipped.append((header.index + 1, "header"))
    index = header.index + 1
    while index < len(lines):
        line, number = lines[index], index + 1
        reason = _not_data(line)
        # A row may start with "#1"; what marks it as data is that it fills the table's columns.
        if (
            reason == "comment"
            and header.column
            and line.count(header.delimiter) >= header.width - 1
        ):
            reason = None if line.lstrip()[1:2].isalnum() else reason
        if reason or line == lines[header.index]:
            found.skipped.append((number, reason or "header"))
            index += 1
            continue
        cells, stop = _row(lines, index, header.delimiter)
        found.skipped += [(i + 1, f"continues line {number}") for i in range(number, stop)]
        index = stop
        yield _entry(number, line, cells, header)


def _row(lines: list[str], index: int, delimiter: str) -> tuple[list[str] | None, int]:
    """The cells of the row that starts here, and the index of the next row.

    A quoted cell may run over a few lines. A stray quote spoils its own line only.
    """
    line = lines[index]
    if len(line) > MAX_CHARACTERS:
        return None, index + 1
    if '"' not in line:
        return line.split(delimiter), index + 1
    wrapped = line.count('"') % 2 == 1
    try:
        cells, taken = quoted_row(lines[index : index + _LINES_PER_ROW], delimiter, strict=wrapped)
    except csv.Error:
        return None, index + 1
    return cells, index + taken


def _entry(number: int, line: str, cells: list[str] | None, header: Header) -> Entry:
    if header.width == 1:
        return Entry(number, _unquoted(line))
    if cells is None:
        return Entry(number, line, "the row is overlong, or has a quote that is never closed")
    if any(cell.strip() for cell in cells[header.width :]):
        fault = (
            f"the row has {len(cells)} cells but the header has {header.width}; "
            f"put quotes round a cell that holds {header.delimiter!r}"
        )
        return Entry(number, line, fault)
    wanted = cells[header.column : header.column + max(1, header.bit_columns)]
    if header.bit_columns:
        return Entry(number, "\t".join(wanted))
    return Entry(number, _without_text_guard("".join(wanted).strip()))


def _without_text_guard(cell: str) -> str:
    """Unwrap ="0110" and '0110, which tell a spreadsheet to keep leading zeros."""
    guarded = _TEXT_GUARD.fullmatch(cell)
    return guarded[1] or guarded[2] if guarded else cell
