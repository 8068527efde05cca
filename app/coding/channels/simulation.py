"""Seeded experiments: encode, add errors, decode and count."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import sqrt
from statistics import NormalDist

import numpy as np

from ..algebra.bits import Bits, chunks
from ..codes.code import Code
from ..codes.reed_muller import ReedMullerCode
from ..decoders.decoder import Decoder
from .channel import MAX_SEED, Channel, draws

CONFIDENCE = 0.95


@dataclass
class Tally:
    """What became of the words sent through one channel."""

    words: int = 0
    corrected: int = 0
    failed: int = 0
    needed_sigma: int = 0
    trials: int = 0
    trials_when_decoded: int = 0
    max_trials: int = 0


def simulate(decoder: Decoder, channel: Channel, words: int, tally: Tally) -> Iterator[int]:
    """Add `words` words to the tally a chunk at a time, yielding the size of each chunk."""
    for part in chunks(words, decoder._work_per_word):
        sent = random_codewords(decoder.code, channel.seed, part.start, part.stop)
        result = decoder.decode(channel.transmit(sent))
        tally.words += len(sent)
        tally.corrected += int((result.decoded & (result.codeword == sent).all(axis=1)).sum())
        tally.failed += int((~result.decoded).sum())
        tally.needed_sigma += int((result.sigma >= 0).sum())
        tally.trials += int(result.trials.sum())
        tally.trials_when_decoded += int(result.trials[result.decoded].sum())
        tally.max_trials = max(tally.max_trials, int(result.trials.max()))
        yield len(sent)


def random_codewords(code: Code, seed: int, first: int, stop: int) -> Bits:
    """Codewords that depend on the seed and the code, and not on its information set."""
    # The complemented seed keeps these draws apart from the channel's.
    keys = draws(seed ^ MAX_SEED, first * code.dimension, stop * code.dimension)
    messages = (keys >> np.uint64(63)).astype(np.uint8).reshape(-1, code.dimension)
    if isinstance(code, ReedMullerCode):
        return code.encode(messages, encoding="polynomial")
    return code.encode(messages)


def wilson_interval(successes: int, count: int) -> tuple[float, float]:
    """Wilson's score interval, which stays honest at rates of 0 and 1.

    >>> [round(end, 4) for end in wilson_interval(81, 263)]
    [0.2553, 0.3662]
    """
    z = NormalDist().inv_cdf((1 + CONFIDENCE) / 2)
    centre = successes + z * z / 2
    radius = z * sqrt(successes * (count - successes) / count + z * z / 4)
    low, high = (centre - radius) / (count + z * z), (centre + radius) / (count + z * z)
    return 0.0 if successes == 0 else low, 1.0 if successes == count else high
