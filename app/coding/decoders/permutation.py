"""The permutation decoder. It stops where `algorithm_ii` would, in bounded time."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.bits import Bits, as_bits
from ..codes.code import Code
from ..codes.reed_muller import ReedMullerCode
from ..errors import InputError, whole_number
from ..pdsets.pdset import PDSet, PDSetKind, make_pdset
from . import transform
from .algorithm import Step, algorithm_ii
from .decoder import Decoder, PerWord, Stops, first_stop
from .trials import BatchOpening, WordOpening, run_every_trial


class PermutationDecoder(Decoder):
    """Algorithm II with the shifts, or Algorithm I with one of the earlier PD-sets.

    >>> decoder = PermutationDecoder(ReedMullerCode(4))
    >>> result = decoder.decode([0, 0, 1, 1, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0, 0, 0])
    >>> result.decoded, result.message.tolist(), result.sigma, result.shift, result.trials
    (True, [1, 0, 1, 1, 0], 0, 2, 18)
    """

    def __init__(self, code: Code, *, pdset: PDSetKind | PDSet = "shifts") -> None:
        self.pdset = pdset if isinstance(pdset, PDSet) else make_pdset(code, pdset)
        if self.pdset.code is not code:
            raise InputError("pdset belongs to another code; pass its kind instead")
        super().__init__(code, self.pdset.guarantee)
        self._size = len(self.pdset)
        self._every_trial = self._size * self.pdset.phases
        self._batch_opening = BatchOpening(self.pdset)
        self._word_opening = WordOpening(self.pdset)
        if not isinstance(code, ReedMullerCode):
            self._work_per_word = max(self._work_per_word, self._every_trial)

    def trace(self, word: ArrayLike, *, offset: int = 0) -> Iterator[Step]:
        """The trials for one word, lazily and in order, leaving out the first `offset`."""
        bits = as_bits("word", word, self.code.length)
        if bits.ndim != 1:
            raise InputError(f"word has shape {bits.shape}; trace one word at a time")
        offset = whole_number("offset", offset, 0, 1 << 62)
        remaining = max(0, self.decode(bits).trials - offset)
        return islice(algorithm_ii(self.pdset, bits.copy(), offset), remaining)

    @property
    def _nbytes(self) -> int:
        return super()._nbytes + self._batch_opening.nbytes + self._word_opening.nbytes

    def _stop(self, word: Bits) -> tuple[int, Bits, int]:
        return self._word_opening.run(word) or first_stop(self._finish(word[None]))

    def _stops(self, words: Bits) -> Stops:
        stops = self._batch_opening.run(words)
        rest = np.flatnonzero(stops.trial < 0)
        if len(rest):
            stops.trial[rest], stops.codeword[rest], stops.errors[rest] = self._finish(words[rest])
        return stops

    def _finish(self, words: Bits) -> Stops:
        """Settle words that outlasted the opening trials."""
        if not isinstance(self.code, ReedMullerCode):
            return run_every_trial(self.pdset, words)
        # At most one codeword lies within t of a word. A trial is accepted exactly when it
        # re-encodes to that one, that is, when no error sits on its information set.
        codeword, distance = transform.nearest(self.code, transform.spectrum(self.code, words))
        trial = np.full(len(words), -1, np.intp)
        close = distance <= self.code.t
        trial[close] = self.pdset._first_clear((words ^ codeword)[close])
        return Stops(trial, codeword, distance)

    def _count(self, trial: PerWord) -> tuple[PerWord, PerWord, PerWord]:
        # Arithmetic on `failed` serves an int and an array alike.
        failed = trial < 0
        phase, shift = divmod(trial + failed, self._size)
        return phase - 1, shift - failed, trial + 1 + failed * self._every_trial

    def _reasons(self, words: Bits) -> list[str]:
        t = self.code.t
        name = "Algorithm II" if self.pdset.phases > 1 else f"the PD-set {self.pdset.kind}"
        ran_out = (
            f"{name} ran out of permutations: none of its {self._every_trial} trials gives a "
            f"syndrome of weight at most t = {t}"
        )
        if not isinstance(self.code, ReedMullerCode):
            return [f"{ran_out}, so the word has more than {self.guarantee} errors"] * len(words)
        _, distances = transform.nearest(self.code, transform.spectrum(self.code, words))
        return [
            f"{ran_out}; the nearest codeword is at distance {distance}, beyond "
            + ("t" if distance > t else f"the guarantee of {self.guarantee}")
            for distance in distances.tolist()
        ]
