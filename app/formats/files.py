"""A file of words: one on each line, a row of bits for each, or a table with a `word` column.

Every line ends up as an entry or among the skipped, with the reason.
"""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from app.coding.errors import InputError, LimitError, quoted
from app.formats.json_text import too_many_words
from app.formats.words import MAX_CHARACTERS

_COLUMN_NAMES = ("word", "words", "received", "received word", "received_word", "codeword")
_DELIMITERS = ",;\t|"
# Excel's "sep=" line and a Markdown fence are no more data than a comment is.
_COMMENT_MARKS = ("#", "%", "//", "sep=", "```")
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|[A-Z/0]+!)")
_TRAILING_COMMENT = re.compile(r"\s(?:#|%|//)")
_TEXT_GUARD = re.compile(r"""="(\w+)"|'(\w+)""")
_HEADER_WITHIN_LINES = 100
_LINES_PER_ROW = 20
_LINES_PER_WORD = 3  # room for a comment and a blank line with every word


class Entry(NamedTuple):
    """A word's text and line. `fault` is set where the row itself cannot be trusted."""

    line: int
    value: object
    fault: str | None = None


@dataclass
class WordList:
    entries: list[Entry] = field(default_factory=list)
    skipped: list[tuple[int, str]] = field(default_factory=list)


@dataclass(frozen=True)
class _Header:
    """`column` holds the words or, where `bit_columns` is set, the first of their bits."""

    index: int
    delimiter: str
    width: int
    column: int
    bit_columns: int = 0


def read_words(text: str, max_words: int) -> WordList:
    r"""Split a file into entries.

    >>> found = read_words("Lab 2\nname;word\nfirst;3368\n", max_words=10)
    >>> found.entries, found.skipped
    ([Entry(line=3, value='3368', fault=None)], [(1, 'title'), (2, 'header')])
    """
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    if text.count("\n") > _LINES_PER_WORD * max_words + _HEADER_WITHIN_LINES:
        raise LimitError(
            f"the file has more than {_LINES_PER_WORD} lines for each of the {max_words} words "
            "that a batch may hold; split it"
        )
    lines = text.split("\n")
    if not lines[-1]:
        lines.pop()
    found = WordList()
    header = _find_header(lines)
    for entry in _table(lines, header, found) if header else _plain(lines, found):
        if len(found.entries) == max_words:
            raise too_many_words(max_words)
        found.entries.append(entry)
    return found


def _not_data(line: str) -> str | None:
    """Why a line holds no word, if it does not."""
    content = line.strip().lstrip('"\ufeff')
    if content.startswith(_COMMENT_MARKS) and not _SPREADSHEET_ERROR.match(content):
        return "comment"
    return None if content.strip(_DELIMITERS + '"[] ') else "blank"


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
            yield Entry(number, _unquoted(_TRAILING_COMMENT.split(row, maxsplit=1)[0]))


def _end_of_wrapped_row(lines: list[str], following: int) -> int:
    """NumPy wraps a long row, so a bracket left open goes on until an indented line closes it."""
    line = lines[following - 1]
    if line.rfind("[") > line.rfind("]"):
        for index in range(following, len(lines)):
            if "[" in lines[index] or not lines[index].startswith(" "):
                break
            if "]" in lines[index]:
                return index + 1
    return following


def _unquoted(row: str) -> str:
    """Spreadsheets quote whole cells, and pad a row with empty ones."""
    row = row.strip().rstrip(_DELIMITERS)
    if row.startswith('"') and row.endswith('"'):
        return row.replace('"', "")
    return _without_text_guard(row)


def _find_header(lines: list[str]) -> _Header | None:
    for index, line in enumerate(lines[:_HEADER_WITHIN_LINES]):
        commented = line.lstrip().startswith(_COMMENT_MARKS) and line[1:2] not in _DELIMITERS
        if commented or len(line) > MAX_CHARACTERS:
            continue
        for delimiter in sorted(_DELIMITERS, key=line.count, reverse=True):
            cells, _ = _quoted_row([line], delimiter, strict=False)
            names = [cell.strip().strip("\ufeff").lower() for cell in cells]
            if columns := _word_column(names, index) or _bit_columns(names):
                return _Header(index, delimiter, len(names), *columns)
            if delimiter not in line:
                break
    return None


def _word_column(names: list[str], index: int) -> tuple[int, int] | None:
    name = next((name for name in _COLUMN_NAMES if name in names), None)
    if name is None:
        return None
    if names.count(name) > 1:
        raise InputError(f"line {index + 1} has two columns named {quoted(name)}; rename one")
    return names.index(name), 0


def _bit_columns(names: list[str]) -> tuple[int, int] | None:
    """Columns numbered in order, such as b0, b1, … or pandas' 0, 1, …, after any others."""
    while names and not names[-1]:
        names = names[:-1]
    stem = names[-1].rstrip("0123456789") if names else ""
    for first in (0, 1):
        if f"{stem}{first}" in names:
            column = names.index(f"{stem}{first}")
            numbered = names[column:]
            if len(numbered) >= 8 and all(
                name == f"{stem}{number}" for number, name in enumerate(numbered, first)
            ):
                return column, len(numbered)
    return None


def _quoted_row(lines: list[str], delimiter: str, *, strict: bool) -> tuple[list[str], int]:
    """The first row's cells, and the number of lines that it takes."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CHARACTERS))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    return next(reader, []), reader.line_num


def _table(lines: list[str], header: _Header, found: WordList) -> Iterator[Entry]:
    for number, line in enumerate(lines[: header.index], 1):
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
        cells, taken = _quoted_row(lines[index : index + _LINES_PER_ROW], delimiter, strict=wrapped)
    except csv.Error:
        return None, index + 1
    return cells, index + taken


def _entry(number: int, line: str, cells: list[str] | None, header: _Header) -> Entry:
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
