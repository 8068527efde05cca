"""Second opinions: what a word would decode to if it were meant in another way.

Nothing here changes a result. It gives the notes of an answer, and the hint in a failure's reason.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...coding.algebra.bits import Bits, Indices
from ...coding.codes.layout import Ordering, named_layout
from ...coding.decoders.decoder import Decoder
from ...coding.decoders.received import Received
from ...coding.decoders.result import DecodeResult
from ...coding.errors import counted
from ...coding.reading.reader import other_readings
from ...coding.reading.shape import ReadAs
from ...formats.writing import write_word
from .word_fields import WordOptions

# Above this, only aimed errors bring a textbook word within t of a codeword in cyclic order.
MAX_M_CONFUSED = 7
_MAX_M_WRITTEN_OUT = 10
_LIKELIEST_FIRST: tuple[Ordering, ...] = ("lexicographic", "cyclic", "descending", "ascending")


class Reading(NamedTuple):
    """Options that the request could have given, and what each word then decodes to.

    A word that fails, or that cannot be read so, counts as having t + 1 `errors`.
    """

    read_as: ReadAs | None
    ordering: Ordering | None
    decoded: Bits
    errors: Indices
    codewords: Bits

    @property
    def options(self) -> str:
        given = {"read_as": self.read_as, "ordering": self.ordering}
        return " and ".join(f"{name} = {value}" for name, value in given.items() if value)


class SecondOpinions:
    """Each method takes a batch of words, with the value from which each was read."""

    def __init__(self, request: WordOptions, decoder: Decoder) -> None:
        self._request, self._decoder, self._code = request, decoder, decoder.code

    def reasons(self, failed: Received, values: Sequence[object]) -> list[str]:
        """Why each word failed, and the reading that fits it best, if one does."""
        if not values:
            return []
        reasons, t = self._decoder.reasons(failed), self._code.t
        orderings = [each for each in _LIKELIEST_FIRST if each != self._code.ordering]
        readings = [
            *(self._read(failed, None, ordering) for ordering in orderings),
            *self._as_numbers(values, [None, *self._unstated_orderings()], every_word=False),
        ]
        errors = np.array([reading.errors for reading in readings])
        hints = [
            f"; the word would decode with {reading.options}, which may be chance"
            for reading in readings
        ]
        best = zip(errors.argmin(axis=0).tolist(), errors.min(axis=0).tolist(), strict=True)
        return [r + hints[i] if e <= t else r for r, (i, e) in zip(reasons, best, strict=True)]

    def are_due(self, value: object, errors: int) -> bool:
        """A quick test that spares most single words the rest."""
        if self._request.read_as == "auto" and other_readings(value, self._code.length):
            return True
        return self._ordering_is_in_doubt(errors)

    def notes(self, words: Received, values: Sequence[object], result: DecodeResult) -> list[str]:
        """A note on the ordering and one on the numbers, where they are due; the likelier last."""
        least, orderings = int(self._errors(result).sum()), self._unstated_orderings()
        notes = []
        if self._ordering_is_in_doubt(int(np.max(result.errors)) if self._is_long else least):
            readings = [self._read(words, None, each) for each in orderings]
            if best := _best([each for each in readings if self._rivals(each, result, least)]):
                notes.append(self._note(best))
                least = min(least, int(best.errors.sum()))
        if least:
            best = _best(list(self._as_numbers(values, [None, *orderings], every_word=True)))
            if best and best.errors.sum() < least:
                notes.append(self._note(best))
        return notes

    def _ordering_is_in_doubt(self, errors: int) -> bool:
        if self._request.states_ordering:
            return False
        return errors > self._code.t if self._is_long else errors != 0

    @property
    def _is_long(self) -> bool:
        return self._is_textbook_code and self._code.m > MAX_M_CONFUSED

    @property
    def _is_textbook_code(self) -> bool:
        return self._request.is_first_order

    def _unstated_orderings(self) -> list[Ordering]:
        if self._request.states_ordering:
            return []
        if self._is_textbook_code:
            return ["lexicographic"]
        return [each for each in _LIKELIEST_FIRST if each != "cyclic"]

    def _rivals(self, reading: Reading, result: DecodeResult, errors: int) -> bool:
        if not self._is_textbook_code:
            return bool(reading.errors.sum() < errors)
        # More errors prove nothing: a textbook word with 3 can be 1 away from a cyclic codeword.
        within, before = reading.errors <= self._code.t, self._errors(result) <= self._code.t
        fits = within.all() or within.sum() > before.sum()  # a hopeless word must not hide the rest
        fits |= reading.errors.sum() <= errors and not self._is_long
        differs = (reading.codewords != result.codeword).any(axis=1) | np.logical_not(
            result.decoded
        )
        return bool(fits and (differs & reading.decoded).any())

    def _as_numbers(
        self, values: Sequence[object], orderings: list[Ordering | None], *, every_word: bool
    ) -> Iterator[Reading]:
        if self._request.read_as != "auto":
            return
        others = [other_readings(value, self._code.length) for value in values]
        for read_as in dict.fromkeys(name for each in others for name in each):
            readable = np.array([read_as in each for each in others])
            if every_word and not readable.all():
                continue
            blank = np.zeros(self._code.length, np.uint8)
            words = Received(np.array([each.get(read_as, blank) for each in others]))
            words = words.erasing(getattr(self._request, "erasures", None))
            for ordering in orderings:
                reading = self._read(words, read_as, ordering)
                reading.errors[~readable] = self._code.t + 1
                yield reading

    def _read(self, words: Received, read_as: ReadAs | None, ordering: Ordering | None) -> Reading:
        decoder = self._decoder
        if ordering is not None:
            decoder = decoder.facing(named_layout(self._code.field, ordering))
        result = decoder.hasty().decode_received(words)
        return Reading(read_as, ordering, result.decoded, self._errors(result), result.codeword)

    def _errors(self, result: DecodeResult) -> Indices:
        return np.where(result.decoded, result.errors, self._code.t + 1)

    def _note(self, reading: Reading) -> str:
        options, is_one = reading.options, len(reading.errors) == 1
        subject = "the word was" if is_one else "the words were"
        if reading.read_as is not None:
            start = f"No read_as was given, so {subject} read as hex. As {reading.read_as}"
        else:
            start = f"No ordering was given, so {subject} read in cyclic order. In "
            is_textbook = reading.ordering == "lexicographic"
            start += f"{'textbook' if is_textbook else reading.ordering} order"
            if self._is_textbook_code and self._request.encoding is None:
                options = f"convention = textbook, or {options}"
        errors = counted(int(reading.errors[reading.decoded].sum()), "error")
        if not is_one:
            count = len(reading.errors)
            found = f"{reading.decoded.sum()} of {count} sampled words decode, with {errors} in all"
        elif self._code.m > _MAX_M_WRITTEN_OUT:
            found = f"it decodes with {errors}"
        else:
            found = (
                f"this is {write_word(reading.codewords[0], self._request.write_as)}, with {errors}"
            )
        return f"{start} {found}; if that is meant, add {options}."


def _best(readings: list[Reading]) -> Reading | None:
    decoding = [reading for reading in readings if reading.decoded.any()]
    return min(decoding, key=lambda reading: int(reading.errors.sum()), default=None)


def signs_note(method: str, is_first_order: bool) -> str:
    way_out = "; method = hadamard uses their sizes too" * is_first_order
    return f"The method {method} uses only the signs of soft values{way_out}."
