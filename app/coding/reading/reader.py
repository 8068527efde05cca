"""Words and messages, one or many, however they were typed or printed."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..algebra.bits import Bits, Reals
from ..algebra.field import EVERY_M, MIN_M
from ..errors import InputError, LimitError, Note, Suggestion
from .dividing import Division, too_many_words
from .fitting import fitting, settled_length, taken
from .misses import mostly_decimal
from .notations import cells_of, compiled
from .passages import Document, from_array, from_text, from_value
from .readings import RUN, readings_of, with_readings
from .row import Reading, Row
from .shape import LONGEST_WORD, MAX_CHARACTERS, WORD_LENGTHS, ReadAs, Wanted
from .surprises import surprises

_SAMPLE = 64


class Symbols(NamedTuple):
    """`bits` has 0 where `erased` has 1, and 1 where `soft` is negative."""

    bits: Bits
    erased: Bits | None = None
    soft: Reals | None = None


class Batch(NamedTuple):
    """Each entry has a fault, or is `length` bits. The other lines of a file are `skipped`."""

    length: int
    entries: list[Row]
    faults: list[str | None]
    skipped: list[tuple[int, str]]
    notes: tuple[Note, ...]
    # A number stays one until it is asked for, since a short line may stand for a long word.
    content: list[Reading | None] | Bits

    def rows(self, part: slice = slice(None)) -> Symbols:
        """The readable entries within that slice of the entries."""
        if isinstance(self.content, np.ndarray):
            return Symbols(np.unpackbits(self.content[part], axis=1, count=self.length))
        readings = [each for each in self.content[part] if each]
        bits = _unpacked([each.number for each in readings], self.length)
        if readings and readings[0].soft is not None:
            return Symbols(bits, None, np.array([each.soft for each in readings]))
        erased = [each.erased for each in readings]
        return Symbols(bits, _unpacked(erased, self.length) if any(erased) else None)


def _packed(number: int, length: int) -> bytes:
    return ((number & ((1 << length) - 1)) << (-length % 8)).to_bytes((length + 7) // 8)


def _unpacked(numbers: list[int], length: int) -> Bits:
    packed = np.frombuffer(b"".join([_packed(number, length) for number in numbers]), np.uint8)
    return np.unpackbits(packed.reshape(-1, (length + 7) // 8), axis=1, count=length)


def read_one(value: object, wanted: Wanted) -> tuple[Symbols, tuple[Note, ...]]:
    """A string, a JSON array or the text of a file, which holds one word or message.

    >>> word, notes = read_one(" [1] 1 0 ? 1 0 0 1 1", Wanted("word"))
    >>> word.bits.tolist(), word.erased.tolist()
    ([1, 0, 0, 1, 0, 0, 1, 1], [0, 0, 1, 0, 0, 0, 0, 0])
    """
    _check(wanted)
    try:
        reading, notes = _one(value, wanted)
    except InputError as error:
        raise _with_sound_suggestions(error, wanted, lambda w: [_one(value, w)[0]]) from None
    length = wanted.length or reading.length
    erased = _row(reading.erased, length) if reading.erased and reading.soft is None else None
    return Symbols(_row(reading.number, length), erased, reading.soft), notes


def _row(number: int, length: int) -> Bits:
    return np.unpackbits(np.frombuffer(_packed(number, length), np.uint8), count=length)


def _check(wanted: Wanted) -> None:
    read_as, is_message = wanted.read_as, wanted.noun == "message"
    if is_message and read_as == "soft":
        raise InputError(
            "read_as = soft is for received words, and a message is bits; leave it out",
            suggestions=[{"read_as": None}],
        )
    if wanted.length is None and (
        read_as == "decimal" or (is_message and read_as in ("hex", "bytes"))
    ):
        raise InputError(f"m is missing; read_as = {read_as} needs it, as a number shows no length")


def _one(value: object, wanted: Wanted) -> tuple[Reading, tuple[Note, ...]]:
    row, notes = _only_row(value, wanted)
    if row.fault:
        raise row.fault
    reading = taken(row.readings, wanted)
    return reading, (*notes, *surprises(row, reading, wanted))


def _only_row(value: object, wanted: Wanted) -> tuple[Row, tuple[Note, ...]]:
    if type(value) is str and (len(value) > MAX_CHARACTERS or RUN.fullmatch(value)):
        return Row(1, value, value, True, None, readings_of(value, wanted)), ()
    try:
        division = Division(from_value(value, wanted), wanted, LONGEST_WORD, one=True)
    except LimitError:
        raise InputError(f"{wanted.noun} has too many lines or rows; send a batch") from None
    if not division.rows:
        others = ", but for comments, titles and commands at a prompt" * bool(cells_of(str(value)))
        raise InputError(f"{wanted.noun} is empty{others}; give its digits")
    return division.only_row(), tuple(division.notes.values())


def holds_one(text: str, wanted: Wanted, *, joins: bool) -> bool:
    """For a caller that takes one or many. Unless it `joins`, rows that are whole are several."""
    with suppress(InputError):
        if len(text) <= MAX_CHARACTERS:
            division = Division(from_value(text, wanted), wanted, LONGEST_WORD, one=True)
            if len(division.rows) > 1 and not joins and division.has_whole_rows():
                return False
            return len(division.rows) < 2 or bool(taken(division.only_row().readings, wanted))
    return False


def read_many(source: str | list[object], wanted: Wanted, most: int) -> Batch:
    r"""The text of a file, or the items of an array, as at most `most` rows of one length.

    >>> read_many("c3\nzz\n{0x5a}", Wanted("word"), 10).rows().bits.tolist()
    [[1, 1, 0, 0, 0, 0, 1, 1], [0, 1, 0, 1, 1, 0, 1, 0]]
    """

    def readings(wanted: Wanted) -> list[Reading | None]:
        batch = _many(document(wanted), wanted, most)
        return batch.content if isinstance(batch.content, list) else [Reading("hex", 0, 0)]

    def document(wanted: Wanted) -> Document:
        return from_text(source, wanted, most) if isinstance(source, str) else from_array(source)

    _check(wanted)
    if isinstance(source, list) and len(source) > most:
        raise too_many_words(most)
    try:
        return _many(document(wanted), wanted, most)
    except InputError as error:
        raise _with_sound_suggestions(error, wanted, readings) from None


def _many(document: Document, wanted: Wanted, most: int) -> Batch:
    rows = document.passages
    if not document.above and 1 < len(rows) <= most and (plain := _all_at_once(rows, wanted)):
        (length, packed), sample = plain, [with_readings(row, wanted) for row in rows[:_SAMPLE]]
        notes = _notes(sample, _each(sample, wanted._replace(length=length))[0], wanted)
        return Batch(length, rows, [None] * len(rows), document.skipped(rows), notes, packed)
    division = Division(document, wanted, most, one=False)
    rows = division.rows
    try:
        length = wanted.length or settled_length(rows, wanted)
    except InputError as error:
        unread = [not fitting(row.readings, wanted) for row in rows]
        raise mostly_decimal(rows, wanted, unread) or error from None
    readings, faults = _each(rows, wanted._replace(length=length))
    if 2 * faults.count(None) < len(rows) and (
        refusal := mostly_decimal(rows, wanted, list(map(bool, faults)), length)
    ):
        raise refusal
    if wanted.noun == "message" and not wanted.length:
        faults = [f and f.replace("this code has dimension", "most messages have") for f in faults]
    notes = (*division.notes.values(), *_notes(rows, readings, wanted))
    return Batch(length, rows, faults, document.skipped(rows), notes, readings)


def _each(rows: list[Row], wanted: Wanted) -> tuple[list[Reading | None], list[str | None]]:
    readings: list[Reading | None] = [None] * len(rows)
    faults = [str(row.fault) if row.fault else None for row in rows]
    for index, row in enumerate(rows):
        try:
            readings[index] = None if row.fault else taken(row.readings, wanted)
        except InputError as error:
            faults[index] = str(error)
    return readings, faults


def _notes(rows: list[Row], readings: list[Reading | None], wanted: Wanted) -> tuple[Note, ...]:
    """What would be said of most of the first rows, if each came alone."""
    read = [(row, each) for row, each in zip(rows[:_SAMPLE], readings, strict=False) if each]
    notes = [note for row, reading in read for note in surprises(row, reading, wanted)]
    counts = Counter(note.text for note in notes)
    return tuple({n.text: n for n in notes if 2 * counts[n.text] > len(read)}.values())


def _all_at_once(rows: list[Row], wanted: Wanted) -> tuple[int, Bits] | None:
    """The length and packed bits of plain runs of one width, where no row needs its own choice."""
    texts = [row.tokens for row in rows]
    if set(map(type, texts)) != {str} or len(set(map(len, texts))) > 1:  # type: ignore[arg-type]
        return None
    text = "".join(texts)  # type: ignore[arg-type]
    width, stated, read_as = len(text) // len(rows), wanted.length, wanted.read_as
    if not (text.isascii() and text.encode().isalnum()):
        return None
    characters = np.frombuffer(text.encode(), np.uint8).reshape(-1, width)
    binary = int(((characters | 1) == ord("1")).all(axis=1).sum())
    if read_as in ("auto", "bits") and binary == len(rows) and width == stated:
        return width, np.packbits(characters & 1, axis=1)
    is_hex = read_as == "hex" or (read_as == "auto" and (stated or 2 * binary < len(rows)))
    if (
        is_hex
        and wanted.noun == "word"
        and 4 * width in WORD_LENGTHS
        and stated in (None, 4 * width)
    ):
        with suppress(ValueError):
            return 4 * width, np.frombuffer(bytes.fromhex(text), np.uint8).reshape(len(rows), -1)
    return None


def _with_sound_suggestions(
    error: InputError, wanted: Wanted, read: Callable[[Wanted], Sequence[Reading | None]]
) -> InputError:
    """Keep the suggestions with which most rows can be read."""

    def tried(options: Suggestion) -> Iterator[Suggestion]:
        length, read_as = wanted.length, options.get("read_as", wanted.read_as)
        if isinstance(m := options.get("m"), int):
            if m not in EVERY_M:
                return
            length = 1 << m if wanted.noun == "word" else m + 1
        elif name := options.get("code"):
            length = int(str(name).split("-")[1])
        needs_m = read_as == "decimal" and length is None
        changed = Wanted(wanted.noun, LONGEST_WORD if needs_m else length, (), read_as)  # type: ignore[arg-type]
        with suppress(InputError):
            readings = read(changed)
            if 2 * len(found := list(filter(None, readings))) > len(readings):
                bits = max(each.bits_needed for each in found)
                m = max(MIN_M, (bits - 1).bit_length() if wanted.noun == "word" else bits - 1)
                yield {**options, "m": m} if needs_m else options

    error.suggestions = tuple(sound for options in error.suggestions for sound in tried(options))
    return error


def other_readings(value: object, length: int) -> dict[ReadAs, Bits]:
    """The other word that decimal digits, which were taken for hex, could be.

    >>> {name: bits.tolist() for name, bits in other_readings("85", 8).items()}
    {'decimal': [0, 1, 0, 1, 0, 1, 0, 1]}
    """
    plainly_hex = r"0[xXbB]|[0-9]++[a-fA-F]|[a-fA-F][0-9a-fA-F]++\s*+\Z"
    if type(value) is not str or compiled(plainly_hex).match(value):
        return {}
    if value.count("0") + value.count("1") >= length and not compiled("[2-9]").search(value):
        return {}
    wanted = Wanted("word", length)
    with suppress(InputError):
        row = _only_row(value, wanted)[0]
        if (
            row.readings
            and (first := taken(row.readings, wanted)).hint
            and "x" not in str(row.tokens).lower()
        ):
            wanted = wanted._replace(read_as=first.hint)
            other = taken(readings_of(row.tokens, wanted), wanted)
            if other.number != first.number:
                return {wanted.read_as: _row(other.number, length)}
    return {}
