"""The trials of `algorithm_ii`, run on packed bits and for many words at once.

A trial's syndrome weight is the distance from the word to the codeword that agrees with it on the
information set, so a trial is a re-encoding, one XOR and one population count.
"""

import numpy as np

from app.coding.bits import (
    Bits,
    Packed,
    chunks,
    from_integer,
    pack,
    to_integer,
    unpack,
    weight,
)
from app.coding.decoder import Stops
from app.coding.linear import RowCombiner
from app.coding.pdsets import PDSet


class OpeningTrials:
    """The first few trials, which settle most words.

    Each has its own copy of the generator, moved by the inverse permutation, so words stay put.
    """

    def __init__(self, pdset: PDSet) -> None:
        code = self._code = pdset.code
        # Past about this many, one transform is cheaper than going on.
        count = min(len(pdset), 12 if code.m <= 12 else 6)
        self._sources = pdset._sources(0, slice(count), code.positions)
        moved = [code.generator_matrix.take(pdset.permutation(j), axis=1) for j in range(count)]
        self._encoders = [RowCombiner(generator) for generator in moved]
        self._integer_rows = [
            list(zip(sources.tolist(), map(to_integer, generator), strict=True))
            for sources, generator in zip(self._sources, moved, strict=True)
        ]
        self.nbytes = sum(each.nbytes for each in self._encoders) + sum(g.size for g in moved) // 7

    def run(self, words: Bits) -> Stops:
        trial = np.full(len(words), -1, np.intp)
        errors = np.zeros(len(words), np.intp)
        received = pack(words)
        found: Packed = np.zeros_like(received)
        pending = np.arange(len(words))
        information = words.take(self._sources.ravel(), axis=1).reshape(-1, self._code.dimension)
        for index, encoder in enumerate(self._encoders):
            candidates = encoder(information.take(pending * len(self._encoders) + index, axis=0))
            weights = weight(candidates ^ received.take(pending, axis=0))
            hits = np.flatnonzero(weights <= self._code.t)
            accepted = pending[hits]
            trial[accepted], errors[accepted] = index, weights[hits]
            found[accepted] = candidates.take(hits, axis=0)
            pending = pending[weights > self._code.t]
            if not len(pending):
                break
        return Stops(trial, unpack(found, self._code.length), errors)

    def run_one(self, word: Bits) -> tuple[int, Bits, int] | None:
        """The same for one word, on Python integers, which cost far less a call than arrays."""
        symbols, received, t = word.tobytes(), to_integer(word), self._code.t
        for index, rows in enumerate(self._integer_rows):
            candidate = 0
            for source, row in rows:
                if symbols[source]:
                    candidate ^= row
            errors = (candidate ^ received).bit_count()
            if errors <= t:
                return index, from_integer(candidate, len(word)), errors
        return None


def run_every_trial(pdset: PDSet, words: Bits) -> Stops:
    """Run the trials a whole phase at a time, for a code that has no transform."""
    code, size = pdset.code, len(pdset)
    stops = Stops(np.full(len(words), -1, np.intp), words.copy(), np.zeros(len(words), np.intp))
    shifts = pdset._sources(0, slice(size))
    for phase in range(pdset.phases):
        pending = np.flatnonzero(stops.trial < 0)
        if not len(pending):
            break
        sigma = pdset.sigma(phase)  # its own inverse
        for part in chunks(len(pending), shifts.size):
            rows = pending[part]
            moved = words[rows].take(sigma, axis=1).take(shifts, axis=1).reshape(-1, code.length)
            candidates = code._encoder(moved.take(code.positions, axis=1))
            weights = weight(candidates ^ pack(moved)).reshape(-1, size)
            hits = np.flatnonzero(weights.min(axis=1) <= code.t)
            shift = (weights[hits] <= code.t).argmax(axis=1)
            stops.trial[rows[hits]] = phase * size + shift
            stops.errors[rows[hits]] = weights[hits, shift]
            accepted = unpack(candidates[hits * size + shift], code.length)
            stops.codeword[rows[hits, None], sigma[shifts[shift]]] = accepted
    return stops
