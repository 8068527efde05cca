"""A matrix that is written as one flat list and a shape, as by R's dput."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...coding.algebra.field import MAX_M
from .lines import HEADER_WITHIN_LINES, Entry, Wanted, WordList, continues, not_data

_MOST_ENTRIES = (MAX_M + 1) << MAX_M  # the largest generator
_START = re.compile(r"\s*+(?:[\w.]{1,63} *+(?:<-|=) *+)?(?:structure|[mM]atrix)\(")
_R = r"(?s)\s*+c\((?P<values>[^()]*+)\)(?P<shape>.{0,999})"
_SAGE = r"\s*+(?:GF\(2\),\s*+)?(\d{1,6}),\s*+(?:(\d{1,6}),\s*+)?\[(?P<values>[^\[\]()]*+)\]\s*+\)"
_R_DIM = r"(?:\bdim|\.Dim)\s*+=\s*+(?:c\(\s*+(\d{1,6})L?,\s*+(\d{1,6})L?\s*+\)|(\d{1,6}):(\d{1,6}))"
_R_UNNAMED = r"\s*+,\s*+(\d{1,6})L?\s*+(?:,\s*+(\d{1,6})L?\s*+)?[,)]"


class Shaped(NamedTuple):
    """A size of 0 follows from the other."""

    values: str
    rows: int
    columns: int
    by_row: bool


def shaped(lines: list[str], wanted: Wanted, found: WordList) -> Iterator[Entry] | None:
    for line in lines[:HEADER_WITHIN_LINES]:
        if _START.match(line):
            return _statements(lines, found) if _is_shaped(lines) else None
        if not not_data(line):
            break
    return None


def _is_shaped(lines: list[str]) -> bool:
    return _shape(next(_split(lines, WordList()))[1]) is not None


def _split(lines: list[str], found: WordList) -> Iterator[tuple[int, str]]:
    """Each statement, which runs until its parentheses close, and its first line."""
    first, depth = 0, 0
    parts: list[str] = []
    for number, line in enumerate(lines, 1):
        if reason := not_data(line):
            found.skipped.append((number, reason))
            continue
        if parts:
            found.skipped.append((number, continues(first)))
        else:
            first = number
        parts.append(line.partition("#")[0])
        depth += parts[-1].count("(") - parts[-1].count(")")
        if depth <= 0:
            yield first, " ".join(parts)
            parts, depth = [], 0
    if parts:
        yield first, " ".join(parts)


def _shape(statement: str) -> Shaped | None:
    if not (start := _START.match(statement)):
        return None
    if sage := re.compile(_SAGE).match(statement, start.end()):
        return Shaped(sage["values"], int(sage[1]), int(sage[2] or 0), by_row=True)
    if not (call := re.compile(_R).match(statement, start.end())):
        return None
    shape = call["shape"]
    by_row = bool(re.search(r"\bbyrow\s*+=\s*+T", shape))
    if sizes := re.search(_R_DIM, shape) or re.match(_R_UNNAMED, shape):
        rows, columns, *_ = [int(size) for size in sizes.groups() if size] + [0]
    else:
        rows, columns = _argument("nrow", shape), _argument("ncol", shape)
    if by_row != bool(re.search(r"\b(?:T|TRUE)\b", shape)):
        return None
    return Shaped(call["values"], rows, columns, by_row) if rows or columns else None


def _argument(name: str, arguments: str) -> int:
    given = re.search(rf"\b{name}\s*+=\s*+(\d{{1,6}})L?\s*+[,)]", arguments)
    return int(given[1]) if given else 0


def _statements(lines: list[str], found: WordList) -> Iterator[Entry]:
    for number, statement in _split(lines, found):
        if not (matrix := _shape(statement)):
            yield Entry(number, statement)
            continue
        count = matrix.values.count(",") + 1
        rows = matrix.rows or count // max(1, matrix.columns)
        columns = matrix.columns or count // max(1, rows)
        if count > _MOST_ENTRIES:
            yield Entry(number, statement, f"the matrix has {count} entries, too many; split it")
        elif rows * columns != count:
            fault = f"the matrix has {count} entries, which do not fill {rows} rows of {columns}"
            yield Entry(number, statement, fault)
        else:
            values = matrix.values.replace(" ", "").split(",")
            for row in range(rows):
                by_row = slice(row * columns, (row + 1) * columns)
                cells = values[by_row] if matrix.by_row else values[row::rows]
                yield Entry(number, ", ".join(cells))
