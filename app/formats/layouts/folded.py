"""One row that is folded over the lines of a file, with no brackets to show it."""

import re
from itertools import pairwise

from ..forms import undress
from ..spelling import M_FOR_BITS, MAX_CHARACTERS
from ..tokens import NUMBER, split
from .lines import Entry, Wanted, WordList, continues

_SYMBOL = r"[0-9a-f?⋮…]|\.\.\.|true|false|null|none|[+-]1|[+-]?[0-9]?\.[0-9]*+(?:e[+-]0[0-9])?"
_REAL = rf"{NUMBER}|[?⋮…]|\.\.\.|null|none|na|[+-]?(?:nan|inf)"
_COMMA_DECIMAL = re.compile(r"-?[0-9]+,[0-9]+(?:[eE][+-]?[0-9]+)?")
_JULIA_BYTES = re.compile(r"\s*+\d{1,6}-element (?:Vector\{UInt8\}|Array\{UInt8, ?1\}):")
_LONGEST_CELL = 60
_SHORTEST_FOLD = 20  # a shorter run of digits is a word that has lost some


def unfold(lines: list[str], wanted: Wanted, found: WordList) -> None:
    """Join the entries of a column, or of a word that was wrapped like a paragraph."""
    entries = found.entries
    if len(entries) < 2 or wanted.read_as == "decimal":
        return
    if _is_column(lines, entries, wanted):
        runs = _runs(entries, 8 if wanted.name == "word" else 4)
    elif wanted.name == "word" and _is_paragraph(entries, wanted):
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
    """Full lines that are no words, and a shorter last line, which together are a word."""
    first = wanted.spelling(str(entries[0].value))
    if not first or first.fits() or any(entry.fault for entry in entries):
        return False
    texts = [str(entry.value) for entry in entries]
    if sum(map(len, texts)) > MAX_CHARACTERS:
        return False
    if len(texts[0]) < _SHORTEST_FOLD and (first.may_be_hex or len(split(texts[0])) < 2):
        return False
    counts = [len(split(text)) for text in texts]
    sizes = counts if counts[0] > 1 else list(map(len, texts))
    return len(set(sizes[:-1])) == 1 and sizes[-1] < sizes[0] and wanted.is_word(_joined(entries))
