"""A batch of words, read against one m."""

from collections import Counter
from dataclasses import dataclass

from ..coding.errors import InputError, listed
from .files import Entry
from .headers import DELIMITERS
from .words import Spelling, spell


@dataclass(frozen=True)
class Batch:
    """For each entry, in order, its packed word or the reason why it has none."""

    m: int
    words: list[bytes | str]


def read_batch(entries: list[Entry], m: int | None) -> Batch:
    spellings: list[Spelling | str] = []
    for entry in entries:
        try:
            spelling = entry.fault or spell(entry.value)
            if entry.doubt and isinstance(spelling, Spelling):
                spelling = spelling._replace(doubt=entry.doubt)
            spellings.append(spelling)
        except InputError as error:
            spellings.append(str(error))
    m = _settle_m(entries, spellings) if m is None else m
    words: list[bytes | str] = []
    for spelling in spellings:
        try:
            words.append(spelling if isinstance(spelling, str) else spelling.packed(m))
        except InputError as error:
            words.append(str(error))
    return Batch(m, words)


def _settle_m(entries: list[Entry], spellings: list[Spelling | str]) -> int:
    """The m that most words' lengths settle. The others are then reported as invalid."""
    if not entries:
        raise InputError("there are no words to decode; give at least one")
    readable = [each for each in spellings if not (isinstance(each, str) or each.doubt)]
    kinds = Counter((len(each.digits), each.may_be_bits, each.may_be_hex) for each in readable)
    votes: Counter[int] = Counter()
    undecided: list[tuple[Spelling, int]] = []
    for (length, may_be_bits, may_be_hex), count in kinds.items():
        example = Spelling("0" * length, may_be_bits, may_be_hex)
        if len(fits := example.fits()) == 1:
            votes[fits[0]] += count
        elif fits:
            undecided.append((example, count))

    leaders = [m for m, count in votes.items() if count == max(votes.values())]
    for example, count in undecided:
        # One slip in a file of bits must not turn all its words into hex for a larger m.
        if count >= votes.total() and leaders != [example.fits()[0]]:
            example.only_m()
    if len(leaders) > 1:
        raise InputError(
            f"the words have the lengths of {listed((f'm = {m}' for m in leaders), 'and')}; "
            "give m, or send a batch for each"
        )
    if leaders:
        return leaders[0]
    try:
        if isinstance(spellings[0], str):
            raise InputError(spellings[0])
        return spellings[0].only_m()
    except InputError as error:
        table = any(mark in str(entries[0].value) for mark in DELIMITERS + " ")
        raise InputError(
            f"no word can be read; on line {entries[0].line}, {error}"
            + " (a table needs a header with a column named word)" * table
        ) from None
