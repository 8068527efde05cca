import numpy as np
import pytest

from app.coding import (
    AffineInvariantCode,
    Channel,
    HadamardDecoder,
    InputError,
    PermutationDecoder,
    ReedDecoder,
    ReedMullerCode,
    simulate,
    to_hex,
)
from app.coding.codes.layout import named_layout
from tests.support import model

DECODERS = {
    "algorithm2": PermutationDecoder,
    "complete": lambda code: PermutationDecoder(code, pdset="complete"),
    "hadamard": HadamardDecoder,
    "reed": ReedDecoder,
}
LTE = ["ffffffff", "cc95a5d2", "5a7089be", "39cc64b6", "07c3e38e", "003ff07e"]


def test_conventions_give_the_codewords_of_komm_sage_and_guava():
    for each in model.vectors("peer_codewords"):
        peer = each["source"].split()[0].replace("guava", "textbook")
        code = ReedMullerCode(each["m"], convention=peer)
        assert "".join(map(str, code.encode(each["message"]))) == each["codeword"]
        message = PermutationDecoder(code).decode(each["codeword"]).message
        assert "".join(map(str, message)) == each["message"]


@pytest.mark.parametrize("method", DECODERS)
@pytest.mark.parametrize("m", [3, 4, 5, 7, 9, 12])
def test_any_generator_keeps_its_positions_and_messages(m, method, rng):
    generator = model.scrambled_generator(m, rng)
    code, messages = ReedMullerCode.from_generator(generator), rng.integers(0, 2, (30, m + 1))
    sent = messages @ generator % 2
    assert np.array_equal(code.generator_matrix, generator)
    assert np.array_equal(code.encode(messages), sent)
    assert not (code.parity_check_rows(0, 8) @ generator.T % 2).any()
    received = Channel(code.length, errors=code.t, seed=m).transmit(sent)
    # The service puts the layout in front of a decoder that was built in cyclic order.
    for decoder in (
        DECODERS[method](code),
        DECODERS[method](ReedMullerCode(m)).facing(code.layout),
    ):
        result = decoder.decode(received)
        assert np.array_equal(result.message, messages)
        assert np.array_equal(result.codeword, sent)
        assert np.array_equal(result.error_positions[3], np.flatnonzero(received[3] != sent[3]))
        assert np.array_equal(decoder.decode(received[0]).codeword, sent[0])
        if decoder.pdset is not None:
            (last,) = decoder.trace(received[0], offset=result.trials[0] - 1)
            assert np.array_equal(last.codeword, sent[0])


@pytest.mark.parametrize("ordering", ["cyclic", "lexicographic"])
@pytest.mark.parametrize("m", [3, 4, 6, 8])
def test_a_released_matrix_gives_back_its_ordering_and_its_trials(m, ordering):
    named = ReedMullerCode(m, ordering=ordering)
    pasted = ReedMullerCode.from_generator(named.generator_matrix)
    words = Channel(named.length, errors=named.t, seed=1).transmit(np.ones((20, named.length)))
    first, second = (PermutationDecoder(code).decode(words) for code in (named, pasted))
    assert pasted.ordering == ordering
    assert np.array_equal(first.trials, second.trials)
    assert np.array_equal(first.message, second.message)


@pytest.mark.parametrize("rows", [LTE, ",".join(LTE), "\n".join(LTE) + "\n"])
def test_a_generator_as_strings(rows):
    result = PermutationDecoder(ReedMullerCode.from_generator(rows)).decode("8aa63e1a")
    assert (to_hex(result.codeword), result.message.tolist()) == ("0aa63e9b", [1, 1, 0, 1, 0, 0])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("ffff,ff00,00ff,cccc,aaaa", "rows 1, 2 and 3 add up to zero"),
        ("ff,00,cc,aa", "row 2 is zero"),
        ("fe,f0,cc,aa", "all-ones"),
        ("ff,f0,cc,ab", "positions 6 and 7 are equal"),
        (model.truth_table_rows(3).T, "transposed, with 8 rows of 4 bits; .*: ff,55,33,0f"),
        (["".join(map(str, row)) for row in model.truth_table_rows(4).T], "transposed"),
        (model.truth_table_rows(4)[1:], r"R\(1,4\) needs 5 rows"),
        (model.truth_table_rows(4)[:, 1:], "parity"),
        ([[1, 0], [1]], "one length"),
        ([[2] * 8] * 4, "not 0 or 1"),
    ],
)
def test_a_wrong_matrix_is_refused_with_the_reason(rows, message):
    with pytest.raises(InputError, match=f"generator.*{message}"):
        ReedMullerCode.from_generator(rows)


