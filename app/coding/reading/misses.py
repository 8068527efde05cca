"""Refusals of rows that are bits in some way, but not of the length that is wanted.

Their suggestions are only candidates: the reader keeps those with which the input can be read.
"""

from ..algebra.field import MAX_M, MIN_M
from ..errors import InputError, counted
from .notations import DELIMITERS
from .readings import Readings
from .row import Reading, Row
from .shape import LONGEST_SHORT_CODE, WORD_LENGTHS, Wanted
from .strays import hinted

_NAMED_CODES = {
    7: ["hamming-7-4"],
    15: ["hamming-15-11", "bch-15-7", "bch-15-5"],
    23: ["golay-23-12"],
    24: ["golay-24-12"],
}


def miss(readings: Readings, wanted: Wanted) -> InputError:
    """Why the likeliest reading does not fit."""
    reading, noun, length = readings[0], wanted.noun, wanted.length
    if reading.doubt:
        return reading.doubt
    if reading.form == "polynomial":
        cause = "the positions of this code are not powers of x; write it as bits"
        if wanted.powers:
            cause = f"this code's powers end at x^{len(wanted.powers) - 1}"
        degree = reading.number.bit_length() - 1
        return InputError(f"{noun} is a polynomial of degree {degree}, but {cause}")
    if reading.form == "decimal" or (noun == "message" and wanted.read_as in ("hex", "bytes")):
        return _too_large(reading, wanted)
    if noun == "word":
        return _wrong_length(readings, wanted)
    if bits := next((each.length for each in readings if each.form == "bits"), 0):
        return InputError(
            f"message has {counted(bits, 'bit')}, but this code has dimension {length}; "
            f"give exactly {length}, leading zeros included",
            suggestions=[wanted.stating(bits)],
        )
    return InputError(
        "message is not a string of bits; use only 0 and 1, or give m with read_as = hex, decimal "
        "or bytes",
        suggestions=[{"read_as": each} for each in (reading.form, reading.hint) if each and length],
    )


def _too_large(reading: Reading, wanted: Wanted) -> InputError:
    needed = reading.bits_needed
    shown = f"the number {reading.number}" if needed <= 128 else "a number"
    return InputError(
        f"{wanted.noun} is {shown}, which needs {needed} bits, but only {wanted.length} fit"
    )


def _wrong_length(readings: Readings, wanted: Wanted) -> InputError:
    reading, stated = readings[0], wanted.length
    has, form = reading.length, reading.form
    length = stated or min(WORD_LENGTHS, key=lambda each: (abs(each - has), -each))
    digits = -(-length // 4)
    if form == "hex" and has == 4 * digits:
        return _too_large(reading, wanted)
    if form == "hex" and has == 4 * length and (strays := f"{reading.number:x}".lstrip("01")):
        return hinted(
            f"word has the length of {length} bits, but holds {strays[0]!r}; "
            f"use only 0 and 1, or give {counted(digits, 'hex digit')}",
            reading.hint,
        )
    unit = {"hex": (4, "hex digit"), "bytes": (8, "byte"), "soft": (1, "soft value")}
    size, name = unit.get(form, (1, "bit"))
    needs = str(length) if form == "soft" else f"{counted(digits, 'hex digit')} or {length} bits"
    cause = f"but this code needs {needs}"
    if not stated:
        m = WORD_LENGTHS[length]
        cause = f"which fits no m from {MIN_M} to {MAX_M} (the nearest, m = {m}, needs {needs})"
    advice, options = _advice(reading, length, is_stated=bool(stated))
    # A run of bits is hardly a decimal number, unless it is far too short or bin() printed it.
    is_tiny = has < 7 and stated in WORD_LENGTHS
    hint = readings[-1].hint if form != "bits" or is_tiny else None
    if readings[-1].length == 4 * has + 8 and has < length:
        advice, hint = [*advice, f"a 0b prefix counts only before exactly {length} bits"], "decimal"
    return hinted(
        "; ".join([f"word has {counted(has // size, name)}, {cause}", *advice]), hint, *options
    )


def _advice(
    reading: Reading, length: int, *, is_stated: bool
) -> tuple[list[str], list[dict[str, object]]]:
    has, is_bits = reading.length, reading.form in ("bits", "soft")
    is_golay = has == 24 and reading.hint != "bytes"  # which is often written in hex
    advice: list[str] = []
    options: list[dict[str, object]] = []
    if reading.form == "bytes" and length % 8:
        return ["bytes do not show where the padding is, so give hex or bits"], []
    if is_bits and has == length - 1 and length in WORD_LENGTHS:
        advice.append(
            "it lacks its parity bit, so write ? in that place: first in the cyclic ordering, "
            "and last in ascending and descending"
        )
    if is_bits and has == length + 1 and not reading.number >> length:
        advice.append("if pandas wrote it, remove the first 0, which is a header")
    if has in WORD_LENGTHS and length in WORD_LENGTHS:
        advice.append(f"it is a whole word for m = {WORD_LENGTHS[has]}")
        options.append({"m": WORD_LENGTHS[has]})
    elif not is_stated and has <= LONGEST_SHORT_CODE and (is_bits or is_golay):
        advice.append(
            f"choose a code of length {has} with code, generator, parity_check or "
            "generator_polynomial"
        )
        options += [{"code": name} for name in _NAMED_CODES.get(has, ())]
    if has > length:
        advice.append("check that two words have not run together")
    elif not is_bits:
        advice.append("check for dropped leading zeros, as when a word is stored as a number")
    elif not advice:
        advice.append("check that none was lost, leading zeros included")
    return advice, options


def ambiguous(fits: list[Reading]) -> InputError:
    first, second = (WORD_LENGTHS[each.length] for each in fits)
    text = "word could be a list of bits or of bytes; give m, or read_as"
    if fits[0].form == "bits":
        text = (
            f"word is ambiguous: {fits[0].length} characters, all 0 or 1, are bits for "
            f"m = {first} or hex for m = {second}; give m, or start the word with 0b or 0x"
        )
    return InputError(text, suggestions=[{"m": m} for m in sorted((first, second))])


def nothing_to_read(first: Row, error: InputError, noun: str) -> InputError:
    text = first.value if isinstance(first.value, str) else "["
    marks = DELIMITERS + " " * bool(text.strip("+-.0123456789eE "))
    is_table = any(mark in text for mark in marks) and not any(mark in text for mark in "[({")
    return InputError(
        f"no {noun} can be read; on line {first.line}, {error}"
        + f" (a table needs a header with a column named {noun})" * is_table,
        suggestions=error.suggestions,
    )
