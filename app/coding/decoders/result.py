"""What a decoder hands back."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..algebra.bits import Bits, Indices
from ..algebra.text import bit_text, hex_text
from ..errors import counted

PerWord = Any  # a bool or an int for one word, and an array of them for a batch

MAX_M_SHOWN = 10  # above it, the steps of a trace leave out whatever is as long as a word
_HEX_DIGITS_IN_REPR = 16


class Stops(NamedTuple):
    """For each word, the accepted trial or -1. Where there is one: its codeword and distance.

    A decoder that runs no trials gives 0 for success.
    """

    trial: Indices
    codeword: Bits
    errors: Indices


class TraceStep(Protocol):
    def fields(self) -> dict[str, object]:
        """The step as an answer shows it."""


@dataclass(slots=True, repr=False)
class DecodeResult:
    """The outcome for one word, or for each word of a batch.

    Check `decoded` first: where it is false, `codeword` is the received word unchanged, `message`
    is what its information symbols say, and `errors`, `sigma` and `shift` are -1. `sigma` is k for
    σ_k and -1 for the identity. `shift` is the index of the accepted element of the PD-set, so j
    for T^j. `trials` counts the syndrome tests of the literal loop. With erasures, those three are
    about the word in which each erasure is `filled_with`.
    """

    decoded: PerWord
    codeword: Bits
    message: Bits
    errors: PerWord
    sigma: PerWord
    shift: PerWord
    trials: PerWord
    filled_with: PerWord = 0
    # The received bits, equal to the codeword's wherever they were erased. A batch's are packed.
    _received: Bits | None = None

    @property
    def error_positions(self) -> Any:
        """The positions that were corrected: an array, or a list of them for a batch."""
        assert self._received is not None
        if self.codeword.ndim == 1:
            return np.flatnonzero(self._received != self.codeword)
        flips = np.unpackbits(self._received).reshape(self.codeword.shape) != self.codeword
        return [np.flatnonzero(row) for row in flips]

    def __repr__(self) -> str:
        if self.codeword.ndim == 2:
            decoded, count = int(self.decoded.sum()), len(self.codeword)
            return f"<DecodeResult of {count} words: {decoded} decoded, {count - decoded} failed>"
        if not self.decoded:
            return "<DecodeResult: failed>"
        shown = hex_text(self.codeword)
        if len(shown) > _HEX_DIGITS_IN_REPR:
            shown = shown[:_HEX_DIGITS_IN_REPR] + "..."
        errors = counted(self.errors, "error")
        return f"<DecodeResult: codeword {shown}, message {bit_text(self.message)[:64]}, {errors}>"
