"""The one rule for "did you mean". Nothing here changes a result.

A note is due when the request left something unstated, another choice for it fits too, and that
choice gives another codeword or message.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import groupby
from math import log
from typing import Any, NamedTuple

import numpy as np

from ...cache.recipe import Recipe
from ...coding.algebra.bits import Bits, Indices, chunks
from ...coding.algebra.text import bit_text
from ...coding.codes.code import LinearCode
from ...coding.codes.layout import Layout
from ...coding.decoders.decoder import Decoder
from ...coding.decoders.methods import method_that_reaches_t, serves
from ...coding.decoders.permutation import PermutationDecoder
from ...coding.decoders.received import Received
from ...coding.decoders.result import DecodeResult
from ...coding.errors import InputError, Note, Suggestion, counted, listed
from ...formats.writing import WriteAs, write_word
from .choice import Selection
from .method_choice import MethodChoice
from .outcomes import Explanation
from .rivals import (
    DOUBTS,
    MAX_M_CONFUSED,
    Case,
    Doubt,
    Fit,
    Rival,
    any_ordering,
    log_chance,
    numbers,
)
from .word_fields import WordOptions

_CHANCE = 1 / 8  # a fit that random words would show more often than this is no evidence
_HASTY_TRIALS = 1 << 12
_LONGEST_WRITTEN_OUT = 1 << 10


class Opinion(NamedTuple):
    """What each word decodes to under a rival. One that does not has t + 1 `errors`."""

    rival: Rival
    decoded: Bits
    errors: Indices
    codewords: Bits


class SecondOpinions:
    """Each method takes a batch of words, with the value from which each was read."""

    def __init__(self, request: WordOptions, decoder: Decoder) -> None:
        self._request, self._decoder, self._code = request, decoder, decoder.code

    def notes(self, words: Received, values: Sequence[object], result: DecodeResult) -> list[Note]:
        """One for each doubt that has rivals that fit. A single word may come as it is."""
        worst = result.errors if result.decoded is True else self._errors(result).max()
        case = Case(self._request, self._code, values, int(worst))
        doubts = [(doubt, rivals) for doubt in DOUBTS if (rivals := list(doubt.rivals(case)))]
        if not doubts:
            return []
        words, errors = words.each(np.atleast_2d), np.atleast_1d(self._errors(result))
        codewords, decoded = np.atleast_2d(result.codeword), np.atleast_1d(result.decoded)
        ours = Opinion(Rival({}, "", Fit.WITHIN_T), decoded, errors, codewords)
        notes, least = [], int(errors.sum())
        for doubt, rivals in doubts:
            fitting = [
                (opinion, messages)
                for opinion in self._opinions(rivals, words, ours)
                if self._fits(opinion, ours, least, len(rivals), words)
                and (messages := self._other_messages(opinion, ours, result.message)) is not None
            ]
            if fitting:
                fitting.sort(key=lambda each: each[0].errors.sum())
                notes.append(
                    self._note(doubt, [each for each, _ in fitting], fitting[0][1], values)
                )
                least = min(least, int(fitting[0][0].errors.sum()))
        return notes

    def explain(self, failed: Received, values: Sequence[object]) -> list[Explanation]:
        """Why each word failed, and the other choice that fits it best, if one does."""
        if not values:
            return []
        t, (advice, ways_on) = self._code.t, self._way_to_t()
        explanations = [
            Explanation(reason + advice, distance, ways_on)
            for reason, distance in self._decoder.failures(failed)
        ]
        case = Case(self._request, self._code, values, t + 1)
        rivals, best = [*any_ordering(case), *numbers(case)], np.full(len(values), t + 1)
        hints: dict[int, Rival] = {}
        for rival, _, errors, _ in self._opinions(rivals, failed):
            for row in np.flatnonzero(errors < best).tolist():
                chance = self._log_chance(int(errors[row]), _erased(failed, row))
                if rival.fit is Fit.WITHIN_T or chance <= log(_CHANCE / len(rivals)):
                    best[row], hints[row] = errors[row], rival
        for row, rival in hints.items():
            reason, distance, _ = explanations[row]
            reason += f"; the word would decode with {_in_words(rival.options)}"
            explanations[row] = Explanation(reason, distance, (rival.options, *ways_on))
        return explanations

    def _way_to_t(self) -> tuple[str, tuple[Suggestion, ...]]:
        t = self._code.t
        # For R(1,m), the reason already says how far the nearest codeword is.
        if self._decoder.guarantee >= t or self._code.rho == 1:
            return "", ()
        if method := method_that_reaches_t(self._code):
            return f"; method = {method} corrects all t = {t}", (self._request.with_method(method),)
        return f"; no method here is proved to correct all t = {t} for a code of this size", ()

    def _opinions(
        self, rivals: list[Rival], words: Received, ours: Opinion | None = None
    ) -> Iterator[Opinion]:
        """Rivals differ only in the order of the bits, so one decoder takes several at once."""
        decoder, layout, count = self._decoder, self._code.layout, len(words.bits)
        if ours is not None and rivals[0].message_at is not None:
            yield from (ours._replace(rival=rival) for rival in rivals)
            return
        if isinstance(decoder, PermutationDecoder):
            enough = max(_HASTY_TRIALS // len(decoder.pdset), decoder.guarantee + 1)
            decoder = decoder.giving_up_after(max(2, enough * 4 // max(4, len(rivals))))
        # Words that are read again have no soft values or erasures of their own to share a batch.
        runs = (list(run) for _, run in groupby(rivals, lambda rival: rival.words is None))
        for group in (run[part] for run in runs for part in chunks(len(run), words.bits.size)):
            carried = [
                (r.words or words).each(partial((r.layout or layout).carry, to=layout))
                for r in group
            ]
            stacked: list[Any] = [
                None if a[0] is None else np.concatenate(a) for a in zip(*carried, strict=True)
            ]
            result = decoder.decode_received(Received(*stacked))
            all_errors = self._errors(result)
            for index, rival in enumerate(group):
                part = slice(index * count, (index + 1) * count)
                decoded, errors = result.decoded[part], all_errors[part]
                if rival.readable is not None:
                    decoded, errors[~rival.readable] = decoded & rival.readable, self._code.t + 1
                codewords = layout.carry(result.codeword[part], rival.layout or layout)
                yield Opinion(rival, decoded, errors, codewords)

    def _errors(self, result: DecodeResult) -> Indices:
        return np.where(result.decoded, result.errors, self._code.t + 1)

    def _fits(self, other: Opinion, ours: Opinion, least: int, among: int, words: Received) -> bool:
        """`least` is the fewest errors of any choice so far, and `among` the number of rivals."""
        fit, errors, t = other.rival.fit, int(other.errors.sum()), self._code.t
        if not other.decoded.any() or not np.all(
            other.rival.readable is None or other.rival.readable
        ):
            return False
        if fit is Fit.WITHIN_T:
            # More errors prove nothing: a textbook word with 3 can be 1 from a cyclic codeword.
            within = other.errors <= t
            # And a hopeless word must not hide the rest.
            if within.all() or within.sum() > (ours.errors <= t).sum():
                return True
            return errors <= least and self._code.length <= 1 << MAX_M_CONFUSED
        if fit is Fit.BEYOND_CHANCE and errors < least:
            rows = np.flatnonzero(other.decoded).tolist()
            chance = sum(self._log_chance(int(other.errors[i]), _erased(words, i)) for i in rows)
            return chance <= log(_CHANCE / among)
        return errors <= least - (fit is not Fit.AS_WELL)

    def _log_chance(self, errors: int, erased: int) -> float:
        return log_chance(self._code.length - erased, self._code.dimension, errors)

    def _other_messages(self, other: Opinion, ours: Opinion, messages: Bits) -> Bits | None:
        """The messages under the rival, if it is accepted and gives another codeword or message."""
        if other.rival.message_at is not None:
            theirs = other.codewords.take(other.rival.message_at, axis=1)
        else:
            try:
                code = _code_of(
                    *self._request.merged(other.rival.options).select(self._code.length)[:2]
                )
            except InputError:
                return None
            theirs = code.messages(other.codewords, code.encoding)
        differs = (other.codewords != ours.codewords).any(axis=1) | (theirs != messages).any(axis=1)
        return theirs if (other.decoded & (differs | ~ours.decoded)).any() else None

    def _note(
        self, doubt: Doubt, fitting: list[Opinion], messages: Bits, values: Sequence[object]
    ) -> Note:
        (rival, decoded, errors, codewords), *others = fitting
        words = "the word was" if len(errors) == 1 else "the words were"
        wrong = counted(int(errors[decoded].sum()), "error")
        message = f"the message {bit_text(messages[decoded.argmax()])}"
        if len(errors) > 1:
            found = f"{decoded.sum()} of {len(errors)} sampled words decode, the first to {message}"
            found += f", with {wrong} in all"
        elif rival.message_at is not None:
            found = f"the same codeword has {message}"
        elif self._code.length > _LONGEST_WRITTEN_OUT:
            found = f"it decodes with {wrong} and {message}"
        else:
            forms = self._request.written_as, self._form_of(values[0])
            written, as_typed = (write_word(codewords[0], form) for form in forms)
            written += f", or {as_typed} in your form" * (as_typed != written)
            found = f"this is {written}, with {wrong} and {message}"
        if others:
            found += f". It fits {listed((each.rival.name for each in others), 'and')} too"
        text = (
            f"No {doubt.option} was given, so {doubt.taken.format(words=words, code=self._code)}. "
            f"{rival.name[0].upper()}{rival.name[1:]} {found}; if that is meant, "
            f"{_advice(rival.options)}."
        )
        return Note(text, tuple(each.rival.options for each in fitting))

    def _form_of(self, value: object) -> WriteAs:
        """The form in which a word was typed, as near as we can write it."""
        request = self._request
        if request.read_as in ("hex", "bits", "decimal"):
            return request.read_as
        is_text = isinstance(value, str) and sum(map(value.count, "01?")) < self._code.length
        return request.usual_form if is_text else "bits"


@lru_cache(maxsize=64)
def _code_of(recipe: Recipe, layout: Layout) -> LinearCode:
    """It only reads messages, for which it builds no large table."""
    return Selection(recipe, layout).code()


def _erased(words: Received, row: int) -> int:
    return 0 if words.erased is None else int(words.erased[row].sum())


def _in_words(options: Suggestion) -> str:
    phrases = [
        f"no {name}"
        if value is None
        else f"{name} = {','.join(map(str, value)) if isinstance(value, list) else value}"
        for name, value in options.items()
    ]
    either = ", or ordering = lexicographic" * (options == {"convention": "textbook"})
    return listed(phrases, "and") + either


def _advice(options: Suggestion) -> str:
    size = f"with m = {options['m']}, " if "m" in options else ""
    return f"{size}add {_in_words({k: v for k, v in options.items() if k != 'm'})}"


def signs_note(request: MethodChoice, method: str, code: LinearCode) -> Note:
    text = f"The method {method} uses only the signs of soft values"
    for better in ("hadamard", "nearest"):
        if serves(better, code):
            advice = f"; method = {better} uses their sizes too."
            return Note(text + advice, (request.with_method(better),))
    return Note(text + ".")
