"""A wide matrix in blocks of columns, each with a heading and a piece of every row."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..spelling import MAX_CHARACTERS
from .lines import HEADER_WITHIN_LINES, Entry, Wanted, WordList, continues, not_data

_MATLAB = re.compile(r"\s*+Columns? (\d+)(?: (?:through|and) \d+)?:?\s*+")
_R = re.compile(r"\s*+\[,(\d+)\](?:\s*+\[,\d+\])*+\s*+")
_R_FIRST_ROW = re.compile(r"\s*+\[1,\]")
_NUMBERED = re.compile(r'\s*+"?([A-Za-z]{0,9})(\d{1,6})"?(?: ++"?\1\d{1,6}"?)*+[ \\]*+')


class Heading(NamedTuple):
    """`first` starts a new matrix. Rows with more than `columns` cells start with a label."""

    first: bool
    columns: int | None = None


def _matlab(line: str, below: str) -> Heading | None:
    return Heading(found[1] == "1") if (found := _MATLAB.fullmatch(line)) else None


def _r(line: str, below: str) -> Heading | None:
    if found := _R.fullmatch(line):
        return Heading(found[1] == "1", line.count("["))
    if _R_FIRST_ROW.match(below) and line.startswith("  ") and "[" not in line and line.strip():
        return Heading(False, len(line.split()))  # the columns have names
    return None


def _data_frame(line: str, below: str) -> Heading | None:
    """Columns such as V1 V2 in R or 0 1 in pandas, above rows that start with their number."""
    if not line.startswith((" ", '"')) or not (found := _NUMBERED.fullmatch(line)):
        return None
    names = line.replace('"', "").rstrip(" \\").split()
    stem, start = found[1], int(found[2])
    if names != [f"{stem}{start + i}" for i in range(len(names))]:
        return None
    if (stem != "V" and len(below.split()) != len(names) + 1) or (start < 2 and len(names) < 3):
        return None
    return Heading(start < 2, len(names))


_HEADINGS = (_matlab, _r, _data_frame)


def blocks(lines: list[str], wanted: Wanted, found: WordList) -> Iterator[Entry] | None:
    for index in range(min(len(lines), HEADER_WITHIN_LINES)):
        for style in _HEADINGS:
            heading = _heading(style, lines, index)
            if heading and (heading.first or style is not _data_frame):
                return _rows(lines, style, found)
    return None


Style = Callable[[str, str], Heading | None]


def _heading(style: Style, lines: list[str], index: int) -> Heading | None:
    line, below = lines[index], lines[index + 1] if index + 1 < len(lines) else ""
    return style(line, below) if len(line) + len(below) <= MAX_CHARACTERS else None


def _rows(lines: list[str], style: Style, found: WordList) -> Iterator[Entry]:
    rows: list[tuple[int, list[str]]] = []
    row, columns = 0, None
    for number, line in enumerate(lines, 1):
        if heading := _heading(style, lines, number - 1):
            found.skipped.append((number, "header"))
            if heading.first:
                yield from (Entry(first, " ".join(pieces)) for first, pieces in rows)
                rows = []
            row, columns = 0, heading.columns
            continue
        if reason := not_data(line):
            found.skipped.append((number, reason))
            continue
        if columns and len(line) <= MAX_CHARACTERS:
            cells = line.rstrip(" \\").split()
            line = " ".join(cells[len(cells) > columns or cells[:1] == [f"[{row + 1},]"] :])
        if row < len(rows):
            found.skipped.append((number, continues(rows[row][0])))
            rows[row][1].append(line)
        else:
            rows.append((number, [line]))
        row += 1
    yield from (Entry(first, " ".join(pieces)) for first, pieces in rows)
