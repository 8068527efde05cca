"""The permutation decoder. It stops where `algorithm_ii` would, in bounded time."""

from collections.abc import Iterator
from copy import copy
from typing import Self

import numpy as np

from ..algebra.bits import Bits, Indices
from ..codes.code import Code, checked_code
from ..codes.layout import named_layout
from ..codes.reed_muller import ReedMullerCode
from ..errors import InputError, counted
from ..pdsets.kinds import PDSetKind, make_pdset
from ..pdsets.pdset import PDSet
from .algorithm import Step, algorithm_ii
from .decoder import Decoder, first_stop
from .nearest import nearest_to_bits
from .received import Received
from .result import PerWord, Stops
from .trials import BatchOpening, WordOpening, run_phases

_HASTY_TRIALS = 1 << 12


class PermutationDecoder(Decoder):
    """Algorithm II with the shifts, or Algorithm I with a true PD-set.

    >>> result = PermutationDecoder(ReedMullerCode(4)).decode("3368")
    >>> result
    <DecodeResult: codeword bb28, message 10110, 3 errors>
    >>> result.error_positions.tolist(), result.sigma, result.shift, result.trials
    ([0, 4, 9], 0, 2, 18)
    """

    pdset: PDSet

    def __init__(self, code: Code, *, pdset: PDSetKind | PDSet = "shifts") -> None:
        code = checked_code(code)
        self.pdset = pdset if isinstance(pdset, PDSet) else make_pdset(code, pdset)
        if self.pdset.code is not code:
            raise InputError("pdset belongs to another code; pass its kind instead")
        super().__init__(code, self.pdset.guarantee, code.layout)
        # `pdset` follows the user's layout, while this one stays in the order of the tables.
        self._pdset = self.pdset
        self._size = len(self.pdset)
        self._every_trial = self._size * self.pdset.phases
        self._batch_opening = BatchOpening(self.pdset)
        self._word_opening = WordOpening(self.pdset)
        # A long word is not shown, but permuting it is a cost that a page must bound too.
        self.step_bytes = max(512, code.length // 4)
        if not isinstance(code, ReedMullerCode):
            self.worst_trials = self._every_trial
            self.work_per_word = max(self.work_per_word, self._every_trial)

    def __repr__(self) -> str:
        return super().__repr__().replace(",", f" with the PD-set {self.pdset.kind},", 1)

    @property
    def nbytes(self) -> int:
        return super().nbytes + self._batch_opening.nbytes + self._word_opening.nbytes

    def hasty(self) -> Self:
        other = copy(self)
        enough = max(_HASTY_TRIALS, (self.guarantee + 1) * self._size)
        other.worst_trials = min(self.worst_trials, enough)
        return other

    def _steps(self, received: Received, offset: int) -> tuple[int, Iterator[Step]]:
        total = self.decode(received.bits).trials
        return total, algorithm_ii(self.pdset, received.bits, offset)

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
        if self.worst_trials:
            return run_phases(self._pdset, words, self.worst_trials // self._size)
        # At most one codeword lies within t of a word. A trial is accepted exactly when it
        # re-encodes to that one, that is, when no error sits on its information set.
        codeword, distance = self._nearest(words)
        trial = np.full(len(words), -1, np.intp)
        close = distance <= self.code.t
        trial[close] = self._pdset.first_clear((words ^ codeword)[close])
        return Stops(trial, codeword, distance)

    def _nearest(self, words: Bits) -> tuple[Bits, Indices]:
        code = self._pdset.code
        by_element = self._order.carry(words, named_layout(code.field, "lexicographic"))
        peaks, distance, _ = nearest_to_bits(by_element)
        return code.codewords(peaks.values_at(code.information_elements), "systematic"), distance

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
        if self.worst_trials:
            errors = counted(self.guarantee, "error")
            return [f"{ran_out}, so the word has more than {errors}"] * len(words)
        return [
            f"{ran_out}; the nearest codeword is at distance {distance}, beyond "
            + ("t" if distance > t else f"the guarantee of {self.guarantee}")
            for distance in self._nearest(words)[1].tolist()
        ]
