"""One row that is folded over the lines of a file, with no brackets to show it."""

import re
from itertools import islice, pairwise

from ..forms import undress
from ..spelling import M_FOR_BITS, MAX_CHARACTERS
from ..tokens import NUMBER, split
from .lines import Entry, Wanted, WordList, continues

_SYMBOL = (
    r"[0-9a-f?⋮…]|\.\.\.|true|false|null|none|na|[+-][01]|[+-]?[0-9]?\.[0-9]*+(?:e[+-]0[0-9])?"
)
_REAL = rf"{NUMBER}|[?⋮…]|\.\.\.|null|none|na|[+-]?(?:nan|inf)"
_COMMA_DECIMAL = re.compile(r"-?[0-9]+,[0-9]+(?:[eE][+-]?[0-9]+)?")
_JULIA_BYTES = re.compile(r"\s*+\d{1,6}-element (?:Vector\{UInt8\}|Array\{UInt8, ?1\}):")
_INDEXED = re.compile(r'"?([0-9]{1,6})"?[\s,;]++(\S++)')
_NAME = re.compile(rf"(?!(?:{_REAL}|true|false|[0-9a-f]+)\Z)[a-z_][\w.]{{0,40}}", re.IGNORECASE)
_LONGEST_CELL = 60
_SHORTEST_FOLD = 20  # a shorter run of digits is a word that has lost some


def unfold(lines: list[str], wanted: Wanted, found: WordList) -> None:
    """Join the entries of a column, or of a word that was wrapped like a paragraph."""
    entries = found.entries
    if len(entries) < 2:
        return
    if wanted.read_as == "decimal":
        _drop_indices(found)
        return
    cells = _without_indices(entries[bool(_NAME.fullmatch(str(entries[0].value))) :])
    if _is_column(lines, cells, wanted):
        found.skipped += [(entry.line, "header") for entry in entries[: -len(cells)]]
        runs = _runs(cells, 8 if wanted.name == "word" else 4)
    elif wanted.name != "generator" and _is_paragraph(entries, wanted):
        runs = [entries]
    else:
        return
    found.entries = [Entry(run[0].line, _joined(run)) for run in runs]
    found.skipped += [
        (entry.line, continues(run[0].line))
        for run in runs
        for before, entry in pairwise(run)
        if entry.line != before.line
    ]
    found.skipped.sort()


def _joined(entries: list[Entry]) -> str:
    return " ".join(undress(str(entry.value)) for entry in entries)


def _drop_indices(found: WordList) -> None:
    """A printed column of decimal words has two numbers on each line, and the first is no word."""
    start = len(found.entries) % 2  # a heading
    indices, numbers = found.entries[start::2], found.entries[start + 1 :: 2]
    first = int(str(indices[0].value).strip('"') == "1")
    if len(indices) < 3 or len({index.line for index in indices}) < len(indices):
        return
    for count, (index, number) in enumerate(zip(indices, numbers, strict=True), first):
        if index.line != number.line or str(index.value).strip('"') != str(count):
            return
    heading = found.entries[0]
    if start and not (heading.value == "0" or _NAME.fullmatch(str(heading.value))):
        return
    found.skipped = sorted(found.skipped + [(heading.line, "header")] * start)
    found.entries = numbers


def _without_indices(entries: list[Entry]) -> list[Entry]:
    """R and pandas print a column with a number before each entry, and pandas a 0 above it."""
    start = int(entries[0].value == "0")
    cells: list[Entry] = []
    for entry in islice(entries, start, None):
        row = _INDEXED.fullmatch(str(entry.value))
        if row and not cells:
            first = int(row[1])
        if not row or first > 1 or int(row[1]) != first + len(cells):
            return entries
        cells.append(entry._replace(value=row[2]))
    return cells if len(cells) >= 4 else entries


def _is_column(lines: list[str], entries: list[Entry], wanted: Wanted) -> bool:
    """Whether each entry is one number that cannot be a row by itself."""
    above = entries[0].line - 2
    if above >= 0 and _JULIA_BYTES.match(lines[above]):
        return True
    if wanted.read_as == "bytes" or (wanted.read_as == "hex" and wanted.name == "message"):
        return False
    if wanted.name == "word" and len(entries) < 7:
        return False
    first = str(entries[0].value)
    if len(first) > 1 and first.isdecimal() and wanted.read_as != "soft":
        return False
    symbol = re.compile(_REAL if wanted.read_as == "soft" else _SYMBOL, re.IGNORECASE)
    judged = set()
    for entry in entries:
        text = str(entry.value)
        if text not in judged:
            if entry.fault or len(text) > _LONGEST_CELL:
                return False
            cells = split(undress(text))
            is_real = wanted.read_as == "soft" and _COMMA_DECIMAL.fullmatch(text)
            if not is_real and (len(cells) != 1 or not symbol.fullmatch(cells[0])):
                return False
            judged.add(text)
    return True


def _runs(entries: list[Entry], shortest: int) -> list[list[Entry]]:
    """Columns of one length, with other lines between them, are a row each."""
    runs = [[entries[0]]]
    for before, entry in pairwise(entries):
        if entry.line > before.line + 1:
            runs.append([])
        runs[-1].append(entry)
    sizes = set(map(len, runs))
    alike = len(sizes) == 1 or max(sizes) in M_FOR_BITS or len(entries) not in M_FOR_BITS
    return runs if alike and min(sizes) >= shortest - 1 else [entries]


def _is_paragraph(entries: list[Entry], wanted: Wanted) -> bool:
    """Full lines that are no rows, and a shorter last line, which together are a row."""
    is_row = wanted.is_word if wanted.name == "word" else wanted.has_length
    if is_row(str(entries[0].value)) or any(entry.fault for entry in entries):
        return False
    texts = [str(entry.value) for entry in entries]
    if sum(map(len, texts)) > MAX_CHARACTERS:
        return False
    sizes = [len(split(text)) for text in texts]
    if sizes[0] == 1:
        sizes = list(map(len, texts))
        if sizes[0] < _SHORTEST_FOLD:
            return False
    # Soft values differ in width, so their lines differ in length.
    even = len(set(sizes[:-1])) == 1 or (
        wanted.read_as == "soft" and M_FOR_BITS.keys().isdisjoint(sizes[:-1])
    )
    if sizes[-1] == sizes[0] and wanted.name == "word":  # a block could be anything, but for m
        return even and wanted.has_length(_joined(entries))
    return even and sizes[-1] < sizes[0] and is_row(_joined(entries))
