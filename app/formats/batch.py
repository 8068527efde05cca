"""A batch of words or messages, read against one length."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import compress
from operator import attrgetter
from typing import TypeVar

import numpy as np

from ..coding.algebra.bits import Bits, Reals
from ..coding.decoders.received import Received
from ..coding.errors import InputError, listed
from .files import Entry
from .forms import BARE_ROW
from .layouts.lines import DELIMITERS
from .numerals import fitted, whole_number
from .readings import (
    ReadAs,
    has_cells,
    is_list_of_hex,
    message_digits,
    message_length,
    spell,
    word_length,
)
from .spelling import Spelling

T = TypeVar("T")

# No leading zero, and not a long run of bits.
_DECIMAL = re.compile(r"(?![01]{7,}\Z)(?:[-+]?[1-9][0-9]*+|0)")
_JUDGED = 64
_JOINED_LIST = (
    "A list of hex in brackets was joined into one word. "
    "If its items are separate words, put one on each line; if not, give m."
)
_SEVERAL_CELLS = (
    "the row has several cells, and one could be a whole message; put a message on each line, "
    "or give m if they are one"
)


@dataclass(frozen=True)
class Batch:
    """For each entry, in order, why it could not be read, or None. A row has `length` bits."""

    length: int
    faults: list[str | None]
    # A number stays one, since a short line may stand for a long word.
    _packed: list[bytes | int | None]
    _erased: dict[int, bytes] = field(default_factory=dict)
    _soft: list[Reals | None] | None = None
    notes: tuple[str, ...] = ()

    def rows(self, part: slice) -> Received:
        """The readable entries within that slice of the entries."""
        size, mask = -(-self.length // 8), (1 << self.length) - 1
        packed = [
            row if isinstance(row, bytes) else (row & mask).to_bytes(size)
            for row in self._packed[part]
            if row is not None
        ]
        erased = soft = None
        if self._erased:
            read = [i for i in range(len(self.faults))[part] if self.faults[i] is None]
            if not self._erased.keys().isdisjoint(read):
                erased = self._unpacked([self._erased.get(i) or bytes(size) for i in read])
        if self._soft is not None:
            values = [row for row in self._soft[part] if row is not None]
            soft = np.array(values, np.float64).reshape(-1, self.length)
        return Received(self._unpacked(packed), erased, soft)

    def _unpacked(self, rows: list[bytes]) -> Bits:
        bits = np.unpackbits(np.frombuffer(b"".join(rows), np.uint8))
        padding = -self.length % 8
        return np.ascontiguousarray(bits.reshape(-1, self.length + padding)[:, padding:])

    @property
    def m(self) -> int:
        return self.length.bit_length() - 1


def read_batch(entries: list[Entry], m: int | None, read_as: ReadAs = "auto") -> Batch:
    if read_as == "decimal":
        length = word_length(m)
        numbers, faults = _each(
            entries, lambda row: fitted(whole_number(row, "word"), length, "word")
        )
        return Batch(length, faults, list(numbers))
    spellings, faults = _each(entries, spell if read_as == "auto" else lambda v: spell(v, read_as))
    given = m is not None
    try:
        m = _settle_m(entries, spellings, faults) if m is None else m
    except InputError:
        if read_as == "auto":
            unfit = [not (each and each.fits()) for each in spellings]
            _refuse_decimal(entries, unfit, None, given)
        raise
    packed: list[bytes | int | None] = [None] * len(entries)
    erased = {}
    for index, spelling in enumerate(spellings):
        if spelling:
            try:
                packed[index] = spelling.packed(m)
            except InputError as error:
                faults[index], spellings[index] = str(error), None
                continue
            if not spelling.may_be_hex and (unknown := spelling.erased()):
                erased[index] = unknown
    if read_as == "auto" and 2 * faults.count(None) < len(faults):
        _refuse_decimal(entries, list(map(bool, faults)), m, given)
    soft = [each.soft if each else None for each in spellings] if read_as == "soft" else None
    joined = not given and any(is_list_of_hex(entry.value) for entry in entries[:_JUDGED])
    return Batch(1 << m, faults, packed, erased, soft, (_JOINED_LIST,) * joined)


def read_messages(entries: list[Entry], length: int | None, read_as: ReadAs = "auto") -> Batch:
    if read_as not in ("auto", "bits"):
        message_length(length, read_as)
    messages, faults = _each(entries, lambda row: message_digits(row, length, read_as))
    if length is None and read_as == "auto":
        for index, entry in enumerate(entries):
            if messages[index] and has_cells(entry.value):
                messages[index], faults[index] = None, _SEVERAL_CELLS
    wanted = _commonest_length(entries, messages, faults) if length is None else length
    packed: list[bytes | int | None] = [None] * len(entries)
    for index, digits in enumerate(messages):
        if digits is not None and len(digits) == wanted:
            packed[index] = int(digits, 2)
        elif digits is not None:
            source = "most messages have" if length is None else "this code has dimension"
            faults[index] = (
                f"message has {len(digits)} bits, but {source} {wanted}; "
                f"give exactly {wanted}, leading zeros included"
            )
    return Batch(wanted, faults, packed)


def _each(
    entries: list[Entry], read: Callable[[object], T]
) -> tuple[list[T | None], list[str | None]]:
    """What each entry reads as, and why not where it does not."""
    faults = [entry.fault for entry in entries]
    values: list[T | None] = []
    for entry in entries:
        try:
            values.append(None if entry.fault else read(entry.value))
        except InputError as error:
            faults[len(values)] = str(error)
            values.append(None)
    return values, faults


def _settle_m(
    entries: list[Entry], spellings: list[Spelling | None], faults: list[str | None]
) -> int:
    """The m that most words' lengths settle. The others are then reported as invalid."""
    if not entries:
        raise InputError("there are no words to decode; give at least one")
    for index in compress(range(len(entries)), map(attrgetter("doubt"), entries)):
        if (spelling := spellings[index]) and spelling.may_be_hex:
            spelling.doubt = entries[index].doubt
    readable = [each for each in spellings if each and not each.doubt]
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
        if spellings[0] is None:
            raise InputError(faults[0])
        return spellings[0].only_m()
    except InputError as error:
        raise _nothing_to_read(entries[0], str(error), "word") from None


