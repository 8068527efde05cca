"""A row on each line, where a row may be wrapped and a line may hold several."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ..digits import RUN
from ..forms import BARE_ROW, undress
from ..readings import ReadAs
from ..spelling import MAX_CHARACTERS
from ..tokens import IN_PARENTHESES
from .breaks import CLOSERS, OPENERS, PUNCTUATION, rows_in
from .lines import DELIMITERS, Entry, Wanted, WordList, continues, not_data, unquoted

_TRAILING_COMMENT = re.compile(r"\s(?:#|%|//)")
_BRACKET = re.compile(r"[\[\](){}]")
_R_INDEX = re.compile(r"\s*+\[([0-9]{1,9})\][ \t]++[^\[\],;#%/]")
_R_ITEM = re.compile(r"\[\[[0-9]+\]\]")
_DATA = re.compile(r"[^\s,;\[\](){}]")
_CELL = r"[0-9a-fA-F]{4,}+"
_HEX_CELLS = re.compile(
    rf"{_CELL}(?: *+[,;\t|] *+{_CELL})++"
    r"|[\[({] *+[1-9][0-9]{3,}+(?:[, ]++[1-9][0-9]{3,}+)++ *+[\])}]"
)
_THOUSANDS = re.compile(r"-?[0-9]{1,3}(?:,[0-9]{3})++")
_SEVERAL_CELLS = (
    "the row has several cells that could each be a word; add a header that names one column "
    "word, give m if they are one word, or add read_as = decimal if they are numbers"
)
_THOUSANDS_OR_LIST = (
    "the commas could group thousands or separate numbers; remove them, or put a space after each"
)
_new_entry = partial(tuple.__new__, Entry)  # twice as fast as Entry(), for 100,000 lines


class Line(NamedTuple):
    """Lines `start` to `stop` of the file, which are one line that its printer broke."""

    start: int
    stop: int
    text: str
    bare: str
    no_data: str | None = None


def plain(lines: list[str], wanted: Wanted, found: WordList) -> Iterator[Entry]:
    stop = 0
    for index, line in enumerate(lines):
        if index < stop:
            continue
        if line.isalnum():
            yield _new_entry((index + 1, line, None, None))
        elif entry := lone_row(index + 1, line, wanted.read_as):
            yield entry
        else:
            group = _group(lines, _line(lines, index))
            stop = group[-1].stop
            yield from _entries(group, wanted, found)


def lone_row(number: int, line: str, read_as: ReadAs) -> Entry | None:
    """A line that is plainly one row, as most are."""
    if RUN.fullmatch(line):
        return Entry(number, line)
    return _entry(number, line) if read_as != "decimal" and BARE_ROW.fullmatch(line) else None


def _line(lines: list[str], start: int) -> Line:
    text, stop = lines[start], start + 1
    if text.lstrip().startswith("/*") and "*/" not in text:
        while stop < len(lines) and "/*" not in lines[stop]:
            stop += 1
            if lines[stop - 1].rstrip().endswith("*/"):
                return Line(start, stop, text, "", "comment")
        stop = start + 1
    if reason := not_data(text):
        return Line(start, stop, text, text if reason == "blank" else "", reason)
    if _R_ITEM.fullmatch(text) and any(map(_R_INDEX.match, lines[stop : stop + 1])):
        return Line(start, stop, text, "", "title")
    if text.endswith("\\"):  # GAP breaks a line anywhere, even inside a number
        while stop < len(lines) and _is_broken(lines[stop - 1]):
            stop += 1
        text = "".join(line[:-1] for line in lines[start : stop - 1]) + lines[stop - 1]
    elif (index := _R_INDEX.match(text)) and index[1] == "1":
        while stop < len(lines) and (index := _R_INDEX.match(lines[stop])) and index[1] != "1":
            stop += 1
        text = " ".join(lines[start:stop])
    elif index and len(text.split(maxsplit=3)) > 2:
        return Line(start, stop, f"… {text}", "…")  # the start of R's vector is missing
    bare = undress(text) if len(text) <= MAX_CHARACTERS else text
    return Line(start, stop, text, bare, None if _DATA.search(bare) else "decoration")


def _is_broken(line: str) -> bool:
    return line.endswith("\\") and not line.endswith("\\\\")


def _group(lines: list[str], first: Line) -> list[Line]:
    """A bracket left open goes on to the line that closes it, unless another opens first."""
    group, closed = [first], 1
    is_open = _ends_open(first.bare)
    while is_open and group[-1].stop < len(lines):
        line = _line(lines, group[-1].stop)
        group.append(line)
        if bracket := _BRACKET.search(line.bare):
            if bracket[0] in OPENERS:
                break
            closed, is_open = len(group), _ends_open(line.bare)
    return group[:closed]


def _ends_open(text: str) -> bool:
    return max(map(text.rfind, OPENERS)) > max(map(text.rfind, CLOSERS))


def _entries(group: list[Line], wanted: Wanted, found: WordList) -> Iterator[Entry]:
    first, starts = group[0], set()
    data = [line for line in group if not line.no_data]
    if data:
        text = first.bare if len(group) == 1 else _joined(group)
        unclear = wanted.read_as == "decimal" and IN_PARENTHESES.search(first.text)
        if rows := not unclear and rows_in(text, wanted, named="=" in first.text):
            entries = _numbered(rows, text, group)
            if wanted.length != 8 and _THOUSANDS.fullmatch(unquoted(text)):
                entries = iter([Entry(first.start + 1, first.text, _THOUSANDS_OR_LIST)])
        else:
            entries = iter(
                [_entry(data[0].start + 1, _as_typed(first) if len(group) == 1 else text)]
            )
        for entry in entries:
            starts.add(entry.line)
            yield entry
    current = data[0].start + 1 if data else first.start + 1
    for line in group:
        for number in range(line.start + 1, line.stop + 1):
            if number in starts:
                current = number
            else:
                found.skipped.append((number, line.no_data or continues(current)))


def _joined(group: list[Line]) -> str:
    """A line of the group for each line of the result. MATLAB's ... goes on to the next line."""
    return "\n".join(_without_dots(line.bare) for line in group)


def _without_dots(line: str) -> str:
    row = line.rstrip()[:-3].rstrip()
    if not line.rstrip().endswith("...") or not row.strip(PUNCTUATION):
        return line
    return row if row.endswith((",", ";")) else f"{row},"


def _numbered(rows: Iterator[tuple[int, str]], text: str, group: list[Line]) -> Iterator[Entry]:
    place = index = 0
    for offset, row in rows:
        data = _DATA.search(row)
        offset += data.start() if data else 0
        index, place = index + text.count("\n", place, offset), offset
        if data or offset + len(row) < len(text):
            yield Entry(group[index].start + 1, row.strip().replace("\n", " "))


def _as_typed(line: Line) -> str:
    if "b'" in line.text or 'b"' in line.text or "/*" in line.text:  # a # may be data there
        return line.text.strip()
    return _TRAILING_COMMENT.split(line.text, maxsplit=1)[0]


def _entry(number: int, text: str) -> Entry:
    row = unquoted(text.replace("\n", " "))
    several = _HEX_CELLS.fullmatch(row) and row.strip(DELIMITERS + PUNCTUATION + "01")
    return Entry(number, row, doubt=_SEVERAL_CELLS if several else None)
