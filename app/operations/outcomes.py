"""What became of a word, in the fields that a single answer and a batch share."""

from typing import Annotated, Literal, NotRequired

import numpy as np
from typing_extensions import TypedDict

from ..cache.recipe import Recipe
from ..coding.algebra.bits import Bits
from ..coding.algebra.field import Ordering
from ..coding.codes.code import Encoding, no_polynomial_encoding
from ..coding.decoders.decoder import Decoder
from ..formats.words import cut, to_binary, to_hex
from .choice import MethodChoice
from .model import doc

Status = Literal["decoded", "failed", "invalid"]


class DecodeOptions(MethodChoice):
    encoding: Encoding = "systematic"
    """How to read the message from the codeword: systematic or polynomial."""

    def _general(self, m: int) -> Recipe:
        # Refused here, because a batch's answer has begun by the time a message is read.
        if self.encoding == "polynomial":
            raise no_polynomial_encoding()
        return super()._general(m)


class Outcome(TypedDict):
    status: Annotated[Status, doc("invalid is for an unreadable word in a batch.")]
    codeword: Annotated[str | None, doc("The codeword as hex; null unless decoded.")]
    message: Annotated[str | None, doc("Its message, as bits.")]
    errors: Annotated[int | None, doc("The distance from the word to the codeword.")]
    error_positions: Annotated[list[int] | None, doc("Where they differ, counting from 0.")]
    within_guarantee: Annotated[bool, doc("Whether errors is at most the guarantee.")]
    sigma: Annotated[int | None, doc("k for σ_k, and null for the identity.")]
    shift: Annotated[int | None, doc("The index of the accepted element: j for T^j.")]
    trials: Annotated[int, doc("Syndrome tests that the literal loop makes.")]
    reason: NotRequired[Annotated[str, doc("Why the word was not decoded.")]]


def decode_one(decoder: Decoder, word: Bits, encoding: Encoding) -> Outcome:
    result = decoder.decode(word, encoding=encoding)
    if not result.decoded:
        return not_decoded("failed", _reasons(decoder, word[None])[0], result.trials)
    positions = (word != result.codeword).nonzero()[0].tolist()
    return _decoded(
        decoder.guarantee,
        to_hex(result.codeword),
        to_binary(result.message),
        positions,
        result.sigma,
        result.shift,
        result.trials,
    )


def decode_many(decoder: Decoder, words: Bits, encoding: Encoding) -> list[Outcome]:
    result = decoder.decode(words, encoding=encoding)
    failed = words[~result.decoded]
    reasons = iter(_reasons(decoder, failed) if len(failed) else ())
    positions = (np.flatnonzero(words != result.codeword) % decoder.code.length).tolist()
    rows = zip(
        result.errors.tolist(),
        np.cumsum(result.errors.clip(0)).tolist(),
        cut(to_hex(result.codeword), len(words)),
        cut(to_binary(result.message), len(words)),
        result.sigma.tolist(),
        result.shift.tolist(),
        result.trials.tolist(),
        strict=True,
    )
    guarantee = decoder.guarantee
    return [
        _decoded(guarantee, codeword, message, positions[end - errors : end], sigma, shift, trials)
        if errors >= 0
        else not_decoded("failed", next(reasons), trials)
        for errors, end, codeword, message, sigma, shift, trials in rows
    ]


def _decoded(
    guarantee: int,
    codeword: str,
    message: str,
    positions: list[int],
    sigma: int,
    shift: int,
    trials: int,
) -> Outcome:
    return {
        "status": "decoded",
        "codeword": codeword,
        "message": message,
        "errors": len(positions),
        "error_positions": positions,
        "within_guarantee": len(positions) <= guarantee,
        "sigma": None if sigma < 0 else sigma,
        "shift": None if shift < 0 else shift,
        "trials": trials,
    }


def not_decoded(status: Status, reason: str, trials: int = 0) -> Outcome:
    return {
        "status": status,
        "codeword": None,
        "message": None,
        "errors": None,
        "error_positions": None,
        "within_guarantee": False,
        "sigma": None,
        "shift": None,
        "trials": trials,
        "reason": reason,
    }


def _reasons(decoder: Decoder, words: Bits) -> list[str]:
    """Why each word failed, and whether it would decode in the other ordering."""
    code = decoder.code
    other: Ordering = "lexicographic" if code.ordering == "cyclic" else "cyclic"
    _, position_there = code._field.layout(other)
    reread = decoder.decode(words.take(position_there[code._elements], axis=1))
    return [
        f"{reason}; the word would decode with ordering = {other}, which may be chance"
        if 0 <= errors <= code.t
        else reason
        for reason, errors in zip(decoder._reasons(words), reread.errors.tolist(), strict=True)
    ]
