"""A table whose header names the column of words, or numbers a column for each bit."""

import csv
from collections.abc import Iterator

from ..readings import looks_like_word
from ..spelling import MAX_CHARACTERS
from .headers import Header, find_header, quoted_row
from .lines import Entry, Wanted, WordList, continues, not_data, unquoted, without_text_guard

_LINES_PER_ROW = 20


def table(lines: list[str], wanted: Wanted, found: WordList) -> Iterator[Entry] | None:
    header = find_header(lines, "soft" if wanted.read_as == "soft" else wanted.name)
    return _rows(lines, header, wanted, found) if header else None


def _rows(lines: list[str], header: Header, wanted: Wanted, found: WordList) -> Iterator[Entry]:
    for number, line in enumerate(lines[: header.index], 1):
        if _is_row(line, wanted):  # as when two files were joined
            yield Entry(number, line)
        else:
            found.skipped.append((number, not_data(line) or "title"))
    found.skipped.append((header.index + 1, "header"))
    index = header.index + 1
    while index < len(lines):
        line, number = lines[index], index + 1
        reason = not_data(line)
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
        found.skipped += [(i + 1, continues(number)) for i in range(number, stop)]
        index = stop
        yield _entry(number, line, cells, header)


def _is_row(line: str, wanted: Wanted) -> bool:
    if "=" in line or ":" in line:  # a title, such as g = 10011
        return False
    if wanted.name != "message":
        return looks_like_word(line, wanted.read_as)
    spelling = wanted.spelling(line)
    return bool(spelling and spelling.may_be_bits) or looks_like_word(line, wanted.read_as)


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
        return Entry(number, unquoted(line))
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
    return Entry(number, without_text_guard("".join(wanted).strip()))
