"""What all decoders share: one word or a batch in, a result out."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..algebra.bits import Bits, Indices, as_bits, chunks
from ..codes.code import Code, Encoding

PerWord = Any  # a bool or an int for one word, and an array of them for a batch


@dataclass(frozen=True, slots=True)
class DecodeResult:
    """The outcome for one word, or for each word of a batch.

    Check `decoded` first: where it is false, `codeword` is the received word unchanged, `message`
    means nothing, and `errors`, `sigma` and `shift` are -1. `sigma` is k for σ_k and -1 for the
    identity. `shift` is the index of the accepted element of the PD-set, so j for T^j. `trials`
    counts the syndrome tests of the literal loop.
    """

    decoded: PerWord
    codeword: Bits
    message: Bits
    errors: PerWord
    sigma: PerWord
    shift: PerWord
    trials: PerWord


class Stops(NamedTuple):
    """For each word, the accepted trial or -1. Where there is one: its codeword and distance."""

    trial: Indices
    codeword: Bits
    errors: Indices


class Decoder(ABC):
    """Holds a code, and corrects every pattern of up to `guarantee` errors."""

    def __init__(self, code: Code, guarantee: int) -> None:
        self.code = code
        self.guarantee = guarantee
        # The worst case, in bits handled, for callers that cut long work into even steps.
        self._work_per_word = max(code.length, 128)

    def decode(self, words: ArrayLike, *, encoding: Encoding = "systematic") -> DecodeResult:
        """Decode bits of shape (length,) or (count, length)."""
        bits = as_bits("word", words, self.code.length)
        if bits.ndim == 1:
            trial, codeword, errors = self._stop(bits)
            if trial < 0:
                codeword, errors = bits.copy(), -1
        else:
            trial, codeword, errors = self._stops_in_chunks(bits)
        message = self.code._message(codeword, encoding)
        return DecodeResult(trial >= 0, codeword, message, errors, *self._count(trial))

    @property
    def _nbytes(self) -> int:
        """Roughly the memory that this decoder and its code hold."""
        code = self.code
        return code._encoder.nbytes + code.generator_matrix.nbytes + 32 * code.length

    def _stops_in_chunks(self, words: Bits) -> Any:
        trial, errors = np.empty((2, len(words)), np.intp)
        codeword = np.empty_like(words)
        for part in chunks(len(words), self.code.length):
            trial[part], codeword[part], errors[part] = self._stops(words[part])
        failed = np.flatnonzero(trial < 0)
        codeword[failed], errors[failed] = words[failed], -1
        return trial, codeword, errors

    def _stop(self, word: Bits) -> tuple[int, Bits, int]:
        return first_stop(self._stops(word[None]))

    @abstractmethod
    def _stops(self, words: Bits) -> Stops: ...

    @abstractmethod
    def _count(self, trial: PerWord) -> tuple[PerWord, PerWord, PerWord]:
        """`sigma`, `shift` and `trials` for a stop at this trial."""

    @abstractmethod
    def _reasons(self, words: Bits) -> list[str]:
        """Why each of these words, which failed, did."""


def first_stop(stops: Stops) -> tuple[int, Bits, int]:
    return int(stops.trial[0]), stops.codeword[0], int(stops.errors[0])
