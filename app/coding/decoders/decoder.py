"""What all decoders share: a word or a batch in, in any layout and with erasures; a result out."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from copy import copy
from functools import partial
from itertools import islice
from operator import itemgetter
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.bits import Bits, Indices, Reals, as_numbers, chunks
from ..codes.code import Code
from ..codes.layout import Encoding, Layout, named_layout
from ..errors import InputError, whole_number
from ..pdsets.pdset import PDSet
from .erasures import count_errors, decode_fillings, why_no_filling
from .received import Received, from_soft, from_words
from .result import DecodeResult, PerWord, Stops, TraceStep

_SOFT_COST = 4  # the bytes of a soft value in the working arrays, where a bit takes one


class Decoder(ABC):
    """Holds a code, and corrects every pattern of up to `guarantee` errors.

    A subclass supplies `_stops` and `_reasons`, and `_steps` if it has a trace. It sees words in
    one fixed `order`, by default with the element x at position x, whatever the user's layout.
    """

    takes_soft_values: ClassVar[bool] = False
    pdset: PDSet | None = None
    # The most trials that one word can really run, or 0 where something cuts them short.
    worst_trials = 0
    step_bytes = 512  # what one step of a trace costs a page, in bytes or in work

    def __init__(self, code: Code, guarantee: int, order: Layout | None = None) -> None:
        self.code = code
        self.guarantee = guarantee
        self._order = order or named_layout(code.field, "lexicographic")
        self.faces: dict[tuple[str, str], Self] = {}
        # The worst case, in bits handled, for callers that cut long work into even steps.
        self.work_per_word = max(code.length, 128)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}, guarantee {self.guarantee}, for {repr(self.code)[1:-1]}>"

    @property
    def nbytes(self) -> int:
        """Roughly the memory that this decoder and its code hold."""
        return self.code.nbytes

    @property
    def is_quick(self) -> bool:
        """Whether its slowest word takes a few milliseconds at most."""
        return self.code.rho == 1

    def hasty(self) -> Self:
        """A decoder for second opinions, which may give up sooner beyond its guarantee."""
        return self

    def facing(self, layout: Layout) -> Self:
        """This decoder, with its tables, for words and messages in another layout."""
        names = layout.ordering, layout.encoding
        if "generator" in names:  # users' matrices have no end, so none is kept
            return self._facing(self.code.laid_out(layout))
        if names not in self.faces:
            self.faces[names] = self._facing(self.code.laid_out(layout))
        return self.faces[names]

    def _facing(self, code: Code) -> Self:
        other = copy(self)
        other.code = code
        other.pdset = self.pdset and self.pdset.on(code)
        other.faces = {}  # shared, it would make a cycle that outlives the cache entry
        return other

    def decode(
        self,
        words: ArrayLike | None = None,
        *,
        soft: ArrayLike | None = None,
        erasures: ArrayLike | None = None,
        encoding: Encoding | None = None,
    ) -> DecodeResult:
        """Decode one word or a batch: bits, strings of hex or bits, or real `soft` values."""
        length = self.code.length
        if soft is None or words is not None or erasures is not None:
            return self.decode_received(self._receive(words, soft, erasures), encoding)
        values = as_numbers("soft", soft, length)
        if values.ndim == 1:
            return self.decode_received(from_soft(values, length), encoding)
        # Values are large, so each chunk is checked on its turn, and leaves main memory only once.
        parts = chunks(len(values), _SOFT_COST * length)
        rows = (from_soft(values[part], length, part.start) for part in parts)
        return self._result(encoding, *self._settle_all(len(values), rows))

    def decode_received(self, received: Received, encoding: Encoding | None = None) -> DecodeResult:
        code, (bits, erased, soft) = self.code, received
        if bits.ndim == 2:
            parts = chunks(len(bits), code.length * (1 if soft is None else _SOFT_COST))
            rows = (received.each(itemgetter(part)) for part in parts)
            trial, codeword, errors, filled_with, heard = self._settle_all(len(bits), rows)
        elif erased is None and soft is None:
            trial, codeword, errors = self._stop(code.layout.carry(bits, self._order))
            codeword, filled_with, heard = self._order.carry(codeword, code.layout), 0, bits.copy()
            if trial < 0:
                codeword, errors = bits.copy(), -1
        else:
            settled = self._settle_all(1, [received.each(np.atleast_2d)])
            trial, codeword, errors, filled_with, heard = (each[0] for each in settled)
            trial, errors, filled_with = int(trial), int(errors), int(filled_with)
            heard = np.unpackbits(heard)
        return self._result(encoding, trial, codeword, errors, filled_with, heard)

    def trace(
        self,
        word: ArrayLike | None = None,
        *,
        soft: ArrayLike | None = None,
        erasures: ArrayLike | None = None,
        offset: int = 0,
    ) -> Iterator[Any]:
        """The decoder's steps for one word, lazily and in order, leaving out the first `offset`."""
        received = self._receive(word, soft, erasures)
        if received.bits.ndim != 1:
            raise InputError(f"word has shape {received.bits.shape}; trace one word at a time")
        return self.trace_received(received, whole_number("offset", offset, 0, 1 << 62))[1]

    def trace_received(self, received: Received, offset: int) -> tuple[int, Iterator[TraceStep]]:
        """The length of the whole trace, and its steps from `offset` on."""
        bits, erased, soft = received
        if erased is not None:
            bits = bits | erased * self.decode_received(received).filled_with
        total, steps = self._steps(Received(bits.copy(), None, soft), offset)
        return total, islice(steps, max(0, total - offset))

    def reasons(self, failed: Received) -> list[str]:
        """Why each word of this batch, all of which failed, did."""
        bits, erased, soft = failed.each(lambda rows: self.code.layout.carry(rows, self._order))
        if soft is not None and self.takes_soft_values:
            return self._soft_reasons(soft)
        unknown = np.zeros(len(bits), int) if erased is None else erased.sum(axis=1)
        whole = iter(self._reasons(bits[unknown == 0]) if not unknown.all() else ())
        return [why_no_filling(f, self.code.t) if f else next(whole) for f in unknown.tolist()]

    def _receive(
        self, words: ArrayLike | None, soft: ArrayLike | None, erasures: ArrayLike | None
    ) -> Received:
        if words is not None and soft is None:
            received = from_words(words, self.code.length)
            return received if erasures is None else received.erasing(erasures)
        if soft is not None and words is None:
            return from_soft(soft, self.code.length).erasing(erasures)
        raise InputError("give either words or soft, with the real values that stand for them")

    def _result(self, encoding: Encoding | None, *settled: Any) -> DecodeResult:
        trial, codeword, errors, filled_with, heard = settled
        message = self.code.messages(codeword, self.code.checked_encoding(encoding))
        counts = self._count(trial)
        return DecodeResult(trial >= 0, codeword, message, errors, *counts, filled_with, heard)

    def _settle_all(self, count: int, batches: Iterable[Received]) -> Any:
        """For each word: its trial, codeword, errors, filling and received bits, packed."""
        layout, length = self.code.layout, self.code.length
        trial, errors, filled_with = np.empty((3, count), np.intp)
        codeword, heard = (
            np.empty((count, length), np.uint8),
            np.empty((count, length // 8), np.uint8),
        )
        inward, part = partial(layout.carry, to=self._order), slice(0, 0)
        for rows in batches:
            part = slice(part.stop, part.stop + len(rows.bits))
            stops, filled_with[part] = self._settle(rows.each(inward))
            trial[part], errors[part] = stops.trial, stops.errors
            codeword[part] = self._order.carry(stops.codeword, layout)
            if len(failed := np.flatnonzero(stops.trial < 0)):
                codeword[part][failed], errors[part][failed] = rows.bits[failed], -1
            known = rows.bits if rows.erased is None else rows.bits | codeword[part] & rows.erased
            heard[part] = np.packbits(known).reshape(len(known), -1)
        return trial, codeword, errors, filled_with, heard

    def _settle(self, rows: Received) -> tuple[Stops, Indices | int]:
        if rows.soft is not None and self.takes_soft_values:
            trial, codeword = self._soft_stops(rows.soft)
            return Stops(trial, codeword, count_errors(codeword, rows.bits, rows.erased)), 0
        if rows.erased is None:
            return self._stops(rows.bits), 0
        return decode_fillings(self._stops, rows.bits, rows.erased, self.code.t)

    @abstractmethod
    def _stops(self, words: Bits) -> Stops:
        """Decode a batch."""

    @abstractmethod
    def _reasons(self, words: Bits) -> list[str]:
        """Why each of these words, which failed, did."""

    def _stop(self, word: Bits) -> tuple[int, Bits, int]:
        return first_stop(self._stops(word[None]))

    def _count(self, trial: PerWord) -> tuple[PerWord, PerWord, PerWord]:
        """`sigma`, `shift` and `trials` for a stop at this trial."""
        return 0 * trial - 1, 0 * trial - 1, 0 * trial

    def _steps(self, received: Received, offset: int) -> tuple[int, Iterator[TraceStep]]:
        """As `trace_received`, for a word with no erasures, in the user's own positions."""
        raise InputError("this method has no trace; leave trace out")

    def _soft_stops(self, values: Reals) -> tuple[Indices, Bits]:
        """For a decoder that `takes_soft_values`: 0 or -1 for each word, and its codeword."""
        raise NotImplementedError

    def _soft_reasons(self, values: Reals) -> list[str]:
        raise NotImplementedError


def first_stop(stops: Stops) -> tuple[int, Bits, int]:
    return int(stops.trial[0]), stops.codeword[0], int(stops.errors[0])
