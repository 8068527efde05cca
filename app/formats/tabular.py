"""Rows as CSV, Markdown, LaTeX or aligned text."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence

Row = Mapping[str, object]

_FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r", "\n")
_LATEX_SPECIALS = str.maketrans(
    {character: "\\" + character for character in "&%$#_{}"} | {"^": r"\^{}"}
)


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list):
        return " ".join(map(str, value))
    return str(value)


def csv_cell(value: object) -> str:
    """A cell that a spreadsheet shows as it is, and never runs as a formula.

    >>> csv_cell("=1+1"), csv_cell(-1), csv_cell([0, 4, 9])
    ("'=1+1", '-1', '0 4 9')
    """
    if not isinstance(value, str):
        return _text(value)
    if value.startswith(_FORMULA_MARKS) or value.lstrip().startswith(_FORMULA_MARKS):
        return "'" + value
    return value


def to_csv(columns: Sequence[str], rows: Iterable[Row], *, header: bool = True) -> str:
    output = io.StringIO()
    writer = csv.writer(output)
    if header:
        writer.writerow(columns)
    writer.writerows([csv_cell(row.get(column)) for column in columns] for row in rows)
    return output.getvalue()


def _grid(columns: Sequence[str], rows: Iterable[Row]) -> list[list[str]]:
    return [list(columns), *([_text(row[column]) for column in columns] for row in rows)]


def to_markdown(columns: Sequence[str], rows: Iterable[Row], notes: Sequence[str]) -> str:
    head, *body = _grid(columns, rows)
    lines = [f"| {' | '.join(cells)} |" for cells in (head, ["---:"] * len(head), *body)]
    return "\n".join([*lines, "", *(f"- {note}" for note in notes)]) + "\n"


def to_latex(columns: Sequence[str], rows: Iterable[Row], notes: Sequence[str]) -> str:
    head, *body = (
        " & ".join(cell.translate(_LATEX_SPECIALS) for cell in cells) + r" \\"
        for cells in _grid(columns, rows)
    )
    table = [rf"\begin{{tabular}}{{{'r' * len(columns)}}}", head, r"\hline", *body]
    footnotes = [rf"\par {note.translate(_LATEX_SPECIALS)}" for note in notes]
    return "\n".join([*table, r"\end{tabular}", *footnotes]) + "\n"


def to_aligned(columns: Sequence[str], rows: Iterable[Row], notes: Sequence[str] = ()) -> str:
    grid = _grid(columns, rows)
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    lines = ["  ".join(map(str.rjust, cells, widths)).rstrip() for cells in grid]
    return "\n".join([*lines, "", *notes]).rstrip() + "\n"
