"""Algorithm II as the paper states it, one trial at a time. Traces come from this loop."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..algebra.bits import Bits, Indices
from ..pdsets.pdset import PDSet


@dataclass(frozen=True)
class Step:
    """One syndrome test. `sigma` is -1 for the identity; `codeword` is None unless accepted."""

    sigma: int
    shift: int
    word: Bits
    information_bits: Bits
    syndrome: Bits
    syndrome_weight: int
    codeword: Bits | None

    @property
    def accepted(self) -> bool:
        return self.codeword is not None


def algorithm_ii(pdset: PDSet, received: Bits, skip: int = 0) -> Iterator[Step]:
    """Yield each trial up to the accepted one, leaving out the first `skip`.

    With a PD-set of a single phase, this is Algorithm I.
    """
    code = pdset.code
    for trial in range(skip, pdset.phases * len(pdset)):
        phase, shift = divmod(trial, len(pdset))
        sigma = pdset.sigma(phase)  # step 3: the next σ, once every τ has failed
        tau = pdset.permutation(shift)  # step 2: each τ in turn
        word = apply(tau, apply(sigma, received))
        information, syndrome = word[code.positions], code.syndrome(word)
        weight = int(np.count_nonzero(syndrome))
        codeword = None
        if weight <= code.t:
            codeword = undo(sigma, undo(tau, code.encode(information)))  # steps 4 and 5
        yield Step(phase - 1, shift, word, information, syndrome, weight, codeword)
        if codeword is not None:
            return


def apply(permutation: Indices, word: Bits) -> Bits:
    moved = np.empty_like(word)
    moved[permutation] = word
    return moved


def undo(permutation: Indices, word: Bits) -> Bits:
    return word[permutation]
