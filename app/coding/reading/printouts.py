"""A wide matrix printed in blocks of columns, each with a heading and a piece of every row."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from .notations import compiled, no_data
from .row import Row
from .shape import MAX_CHARACTERS
from .spreadsheets import HEADER_WITHIN_LINES

_MATLAB = r"\s*+Columns? (\d+)(?: (?:through|and) \d+)?:?\s*+"
_R = r"\s*+\[,(\d+)\](?:\s*+\[,\d+\])*+\s*+"
_NUMBERED = r'\s*+"?([A-Za-z]{0,9})(\d{1,6})"?(?: ++"?\1\d{1,6}"?)*+[ \\]*+'


class Heading(NamedTuple):
    """`first` starts a new matrix. Rows with more than `columns` cells start with a label."""

    first: bool
    columns: int | None = None


Style = Callable[[str, str], Heading | None]  # of a line and the one below it


def _matlab(line: str, below: str) -> Heading | None:
    found = "Column" in line and compiled(_MATLAB).fullmatch(line)
    return Heading(found[1] == "1") if found else None


def _r(line: str, below: str) -> Heading | None:
    if "[," in line and (found := compiled(_R).fullmatch(line)):
        return Heading(found[1] == "1", line.count("["))
    if below.lstrip().startswith("[1,]") and line[:2] == "  " and "[" not in line and line.strip():
        return Heading(False, len(line.split()))  # the columns have names
    return None


def _data_frame(line: str, below: str) -> Heading | None:
    """Columns such as V1 V2 in R or 0 1 in pandas, above rows that start with their number."""
    if not line.startswith((" ", '"')) or not (found := compiled(_NUMBERED).fullmatch(line)):
        return None
    names = line.replace('"', "").rstrip(" \\").split()
    stem, start = found[1], int(found[2])
    if any(name != f"{stem}{number}" for number, name in enumerate(names, start)):
        return None
    if (stem != "V" and len(below.split()) != len(names) + 1) or (start < 2 and len(names) < 3):
        return None
    return Heading(start < 2, len(names))


def find_style(lines: list[str]) -> Style | None:
    for index in range(min(len(lines), HEADER_WITHIN_LINES)):
        for style in (_matlab, _r, _data_frame):
            heading = _heading(style, lines, index)
            if heading and (heading.first or style is not _data_frame):
                return style
    return None


def _heading(style: Style, lines: list[str], index: int) -> Heading | None:
    line, below = lines[index], lines[index + 1] if index + 1 < len(lines) else ""
    return style(line, below) if len(line) + len(below) <= MAX_CHARACTERS else None


def glued_rows(lines: list[str], style: Style, reasons: dict[int, str]) -> Iterator[Row]:
    """Each row, from its pieces. `reasons` gains the lines on which none starts."""
    rows: list[tuple[int, list[str]]] = []
    first = row = 0
    columns = None
    for number, line in enumerate(lines, 1):
        if heading := _heading(style, lines, number - 1):
            reasons[number], columns = "header", heading.columns
            row = first = len(rows) if heading.first else first
        elif reason := no_data(line):
            reasons[number] = reason
        else:
            if columns and len(line) <= MAX_CHARACTERS:
                cells = line.rstrip(" \\").split()
                has_label = len(cells) > columns or cells[:1] == [f"[{row - first + 1},]"]
                line = " ".join(cells[has_label:])
            if row < len(rows):
                reasons[number] = f"continues line {rows[row][0]}"
            else:
                rows.append((number, []))
            rows[row][1].append(line)
            row += 1
    return (Row(number, " ".join(pieces), None, True) for number, pieces in rows)
