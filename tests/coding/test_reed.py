from itertools import combinations

import numpy as np
import pytest

from app.coding import AffineInvariantCode, Channel, InputError, ReedDecoder, ReedMullerCode
from tests.support import model

ORDERS = [(m, rho) for m in range(3, 9) for rho in range(m)]


def monomials(m, rho):
    return [each for degree in range(rho + 1) for each in combinations(range(m), degree)]


def evaluated(variables, points):
    return np.array([all(x >> i & 1 for i in variables) for x in points], np.uint8)


def by_the_book(word, m, rho):
    """Each monomial's votes, up to the first tie; and the codeword, or None after a tie."""
    left, polls = word.copy(), []
    for degree in range(rho, -1, -1):
        found = np.zeros_like(left)
        for variables in combinations(range(m), degree):
            mask, flats = sum(1 << i for i in variables), {}
            for x in range(2**m):
                flats[x & ~mask] = flats.get(x & ~mask, 0) ^ int(left[x])
            polls.append(list(flats.values()))
            if 2 * sum(polls[-1]) == len(flats):
                return polls, None
            found ^= evaluated(variables, range(2**m)) * (2 * sum(polls[-1]) > len(flats))
        left ^= found
    return polls, word ^ left


@pytest.mark.parametrize(("m", "rho"), ORDERS)
def test_t_errors_and_the_polynomial_encoding(m, rho, rng):
    ordering = ["cyclic", "lexicographic", "ascending", "descending"][(m + rho) % 4]
    code = AffineInvariantCode.reed_muller(m, rho=rho, ordering=ordering)
    generator = np.array(
        [evaluated(each, model.elements(m, ordering)) for each in monomials(m, rho)]
    )
    messages = rng.integers(0, 2, (40, len(generator)))
    sent = messages @ generator % 2
    assert np.array_equal(code.encode(messages, encoding="polynomial"), sent)
    decoder = ReedDecoder(code)
    assert decoder.guarantee == 2 ** (m - rho - 1) - 1 == code.minimum_distance // 2 - 1
    received = Channel(code.length, errors=decoder.guarantee, seed=1).transmit(sent)
    assert np.array_equal(decoder.decode(received, encoding="polynomial").message, messages)


@pytest.mark.parametrize(("m", "rho"), [(3, 1), (4, 2), (5, 0), (6, 3), (7, 2), (8, 1), (8, 2)])
def test_the_votes_and_the_ties_are_the_books(m, rho, rng):
    decoder = ReedDecoder(AffineInvariantCode.reed_muller(m, rho=rho, ordering="lexicographic"))
    noisy = (rng.random((14, 2**m)) < 0.9 / 2**rho * rng.random((14, 1))).astype(np.uint8)
    words = np.vstack([noisy, np.arange(2**m) < 2 ** (m - rho - 1)])
    result = decoder.decode(words)
    for word, decoded, codeword in zip(words, result.decoded, result.codeword, strict=True):
        polls, expected = by_the_book(word, m, rho)
        assert [poll.votes.tolist() for poll in decoder.trace(word)] == polls
        assert decoded == (expected is not None)
        assert np.array_equal(codeword, expected if decoded else word)
    assert result.decoded.any()
    assert not result.decoded[-1]


@pytest.mark.parametrize("m", range(9, 17))
def test_long_first_order_codes(m):
    code = ReedMullerCode(m)
    received = Channel(code.length, errors=code.t, seed=m).transmit(code.generator_matrix)
    assert np.array_equal(ReedDecoder(code).decode(received).message, np.eye(m + 1))


def test_other_codes_are_refused():
    with pytest.raises(InputError, match="method = reed applies only"):
        ReedDecoder(AffineInvariantCode.bch(5, designed_distance=5))
