from itertools import product

import numpy as np
import pytest

from app.coding import (
    AffineInvariantCode,
    InputError,
    PermutationDecoder,
    ReedMullerCode,
    to_hex,
)
from tests.support import model
from tests.support.decoders import ANY_INFOSET

DECODERS = ANY_INFOSET | {
    "translations": lambda code: PermutationDecoder(code, pdset="translations")
}


@pytest.mark.parametrize("method", DECODERS)
def test_every_pattern_at_m_3_against_brute_force(method):
    code = ReedMullerCode(3, convention="textbook")
    words = ["".join(symbols) for symbols in product("01?", repeat=8)]
    symbols, codewords = np.array([list(word) for word in words]), code.encode(model.every_word(4))
    wrong = (symbols[:, None] == (1 - codewords).astype(str)).sum(axis=2)
    unknown = (symbols == "?").sum(axis=1)
    within = 2 * wrong.min(axis=1) + unknown <= 3
    result = DECODERS[method](code).decode(words)
    assert np.array_equal(result.decoded, within)
    assert np.array_equal(result.codeword[within], codewords[wrong.argmin(axis=1)][within])
    assert np.array_equal(result.errors[within], wrong.min(axis=1)[within])
    assert list(map(len, result.error_positions)) == result.errors.clip(0).tolist()


def spoiled(code, rng, budget):
    """Codewords with e errors and f erasures, where 2e + f is the budget."""
    sent = code.encode(rng.integers(0, 2, (30, code.dimension)))
    errors = rng.integers(0, (budget - 1) // 2 + 1, len(sent))[:, None]
    ranks = rng.permuted(np.broadcast_to(np.arange(code.length), sent.shape), axis=1)
    erased = (ranks >= errors) & (ranks < budget - errors)
    return sent, np.where(erased, rng.integers(0, 2, sent.shape), sent ^ (ranks < errors)), erased


@pytest.mark.parametrize("method", DECODERS)
@pytest.mark.parametrize("m", [4, 5, 6, 8, 11])
def test_at_the_bound_and_just_past_it(m, method, rng):
    decoder = DECODERS[method](ReedMullerCode(m, 2**m - 1, ordering="descending"))
    bound = 2 * decoder.code.t + 1
    sent, received, erased = spoiled(decoder.code, rng, 2 * decoder.guarantee + 1)
    result = decoder.decode(received, erasures=erased)
    assert np.array_equal(result.codeword, sent)
    assert np.array_equal(2 * result.errors + erased.sum(axis=1), [2 * decoder.guarantee + 1] * 30)
    _, received, erased = spoiled(decoder.code, rng, bound + 1)
    assert not decoder.decode(received, erasures=erased).decoded.any()


def test_an_unextended_bch_word_has_its_parity_bit_erased():
    code = AffineInvariantCode.bch(5, designed_distance=5, ordering="descending")
    sync = "".join(map(str, model.from_hex("7cd215d8")))
    result = PermutationDecoder(code).decode("10" + sync[2:31] + "?")
    assert (to_hex(result.codeword), result.error_positions.tolist()) == ("7cd215d8", [0, 1])


def test_the_trace_follows_the_filling_that_worked():
    decoder = PermutationDecoder(ReedMullerCode(4))
    result = decoder.decode("ffff", erasures=range(7))
    assert (result.filled_with, result.errors, result.trials) == (1, 0, 1)
    assert [step.accepted for step in decoder.trace("???????111111111")] == [True]


@pytest.mark.parametrize(
    ("erasures", "message"),
    [
        ([16], "0 to 15"),
        ([3, 3], "3 twice"),
        (3, "not a list"),
        ([True] * 3, "shape"),
        ([0.5], "0.5"),
    ],
)
def test_bad_erasures_are_refused(erasures, message):
    with pytest.raises(InputError, match=message):
        PermutationDecoder(ReedMullerCode(4)).decode("3368", erasures=erasures)