def _commonest_length(
    entries: list[Entry], messages: list[str | None], faults: list[str | None]
) -> int:
    if not entries:
        raise InputError("there are no messages to encode; give at least one")
    votes = Counter(len(digits) for digits in messages if digits)
    if not votes:
        raise _nothing_to_read(entries[0], faults[0] or "message is empty", "message")
    most = max(votes.values())
    leaders = sorted(length for length, count in votes.items() if count == most)
    if len(leaders) > 1:
        raise InputError(
            f"the messages have {listed(leaders[:9], 'and')} bits; give m, or send a batch for each"
        )
    return leaders[0]


def _nothing_to_read(first: Entry, fault: str, name: str) -> InputError:
    text = first.value if isinstance(first.value, str) else "["
    marks = DELIMITERS if BARE_ROW.fullmatch(text) else DELIMITERS + " "
    table = any(mark in text for mark in marks) and not any(map(text.count, "[({"))
    return InputError(
        f"no {name} can be read; on line {first.line}, {fault}"
        + f" (a table needs a header with a column named {name})" * table
    )


def _refuse_decimal(entries: list[Entry], unread: list[bool], m: int | None, given: bool) -> None:
    """Where most lines are decimal, the few that pass for hex would be decoded wrongly."""
    numbers = [
        (entry.line, text)
        for entry, failed in zip(entries, unread, strict=True)
        if failed
        and type(entry.value) in (str, int)
        and _DECIMAL.fullmatch(text := str(entry.value))
    ]
    if m is not None and given:  # a longer number is a word for another m
        numbers = [(line, text) for line, text in numbers if len(text) <= (1 << m) * 0.302 + 2]
    if 2 * len(numbers) <= len(entries):
        return
    # A short number may be hex that has lost its leading zeros.
    hex_digits = 4 if m is None else 1 << (m - 2)
    for line, text in numbers:
        if text[0] in "+-" or len(text) > hex_digits:
            raise InputError(
                f"{len(numbers)} of the {len(entries)} words, such as the one on line {line}, are "
                "decimal numbers that are neither hex nor bits; add read_as = decimal"
                + ", and m"
                * (not given)
            )
