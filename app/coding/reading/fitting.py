"""Which of a row's readings is taken, and which length a batch settles on.

One fits: it is taken. Several fit, or none: the row is refused, by its nearest miss.
"""

from collections import Counter

from ..errors import InputError, listed
from .misses import ambiguous, miss, nothing_to_read
from .readings import Readings
from .row import Reading, Row
from .shape import WORD_LENGTHS, Wanted


def fitting(readings: Readings, wanted: Wanted) -> list[Reading]:
    """Those that are a whole row: of the stated length, or else of any that chooses a code."""
    return [each for each in readings if _fits(each, wanted, is_alone=len(readings) == 1)]


def _fits(reading: Reading, wanted: Wanted, *, is_alone: bool) -> bool:
    form, length = reading.form, wanted.length
    if form == "polynomial":
        return reading.number.bit_length() <= len(wanted.powers)
    if wanted.noun == "message" and form != "bits":  # a number, and only if read_as says so
        return wanted.read_as != "auto" and reading.bits_needed <= (length or 0)
    if length is None:
        return reading.length in WORD_LENGTHS or wanted.noun == "message"
    if form == "decimal":
        return reading.bits_needed <= length
    if form == "hex" and length not in WORD_LENGTHS:
        # Such a code's words are written as bits, so what may be bits is never taken for hex.
        return is_alone and reading.length == length + -length % 4 and not reading.number >> length
    return reading.length == length


def taken(readings: Readings, wanted: Wanted) -> Reading:
    """The one reading that fits."""
    fits = fitting(readings, wanted)
    if not fits or (wanted.length is None and fits[0].doubt):
        raise miss(readings, wanted)
    if len(fits) > 1 and wanted.length is None:
        raise ambiguous(fits)
    reading = _placed(fits[0].number, wanted) if fits[0].form == "polynomial" else fits[0]
    if wanted.noun == "message" and reading.erased:
        place = reading.length - reading.erased.bit_length()
        raise InputError(f"message[{place}] is unknown; only a word to decode holds ?")
    return reading


def _placed(terms: int, wanted: Wanted) -> Reading:
    """A position that no power names, such as a parity bit, is unknown."""
    length = wanted.length or 0
    bits = [1 << (length - 1 - position) for position in wanted.powers]
    number = sum(bit for power, bit in enumerate(bits) if terms >> power & 1)
    return Reading("polynomial", length, number, (1 << length) - 1 - sum(bits))


def settled_length(rows: list[Row], wanted: Wanted) -> int:
    """The length that most rows can only have. The others are then invalid."""
    noun = wanted.noun
    if not rows:
        raise InputError(f"there are no {noun}s; give at least one")
    votes: Counter[int] = Counter()
    undecided: dict[int, list[list[Reading]]] = {}
    for row in rows:
        fits = fitting(row.readings, wanted)
        if len(fits) > 1:
            undecided.setdefault(fits[0].length, []).append(fits)
        elif fits and not fits[0].doubt:
            votes[fits[0].length] += 1
    most = max(votes.values(), default=0)
    leaders = [length for length, count in votes.items() if count == most]
    for length, alike in undecided.items():
        # One slip in a file of bits must not turn all its words into hex for a larger m.
        if len(alike) >= votes.total() and leaders != [length]:
            raise ambiguous(alike[0])
    if len(leaders) == 1:
        return leaders[0]
    if leaders and noun == "message":
        sizes, choices = f"{listed(sorted(leaders)[:9], 'and')} bits", [n - 1 for n in leaders]
    elif leaders:
        choices = [WORD_LENGTHS[length] for length in leaders]
        sizes = f"the lengths of {listed((f'm = {m}' for m in choices), 'and')}"
    else:
        raise nothing_to_read(rows[0], rows[0].fault or miss(rows[0].readings, wanted), noun)
    raise InputError(
        f"the {noun}s have {sizes}; give m, or send a batch for each",
        suggestions=[{"m": m} for m in choices[:3]],
    )
