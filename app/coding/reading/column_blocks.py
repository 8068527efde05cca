"""A wide matrix printed in blocks of columns, each with a heading and a piece of every row."""

from collections.abc import Iterator
from typing import NamedTuple

from .notations import no_data
from .row import MAX_CHARACTERS, Row
from .spreadsheets import HEADER_WITHIN_LINES
from .tokens import compiled

_MATLAB = r"\s*+Columns? (\d+)(?: (?:through|and) \d+)?:?\s*+"
_NUMBERED = r'(?=[ "\[]) *+"?([A-Za-z]{0,9}|\[,)(\d{1,6})[\]"]?(?: ++"?\1\d{1,6}[\]"]?)*+[ \\]*+'


class Heading(NamedTuple):
    """`first` starts a new matrix. Rows with more than `columns` cells start with a label."""

    first: bool
    columns: int | None = None


def _heading(lines: list[str], index: int) -> Heading | None:
    """MATLAB's, or numbered columns: [,1] [,2] or V1 V2 in R, and 0 1 in pandas."""
    line, below = lines[index], lines[index + 1] if index + 1 < len(lines) else ""
    if len(line) + len(below) > MAX_CHARACTERS:
        return None
    if "Column" in line and (found := compiled(_MATLAB).fullmatch(line)):
        return Heading(found[1] == "1")
    if line.startswith((" ", '"', "[,")) and (found := compiled(_NUMBERED).fullmatch(line)):
        stem, start, names = found[1], int(found[2]), line.rstrip(" \\").split()
        is_labelled = len(below.split()) == len(names) + 1 and (len(names) > 2 or start > 1 < index)
        in_order = all(name.strip('"]') == f"{stem}{i}" for i, name in enumerate(names, start))
        if in_order and (is_labelled or stem in ("V", "[,")):
            return Heading(start < 2, len(names))
    if below.lstrip().startswith("[1,]") and line[:2] == "  " and "[" not in line and line.strip():
        return Heading(False, len(line.split()))  # the columns have names
    return None


def has_blocks(lines: list[str]) -> bool:
    return any(_heading(lines, index) for index in range(min(len(lines), HEADER_WITHIN_LINES)))


def glued_rows(lines: list[str], reasons: dict[int, str]) -> Iterator[Row]:
    """Each row, from its pieces. `reasons` gains the lines on which none starts."""
    rows: list[tuple[int, list[str]]] = []
    first = row = 0
    columns = None
    for number, line in enumerate(lines, 1):
        if heading := _heading(lines, number - 1):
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
