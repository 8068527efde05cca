"""Whatever is suggested is accepted, and does what the note says."""

import json
import re

import numpy as np
import pytest

from app.coding import AffineInvariantCode, Channel, InputError, LinearCode
from app.operations.decode import DecodeWord
from app.operations.decode_batch import DecodeBatch
from app.operations.encode import EncodeMessage
from app.settings import Settings
from tests.support import model

SETTINGS, BUILT = Settings(), {}
CODES = [
    {},
    {"m": 4},
    {"rho": 2},
    {"designed_distance": 5},
    {"generator": "ffff,00ff,0f0f,3333,5555"},
    {"generator": "ffff,00ff,0f0f,3333,5557"},
    {"code": "bch-16-7"},
    {"code": "bch-15-7"},
    {"code": "bch-15-8"},
    {"generator_polynomial": "10011", "length": 16},
    {"generator_polynomial": "x^4+x+1"},
    {"parity_check": "1010101,0110011,0001111"},
]
OPTIONS = [
    *({"ordering": each} for each in ("cyclic", "lexicographic", "descending")),
    *({"method": each} for each in ("algorithm1", "hadamard", "reed", "syndrome", "nearest")),
    *({"pdset": each} for each in ("complete", "found", "cyclic", "minimal")),
    {"convention": "komm"},
    {"encoding": "polynomial"},
    {"infoset": "searched"},
    {"r1": 3},
    {"m": 3},
    {"ties": "first"},
    {"permutations": "()"},
    {"erasures": [1]},
    {"length": 16},
    {"read_as": "soft"},
    {"read_as": "bits"},
    {"message_positions": [0, 1, 2, 4, 8]},
]


def ask(kind, request):
    """The answer, or the refusal."""
    try:
        operation = kind.from_text(json.dumps(request), {}, SETTINGS)
        recipe = operation.selection.recipe
        operation.use(BUILT.get(recipe) or BUILT.setdefault(recipe, recipe.build()))
        list(operation.steps())
        return operation.answer()
    except InputError as error:
        return {"detail": str(error), "suggestions": error.suggestions}


def merged(request, suggestion):
    return {name: value for name, value in (request | suggestion).items() if value is not None}


def random_text(rng):
    bits = "".join(map(str, rng.integers(0, 2, 16)))
    forms = [f"{int(bits, 2):04x}", bits, "0b" + bits, bits[:15], bits[:8], bits[:7], bits[:4]]
    forms += [str(int(bits, 2)), " ".join(bits), " ".join(bits).replace("1", "0.5", 1)]
    return str(rng.choice(forms))


def test_every_suggestion_is_accepted(rng):
    seen = set()
    for _ in range(1500):
        request = dict(rng.choice(CODES))
        for option in rng.choice(OPTIONS, rng.integers(0, 3)):
            request |= option
        kind, field = [(DecodeWord, "word"), (DecodeBatch, "words"), (EncodeMessage, "message")][
            rng.choice(3, p=[0.7, 0.2, 0.1])
        ]
        text = random_text(rng)
        request[field] = [text, text] if field == "words" else text
        answer = ask(kind, request)
        for part in (answer, *answer.get("results", ())):
            for suggestion in part.get("suggestions", ()):
                again = ask(kind, merged(request, suggestion))
                assert "detail" not in again, (request, suggestion, again)
                seen.update(suggestion)
    assert seen >= {"convention", "ordering", "read_as", "m", "method", "r1", "code"}


def test_a_failure_under_a_generator_suggests_an_ordering_in_its_place():
    request = {"word": "0xbb28", "generator": "ffff,00ff,0f0f,3333,5555"}
    (suggestion,) = ask(DecodeWord, request)["suggestions"]
    assert suggestion == {"generator": None, "ordering": "cyclic", "m": 4}
    assert ask(DecodeWord, merged(request, suggestion))["codeword"] == "bb28"


