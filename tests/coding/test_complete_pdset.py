from functools import cache

import numpy as np
import pytest

from app.coding import AffineInvariantCode, Channel, InputError, PermutationDecoder, ReedMullerCode
from tests.support import model

VECTORS = {each["m"]: each for each in model.vectors("complete_pdsets")}


@cache
def complete(m):
    """In this ordering, a position is its element."""
    return PermutationDecoder(ReedMullerCode(m, ordering="lexicographic"), pdset="complete")


def frames(m, start, stop, step=1):
    """The points that each of these elements moves onto the information set."""
    pdset = complete(m).pdset
    return pdset.sources(0, slice(start, stop, step), pdset.code.positions)


@cache
def subsets(points, size):
    if size == 0:
        return np.zeros(1, np.uint32)
    smaller = subsets(points, size - 1)  # in rising order
    tops = (np.uint32(1 << top) for top in range(points))
    return np.concatenate([smaller[: np.searchsorted(smaller, top)] | top for top in tops])


def sets_that_meet_every_basis(bases, points, size):
    left = subsets(points, size)
    for group in np.array_split(np.array(bases, np.uint32), -(-len(bases) // 32)):
        meets = np.ones(len(left), bool)
        for basis in group:
            meets &= left & basis != 0
        left = left[meets]
    return left


def are_affine_bases(frames, m):
    vectors = frames[:, 1:] ^ frames[:, :1]
    for column in range(m):
        pivot = vectors[:, column, None]
        later = vectors[:, column + 1 :]
        np.minimum(later, later ^ pivot, out=later)
    return frames.shape[1] == m + 1 and vectors.all()


@pytest.mark.parametrize("m", range(3, 16))
def test_the_finite_proof(m):
    expected, size = VECTORS[m], len(complete(m).pdset)
    tile, count = np.array(expected["tile"]), expected["bases"]
    offsets = np.arange(0, 2**m, len(tile))
    assert np.array_equal(np.sort((tile ^ offsets[:, None]).ravel()), np.arange(2**m))
    assert size == expected["size"] == count * len(offsets)

    first = frames(m, 0, count)
    assert np.isin(first, tile).all()
    assert are_affine_bases(first, m)
    for basis in (0, count - 1):
        assert np.array_equal(frames(m, basis, size, count), first[basis] ^ offsets[:, None])

    # t errors leave fewer than a quarter of some translate in error, and those miss some basis.
    assert complete(m).pdset.s == complete(m).guarantee == len(offsets) * len(tile) // 4 - 1
    masks = (1 << first % len(tile)).sum(axis=1)
    assert set(expected["seeds"]) <= set(masks.tolist())
    assert len(sets_that_meet_every_basis(masks, len(tile), len(tile) // 4 - 1)) == 0


def test_the_check_can_fail():
    masks = (1 << frames(8, 0, 32) % 16).sum(axis=1)
    assert len(subsets(32, 7)) == 3_365_856
    assert len(sets_that_meet_every_basis(masks[:16], 16, 3)) > 0
    assert len(sets_that_meet_every_basis(masks, 16, 4)) > 0


def test_m_16_joins_each_basis_of_m_15_to_each_of_16_points_across():
    # Some pair of halves has at most 15 errors: 7 or fewer in one, and a clean point in the other.
    tile, per_half = np.array(VECTORS[15]["tile"]), 1504 * 16
    assert len(complete(16).pdset) == 2048 * per_half == 49_283_072
    first = frames(16, 0, per_half)
    assert np.array_equal(first[:, :-1], np.repeat(frames(15, 0, 1504), 16, axis=0))
    assert np.array_equal(first[:, -1], np.tile(tile[:16] ^ 2**15, 1504))
    assert are_affine_bases(first, 16)
    offsets = np.arange(0, 2**16, 32)[:, None]
    for index in (0, per_half - 1):
        assert np.array_equal(frames(16, index, None, per_half), first[index] ^ offsets)


@pytest.mark.parametrize("m", range(3, 17))
def test_the_worst_patterns_and_random_ones(m, rng):
    decoder = complete(m)
    code, size = decoder.code, len(decoder.pdset)
    worst = [model.worst_for_complete(m, translate) for translate in (-1, 0, rng.integers(2**m))]
    random = Channel(code.length, errors=code.t, seed=m).transmit(np.zeros((5, code.length)))
    errors = np.vstack([worst, random])
    sent = code.encode(rng.integers(0, 2, (len(errors), m + 1)))
    result = decoder.decode(sent ^ errors)
    assert (errors.sum(axis=1) == code.t).all()
    assert np.array_equal(result.codeword, sent)
    assert result.trials[0] > size - size * 32 // max(32, code.length)
    for word, codeword, trials in zip(sent ^ errors, sent, result.trials, strict=True):
        assert decoder.decode(word).trials == trials
        *rejected, last = decoder.trace(word, offset=max(0, trials - 3))
        assert not any(step.accepted for step in rejected)
        assert np.array_equal(last.codeword, codeword)


@pytest.mark.parametrize("m", [9, 12, 16])
def test_no_earlier_element_clears_the_errors(m):
    decoder = complete(m)
    errors = Channel(2**m, errors=2 ** (m - 2) - 1, seed=1).transmit(np.zeros((12, 2**m)))
    if m == 16:  # the first half is clean, but every spare point across from it is not
        tile = np.array(VECTORS[15]["tile"])
        errors[0, 1000:1500] = errors[0, tile] = 0
        errors[0, tile[:16] ^ 2**15] = 1
    for pattern, shift in zip(errors, decoder.decode(errors).shift, strict=True):
        blocked = pattern[frames(m, 0, shift + 1)].any(axis=1)
        assert blocked.tolist() == [True] * shift + [False]


@pytest.mark.parametrize(
    "options",
    [
        {"m": 4},
        {"m": 5, "infoset": "searched"},
        {"m": 6, "r1": 7},
        {"m": 7, "ordering": "ascending"},
    ],
    ids=str,
)
def test_any_information_set_stops_where_the_dense_loop_does(options):
    decoder = PermutationDecoder(ReedMullerCode(**options), pdset="complete")
    code, pdset = decoder.code, decoder.pdset
    dense = model.dense_parity_check(code.m, code.defining_set, code.ordering, code.positions)
    permutations = [(index, pdset.permutation(index)) for index in range(len(pdset))]
    for _, permutation in permutations:
        assert not (dense @ code.generator_matrix[:, permutation].T % 2).any()
    words = Channel(code.length, errors=code.t, seed=0).transmit(np.ones((40, code.length)))
    for word, shift in zip(words, decoder.decode(words).shift, strict=True):
        stop, _, seen = model.literal_loop(dense, code.positions, code.t, permutations, word)
        assert shift == stop
        assert [step.syndrome_weight for step in decoder.trace(word)] == seen


def test_it_is_for_first_order_codes():
    with pytest.raises(InputError, match=r"only to R\(1,m\)"):
        PermutationDecoder(AffineInvariantCode.reed_muller(5, rho=2), pdset="complete")
