"""Every method for short codes, against a search through all the codewords."""

import numpy as np
import pytest

from app.coding import (
    AffineInvariantCode,
    HadamardDecoder,
    InputError,
    LinearCode,
    NearestDecoder,
    PermutationDecoder,
    ReedMullerCode,
    SyndromeDecoder,
    simulate,
)
from tests.support import brute, model


def codes(rng):
    yield from map(LinearCode.named, ("hamming-7-4", "bch-15-5", "golay-23-12"))
    yield AffineInvariantCode.bch(4, designed_distance=5, ordering="descending")
    yield ReedMullerCode(4, convention="komm")
    for _ in range(25):
        length = int(rng.integers(1, 20))
        yield LinearCode(brute.random_generator(rng, length, rng.integers(1, min(length, 7) + 1)))


def noisy(code, rng, count=150):
    sent = code.encode(rng.integers(0, 2, (count, code.dimension)))
    return sent ^ (rng.random(sent.shape) < rng.random((count, 1)) / 3)


def test_bits(rng):
    for code in codes(rng):
        words, every = noisy(code, rng), brute.codewords(code.generator_matrix)
        distances = (words[:, None] != every).sum(axis=2)
        least, closest = distances.min(axis=1), distances.argmin(axis=1)
        is_alone = (distances == least[:, None]).sum(axis=1) == 1
        permuting = PermutationDecoder(code, pdset="found")
        for decoder, must, may in (
            (permuting, least <= permuting.guarantee, least <= code.t),
            (SyndromeDecoder(code), least <= code.t, least <= code.t),
            (NearestDecoder(code), is_alone, is_alone),
        ):
            result = decoder.decode(words)
            done = result.decoded
            assert np.all((must <= done) & (done <= may))
            assert np.array_equal(result.codeword[done], every[closest][done])
            assert np.array_equal(
                result.message[done], model.every_word(code.dimension)[closest][done]
            )
            assert np.array_equal(result.errors[done], least[done])
            assert decoder.decode(words[0]).trials == result.trials[0]
        any_nearest = NearestDecoder(code, ties="first").decode(words)
        assert np.array_equal(any_nearest.errors, least)
        assert not code.syndrome(any_nearest.codeword).any()
        for word, trials in zip(words[:8], permuting.decode(words[:8]).trials, strict=True):
            *rejected, last = permuting.trace(word)
            assert (len(rejected) + 1, last.accepted) == (trials, permuting.decode(word).decoded)


def test_erasures_use_the_whole_distance(rng):
    for code in codes(rng):
        words, every = noisy(code, rng), brute.codewords(code.generator_matrix)
        erased = rng.random(words.shape) < 0.2
        errors = ((words[:, None] != every) & ~erased[:, None]).sum(axis=2)
        within = 2 * errors.min(axis=1) + erased.sum(axis=1) < every[1:].sum(axis=1).min()
        result = SyndromeDecoder(code).decode(words, erasures=erased)
        assert np.array_equal(result.decoded, within)
        assert np.array_equal(result.codeword[within], every[errors.argmin(axis=1)][within])


def test_soft_values(rng):
    for code in (*codes(rng), AffineInvariantCode.bch(7, designed_distance=63)):
        every = brute.codewords(code.generator_matrix)
        values = rng.normal(size=(40, code.length))
        best = every[(values @ (1 - 2.0 * every.T)).argmax(axis=1)]
        decoder = NearestDecoder(code)
        for scale in (1, 1e307, 1e-307):
            assert np.array_equal(decoder.decode(soft=values * scale).codeword, best)
        assert np.array_equal(
            decoder.decode(best ^ np.eye(1, code.length, dtype=int) * (code.t > 0)).codeword, best
        )


def test_a_huge_value_does_not_drown_the_rest():
    decoder = NearestDecoder(LinearCode.named("hamming-7-4"))
    values = [1e308, 1e-9, -1e-10, 1e-9, 1e-9, 1e-9, 1e-9]
    assert decoder.decode(soft=values).error_positions.tolist() == [2]
    assert not decoder.decode(soft=[0] * 7).decoded
    first, second, *_ = decoder.trace(soft=values)
    assert (first.nearest, second.nearest) == (True, False)
    assert first.distance == pytest.approx(1e-10)


def test_taking_a_tie_gives_the_usual_curve():
    for ties, rate in (("first", 0.098), ("fail", 0.134)):
        decoder = HadamardDecoder(ReedMullerCode(5), ties=ties)
        (point,) = simulate(decoder, probabilities=[0.2], words=100_000, seed=1)
        assert 1 - point["success_rate"] == pytest.approx(rate, abs=0.004)


def test_the_limits_are_named():
    with pytest.raises(InputError, match="n - k ≤ 20"):
        SyndromeDecoder(ReedMullerCode(5))
    with pytest.raises(InputError, match="k ≤ 16"):
        NearestDecoder(LinearCode.named("bch-31-21"))
    assert NearestDecoder(ReedMullerCode(16)).decode(np.eye(1, 1 << 16)[0]).errors == 1
