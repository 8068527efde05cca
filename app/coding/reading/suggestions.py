"""A refusal keeps only those suggestions with which most of the input can be read."""

from collections.abc import Callable, Sequence
from typing import cast

from ..algebra.field import EVERY_M, MIN_M
from ..errors import InputError, Suggestion
from .row import Reading
from .shape import LONGEST_WORD, ReadAs, Wanted

Read = Callable[[Wanted], Sequence[Reading | None]]


def with_sound_suggestions(error: InputError, wanted: Wanted, read: Read) -> InputError:
    tried = (_tried(options, wanted, read) for options in error.suggestions)
    error.suggestions = tuple(filter(None, tried))
    return error


def _tried(options: Suggestion, wanted: Wanted, read: Read) -> Suggestion | None:
    noun, length, _, read_as = wanted
    read_as = cast(ReadAs, options.get("read_as", read_as))
    if isinstance(m := options.get("m"), int):
        if m not in EVERY_M:
            return None
        length = 1 << m if noun == "word" else m + 1
    elif "code" in options:
        length = int(str(options["code"]).split("-")[1])
    needs_m = read_as == "decimal" and length is None
    try:
        readings = read(Wanted(noun, LONGEST_WORD if needs_m else length, (), read_as))
    except InputError:
        return None
    if 2 * len(sizes := [each.bits_needed for each in readings if each]) <= len(readings):
        return None
    least = (max(sizes) - 1).bit_length() if noun == "word" else max(sizes) - 1
    if needs_m:  # the least that holds the numbers
        return _tried({**options, "m": max(MIN_M, least)}, wanted, read)
    return options
