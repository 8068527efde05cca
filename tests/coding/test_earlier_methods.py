from itertools import combinations

import numpy as np
import pytest

from app.coding import Channel, HadamardDecoder, InputError, PermutationDecoder, ReedMullerCode
from tests.support import model

KINDS = ["translations", "hamming", "minimal"]


def classical(m, kind, ordering="cyclic"):
    return PermutationDecoder(ReedMullerCode(m, 2**m - 1, ordering=ordering), pdset=kind)


@pytest.mark.parametrize("kind", ["shifts", *KINDS])
@pytest.mark.parametrize("m", [3, 4, 5, 6, 7, 8, 12, 15, 16])
def test_elements_are_automorphisms(m, kind, rng):
    pdset = classical(m, kind, "lexicographic" if m % 2 else "cyclic").pdset
    code = pdset.code
    for index in rng.permutation(len(pdset))[: 256 if m <= 8 else 3]:
        permutation = pdset.permutation(index)
        assert np.array_equal(np.sort(permutation), np.arange(code.length))
        assert not code.syndrome(code.generator_matrix[:, permutation]).any()


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("m", [3, 4, 5])
def test_every_set_of_s_errors_is_cleared(m, kind):
    pdset = classical(m, kind).pdset
    errors = np.array(list(combinations(range(2**m), pdset.s)))
    lands_inside = (np.isin(pdset.permutation(i), pdset.code.positions) for i in range(len(pdset)))
    assert np.any([~inside[errors].any(axis=1) for inside in lands_inside], axis=0).all()


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("m", range(3, 17))
def test_s_errors_cannot_block_the_whole_set(m, kind):
    decoder = classical(m, kind)
    pdset, code = decoder.pdset, decoder.code
    pulled_back = pdset.sources(0, slice(None), code.positions)
    assert np.array_equal(pdset.permutation(1)[pulled_back[1]], code.positions)
    most_that_one_error_blocks = np.bincount(pulled_back.ravel()).max()
    assert pdset.s * most_that_one_error_blocks < len(pdset) == len(pulled_back)
    if kind == "minimal":
        assert len(pdset) == pdset.s + 1 == 2**m // (m + 1)

    sent = code.generator_matrix
    received = Channel(code.length, errors=decoder.guarantee, seed=0).transmit(sent)
    assert np.array_equal(decoder.decode(received).codeword, sent)
    if kind != "translations":
        all_but_the_last = decoder.decode(model.with_errors(sent[0], pulled_back[:-1, 0]))
        assert (all_but_the_last.decoded, all_but_the_last.trials) == (True, len(pdset))
        assert not decoder.decode(model.with_errors(sent[0], pulled_back[:, 0])).decoded


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("m", [4, 6, 7])
def test_algorithm_i_stops_where_the_dense_loop_does(m, kind):
    decoder = classical(m, kind)
    code, pdset = decoder.code, decoder.pdset
    dense = model.dense_parity_check(m, code.defining_set, "cyclic", code.positions)
    permutations = [(index, pdset.permutation(index)) for index in range(len(pdset))]
    words = Channel(code.length, errors=code.t, seed=0).transmit(np.ones((60, code.length)))
    result = decoder.decode(words)
    for word, shift, trials in zip(words, result.shift, result.trials, strict=True):
        stop, _, seen = model.literal_loop(dense, code.positions, code.t, permutations, word)
        assert (shift, trials) == (-1 if stop is None else stop, len(seen))
        assert [step.syndrome_weight for step in decoder.trace(word)] == seen


@pytest.mark.parametrize("kind", KINDS)
def test_an_unproved_information_set_is_refused(kind):
    with pytest.raises(InputError, match="r1 = 255"):
        PermutationDecoder(ReedMullerCode(8), pdset=kind)


@pytest.mark.parametrize("ordering", ["cyclic", "lexicographic"])
def test_hadamard_on_every_word_at_m_4(ordering):
    code, words = ReedMullerCode(4, ordering=ordering), model.every_word(16)
    codewords = code.encode(model.every_word(5))
    distances = (words[:, None] != codewords).sum(axis=2)
    unique = (distances == distances.min(axis=1, keepdims=True)).sum(axis=1) == 1
    result = HadamardDecoder(code).decode(words)
    assert np.array_equal(result.decoded, unique)
    assert np.array_equal(result.codeword[unique], codewords[distances.argmin(axis=1)][unique])


@pytest.mark.parametrize("m", range(8, 17))
def test_hadamard_goes_beyond_t(m):
    code = ReedMullerCode(m)
    received = Channel(code.length, errors=code.t + 5, seed=0).transmit(code.generator_matrix)
    result = HadamardDecoder(code).decode(received)
    assert np.array_equal(result.codeword, code.generator_matrix)
    assert (result.errors == code.t + 5).all()