@pytest.mark.parametrize(
    ("choice", "meant"),
    [
        ({"m": 4, "rho": 2}, {"convention": "textbook"}),
        ({"m": 5, "designed_distance": 5}, {"ordering": "descending"}),
        ({"code": "bch-15-7"}, {"ordering": "ascending"}),
        ({"code": "golay-24-12"}, {"ordering": "ascending"}),
        ({"code": "bch-31-11"}, {"polynomial": "x^5 + x^3 + x^2 + x + 1"}),
        ({"m": 6, "designed_distance": 7}, {"polynomial": "x^6 + x + 1", "ordering": "descending"}),
        ({"m": 5, "designed_distance": 7, "ordering": "cyclic"}, {"polynomial": "x^5 + x^3 + 1"}),
    ],
    ids=str,
)
def test_a_word_that_was_meant_otherwise_is_never_wrong_in_silence(choice, meant, rng):
    length = ask(DecodeWord, {"word": "0", "read_as": "decimal", **choice})["code"]["dimension"]
    for _ in range(15):
        message = "".join(map(str, rng.integers(0, 2, length)))
        sent = ask(EncodeMessage, {"message": message, "write_as": "bits", **choice, **meant})
        bits = model.from_binary(sent["codeword"])
        word = model.with_errors(bits, [rng.integers(len(bits))]).tolist()
        answer = ask(DecodeWord, {"word": word, **choice})
        if answer["message"] != message and answer["errors"] != 0:
            assert meant in answer["suggestions"]
            told = ask(DecodeWord, {"word": word, **choice, **answer["suggestions"][0]})
            assert f"the message {told['message']}" in " ".join(answer["notes"])


@pytest.mark.parametrize(
    "options", [{"pdset": "complete"}, {"method": "algorithm1"}, {"infoset": "searched"}]
)
def test_a_message_from_the_default_encoder_is_named(post, options):
    codeword = post("/encode", message="101101101")["codeword"]
    answer = post("/decode", word=codeword, **options)
    assert answer["message"] != "101101101"
    assert "the message 101101101" in answer["notes"][0]
    told = post("/decode", word=codeword, **options, **answer["suggestions"][0])
    assert (told["message"], "notes" in told) == ("101101101", False)
    assert "notes" not in post("/decode", word=codeword, encoding="systematic", **options)
    assert "notes" not in post("/decode", word="0x" + "00" * 32, **options)


def test_the_command_names_it_in_a_pipe(run):
    codeword = run("encode 101101101")[1]
    assert "the message 101101101" in run("decode --pdset complete", codeword.encode())[2]


def test_chance_is_not_offered(post, rng):
    answer = post("/decode", word="8128")
    assert not {"notes", "suggestions"} & answer.keys()
    assert "would decode" not in answer["reason"]
    words = rng.integers(0, 2, (400, 32)).tolist()
    results = post("/decode/batch", words=words, ordering="cyclic")["results"]
    assert sum("suggestions" in each for each in results) < len(words) / 8


def test_a_perfect_code_needs_fewer_errors_for_a_note(post):
    assert "notes" not in post("/decode", word="1011110", code="hamming-7-4")
    rising = "".join(map(str, LinearCode.named("hamming-7-4", ordering="ascending").encode("1000")))
    assert {"ordering": "ascending"} in post("/decode", word=rising, code="hamming-7-4")[
        "suggestions"
    ]


def test_a_note_writes_the_codeword_as_the_word_was_typed(post):
    for word in ("0b01011011", "0 1 0 1 1 0 1 1", [0, 1, 0, 1, 1, 0, 1, 1]):
        assert "01011010" in post("/decode", word=word)["notes"][0]
    assert not re.search("[01]{8}", post("/decode", word="5b")["notes"][0])


def test_a_file_of_second_order_words_gets_a_note(post, rng):
    code = AffineInvariantCode.reed_muller(4, rho=2, convention="textbook")
    words = Channel(16, errors=1, seed=1).transmit(code.encode(rng.integers(0, 2, (150, 11))))
    answer = post("/decode/batch", words=np.asarray(words).tolist(), rho=2)
    assert answer["suggestions"][0] == {"convention": "textbook"}