def test_options_that_clash_are_named():
    with pytest.raises(InputError, match=r"convention .* ordering = cyclic"):
        ReedMullerCode(4, convention="sage", ordering="cyclic")
    with pytest.raises(InputError, match="encoding = polynomial"):
        ReedMullerCode(4, convention="sage").encode("10110", encoding="polynomial")


def is_primitive(polynomial, m):
    x, seen = 1, set()
    for _ in range(2**m - 1):
        x = (x << 1) ^ (polynomial if x >> (m - 1) else 0)
        seen.add(x)
    return len(seen - {0}) == 2**m - 1 and x == 1


@pytest.mark.parametrize("m", range(3, 8))
def test_every_primitive_polynomial_and_no_other(m):
    for polynomial in range(2**m, 2 ** (m + 1)):
        if not is_primitive(polynomial, m):
            with pytest.raises(InputError, match="not primitive"):
                ReedMullerCode(m, polynomial=polynomial)
            continue
        # The Hamming code is generated by the polynomial itself, whose weight is odd.
        hamming = AffineInvariantCode.bch(m, designed_distance=3, polynomial=polynomial)
        assert not hamming.syndrome([1, *(polynomial >> i & 1 for i in range(2**m - 1))]).any()
        for r1, pdset in ((None, "shifts"), (None, "complete"), (2**m - 1, "minimal")):
            decoder = PermutationDecoder(ReedMullerCode(m, r1, polynomial=polynomial), pdset=pdset)
            (point,) = simulate(decoder, errors=[decoder.guarantee], words=30, seed=1)
            assert point["corrected"] == 30


def test_a_searched_set_is_checked_under_another_polynomial():
    outcomes = set()
    for polynomial in filter(lambda each: is_primitive(each, 7), range(128, 256)):
        try:
            code = ReedMullerCode(7, infoset="searched", polynomial=polynomial)
        except InputError as error:
            outcomes.add(str(error).partition(" under ")[0])
        else:
            outcomes.add(np.array_equal(code.generator_matrix[:, code.positions], np.eye(8)))
    assert outcomes == {True, "infoset = searched is no information set"}


@pytest.mark.parametrize(
    "text", ["x^6+x+1", "x^6 x 1", "1 + D + D^6", "x**6 + x + 1", "0o103", "67"]
)
def test_ways_to_write_a_polynomial(text):
    assert ReedMullerCode(6, polynomial=text).polynomial == "x^6 + x + 1"


@pytest.mark.parametrize(
    "value", ["x^6+x+x+1", "x^6+y+1", "", "0103", "x^6-1", 1.5, True, -67, [6]]
)
def test_a_polynomial_is_never_guessed(value):
    with pytest.raises(InputError, match="cannot be read"):
        ReedMullerCode(6, polynomial=value)


def test_a_polynomial_of_another_degree():
    with pytest.raises(InputError, match="degree 5, but m = 6 needs degree 6"):
        ReedMullerCode(6, polynomial="43")


def test_bch_words_as_guava_and_galois_write_them():
    for each in model.vectors("bch"):
        rising = [each["generator_polynomial"] >> i & 1 for i in range(2 ** each["m"] - 1)]
        for ordering, word in (("ascending", rising), ("descending", rising[::-1])):
            options = {"designed_distance": each["designed_distance"], "ordering": ordering}
            code = AffineInvariantCode.bch(each["m"], **options)
            assert not code.syndrome([*word, sum(word) % 2]).any()


def test_a_decoder_keeps_the_named_layouts_and_no_users_matrix(rng):
    decoder = PermutationDecoder(ReedMullerCode(4))
    own = ReedMullerCode.from_generator(model.scrambled_generator(4, rng)).layout
    assert decoder.facing(own) is not decoder.facing(own)
    sage = named_layout(decoder.code.field, convention="sage")
    assert decoder.facing(sage) is decoder.facing(sage)
