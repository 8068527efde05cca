"""Adding errors to a word, and simulating a channel."""

from collections.abc import Iterator
from typing import Annotated

import numpy as np
from typing_extensions import TypedDict

from ..coding.algebra.bits import Bits
from ..coding.channels.channel import Channel, checked_seed
from ..coding.channels.simulation import Tally, simulate, wilson_interval
from ..coding.decoders.decoder import Decoder
from ..coding.errors import InputError, LimitError, whole_number
from ..formats.words import to_hex
from ..settings import Settings
from .choice import Answer, CodeQuery, MethodChoice, check_trials
from .model import Number, Numbers, Whole, Wholes, doc
from .words import WordRequest

MAX_POINTS = 1024


class ChannelRequest(WordRequest):
    """A word, and exactly one of errors, probability and positions."""

    errors: Whole | None = None
    """Flip exactly this many bits."""
    probability: Number | None = None
    """Flip each bit with this probability."""
    positions: Wholes | None = None
    """Flip these positions."""
    seed: Whole | None = None
    """From 0 to 2^64 - 1. A seed gives the same errors in every release. The default is random."""


class ChannelAnswer(Answer):
    """A word with errors."""

    word: Annotated[str, doc("The received word, as hex.")]
    error_positions: Annotated[list[int], doc("The positions that were flipped, rising.")]
    seed: Annotated[int | None, doc("The seed that repeats this; null if none was needed.")]


def corrupt(request: ChannelRequest, decoder: Decoder, word: Bits) -> ChannelAnswer:
    seed = checked_seed(request.seed) if request.positions is None else request.seed
    received = Channel(
        len(word),
        errors=request.errors,
        probability=request.probability,
        positions=request.positions,
        seed=seed,
    ).transmit(word)
    return {
        "code": request.summary(decoder),
        "word": to_hex(received),
        "error_positions": np.flatnonzero(received != word).tolist(),
        "seed": seed,
    }


class SimulateRequest(CodeQuery, MethodChoice):
    """An experiment, with either errors or probabilities."""

    errors: Wholes | None = None
    """A point for each of these numbers of errors."""
    probabilities: Numbers | None = None
    """A point for each of these flip probabilities."""
    words: Whole = 1000
    """Words to send at each point."""
    seed: Whole | None = None
    """One seed gives every method the same words. The default is random."""


class Point(TypedDict):
    """What became of the words at one level of noise."""

    errors: Annotated[int | None, doc("Errors in each word, if their number was fixed.")]
    probability: Annotated[float | None, doc("The flip probability, if that was fixed.")]
    words: Annotated[int, doc("Words sent.")]
    corrected: Annotated[int, doc("Words decoded to the codeword that was sent.")]
    failed: Annotated[int, doc("Words that the decoder gave up on.")]
    miscorrected: Annotated[int, doc("Words decoded to another codeword.")]
    success_rate: Annotated[float, doc("corrected / words.")]
    confidence_low: Annotated[float, doc("The lower end of its 95% Wilson interval.")]
    confidence_high: Annotated[float, doc("The upper end.")]
    mean_trials: Annotated[float, doc("Over all words. A failed word runs every trial.")]
    mean_trials_decoded: Annotated[float | None, doc("Over the words that did not fail.")]
    max_trials: Annotated[int, doc("The most that any word took.")]
    sigma_share: Annotated[float, doc("The share of all words that were decoded after a σ.")]


class SimulateAnswer(Answer):
    """The results of an experiment."""

    seed: Annotated[int, doc("The seed that repeats it.")]
    points: Annotated[list[Point], doc("In the order asked for.")]


class Experiment:
    """A checked request. Exhaust `steps`, and then take `answer`."""

    def __init__(self, request: SimulateRequest, decoder: Decoder) -> None:
        if (request.errors is None) == (request.probabilities is None):
            raise InputError("give exactly one of the lists errors and probabilities")
        self._levels: list[tuple[int | None, float | None]] = [
            *((errors, None) for errors in request.errors or ()),
            *((None, probability) for probability in request.probabilities or ()),
        ]
        if not 1 <= len(self._levels) <= MAX_POINTS:
            name = "probabilities" if request.errors is None else "errors"
            raise InputError(f"{name} has {len(self._levels)} entries; give 1 to {MAX_POINTS}")
        self.total_words = whole_number("words", request.words, 1, 1 << 40) * len(self._levels)
        self._request, self._decoder, self._seed = request, decoder, checked_seed(request.seed)
        self._channels = [
            Channel(decoder.code.length, errors=errors, probability=probability, seed=self._seed)
            for errors, probability in self._levels
        ]
        self._tallies = [Tally() for _ in self._levels]

    def check_limits(self, settings: Settings) -> None:
        most = settings.max_simulation_bits // max(64, self._decoder.code.length)
        if self.total_words > most:
            raise LimitError(
                f"words × points is {self.total_words}, over the limit of {most} for this m; "
                "ask for fewer, or use permdec simulate, which has no limit"
            )
        check_trials(self._decoder, self.total_words, settings.max_trials)

    def steps(self) -> Iterator[int]:
        """Do the work in short steps, yielding the number of words in each."""
        for channel, tally in zip(self._channels, self._tallies, strict=True):
            yield from simulate(self._decoder, channel, self._request.words, tally)

    def answer(self) -> SimulateAnswer:
        pairs = zip(self._levels, self._tallies, strict=True)
        return {
            "code": self._request.summary(self._decoder),
            "seed": self._seed,
            "points": [_point(*level, tally) for level, tally in pairs],
        }


def _point(errors: int | None, probability: float | None, tally: Tally) -> Point:
    low, high = wilson_interval(tally.corrected, tally.words)
    decoded = tally.words - tally.failed
    return {
        "errors": errors,
        "probability": probability,
        "words": tally.words,
        "corrected": tally.corrected,
        "failed": tally.failed,
        "miscorrected": decoded - tally.corrected,
        "success_rate": tally.corrected / tally.words,
        "confidence_low": low,
        "confidence_high": high,
        "mean_trials": tally.trials / tally.words,
        "mean_trials_decoded": tally.trials_when_decoded / decoded if decoded else None,
        "max_trials": tally.max_trials,
        "sigma_share": tally.needed_sigma / tally.words,
    }
