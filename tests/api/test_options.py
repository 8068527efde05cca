"""Layouts, methods and channels, in combination and through the routes."""

import base64
import csv
import io

import numpy as np
import pytest

from tests.support import model
from tests.support.servers import serve, wait_until

GENERATOR = ["ffffffff", "cc95a5d2", "5a7089be", "39cc64b6", "07c3e38e", "003ff07e"]
LAYOUTS = [
    {"m": 5},
    {"m": 5, "ordering": "ascending", "encoding": "polynomial"},
    {"m": 5, "ordering": "descending", "polynomial": "x^5+x^3+1"},
    {"m": 5, "convention": "komm"},
    {"generator": GENERATOR},
]
METHODS = [{}, {"pdset": "complete"}, {"method": "hadamard"}, {"method": "reed"}]


@pytest.mark.parametrize("method", METHODS, ids=str)
@pytest.mark.parametrize("layout", LAYOUTS, ids=lambda layout: "-".join(layout))
def test_every_method_in_every_layout(post, get, layout, method):
    choice = layout | method
    matrix = get("/matrix", **layout, **({"r1": 31} if "pdset" in method else {}))
    generator = np.array([model.from_hex(row) for row in matrix["rows"]])
    encoded = post("/encode/batch", messages=["110100", "011011"], **choice)["results"]
    sent = [each["codeword"] for each in encoded]
    assert sent[0] == model.as_hex(np.array([1, 1, 0, 1, 0, 0]) @ generator % 2)
    noisy = post("/channel/batch", words=sent, errors=4, seed=1, **choice)["results"]
    words = [each["word"] for each in noisy]
    erasures = [p for p in range(32) if all(p not in each["error_positions"] for each in noisy)][:5]

    one = post("/decode", word=words[1], trace=True, **choice)
    assert (one["message"], one["error_positions"]) == ("011011", noisy[1]["error_positions"])
    assert one["code"]["encoding"] == matrix["code"]["encoding"]
    assert one["trace_page"]["total"] == len(one["trace"]) > 0
    many = post("/decode/batch", words=words, erasures=erasures, **choice)["results"]
    assert [(each["codeword"], each["errors"], each["erasures"]) for each in many] == [
        (codeword, 4, erasures) for codeword in sent
    ]
    values = post("/channel", word=sent[0], ebn0_db=8, seed=1, **choice)["soft"]
    soft = post("/decode", soft=values, **choice)
    assert soft["codeword"] == sent[0]
    assert ("signs" in str(soft.get("notes"))) == (soft["method"] != "hadamard")
    assert post("/decode/batch", soft=[values], **choice)["results"][0]["codeword"] == sent[0]
    assert post("/simulate", errors=[6], words=50, seed=1, **choice)["points"][0]["corrected"] == 50


def test_users_matrices_leave_the_cache_and_redis_as_they_were(redis_server, rng):
    with serve(REDIS_URL=redis_server.url) as server:
        wait_until(lambda: server.get("/health").json()["cache"]["warm"])
        before = server.get("/health").json()["cache"]["decoders"], redis_server.client.dbsize()
        for _ in range(20):
            generator = model.scrambled_generator(6, rng).tolist()
            answer = server.post("/decode", json={"word": generator[2], "generator": generator})
            assert answer.json()["message"] == "0010000"
        after = server.get("/health").json()["cache"]["decoders"], redis_server.client.dbsize()
        assert after == before
        server.get("/pdset?m=16&kind=complete&limit=1").raise_for_status()
        server.get("/code?m=6&polynomial=x^6+x+1").raise_for_status()
        assert redis_server.client.strlen("permdec:v1:pdset:16:65535:1:complete") == 40 + 4 * 1504
        assert redis_server.client.exists("permdec:v1:parity_check:6:9:7:p43")


def test_the_complete_set_is_paged_to_its_far_end(post, get):
    word = "0x" + model.as_hex(model.worst_for_complete(16))
    choice = {"ordering": "lexicographic", "pdset": "complete"}
    answer = post("/decode", word=word, **choice)
    assert (answer["errors"], answer["within_guarantee"]) == (16383, True)
    query = {"m": 16, "kind": "complete", "ordering": "lexicographic", "permutation": True}
    page = get("/pdset", **query, offset=answer["shift"], limit=1)
    moved = np.array(page["elements"][0]["permutation"])[answer["error_positions"]]
    positions = get("/infoset", m=16, r1=65535, ordering="lexicographic")["positions"]
    assert (page["size"], page["s"], np.isin(moved, positions).any()) == (49_283_072, 16383, False)
    last = post("/decode", word=word, **choice, trace=True, trace_offset=answer["trials"] - 2)
    assert [step["accepted"] for step in last["trace"]] == [False, True]


def test_the_traces_of_the_transform_and_the_votes(post):
    choice = {"word": "5b", "convention": "textbook", "trace": True}
    page = post("/decode", **choice, method="hadamard", trace_offset=5, trace_limit=1)
    assert page["trace"] == [{"index": 5, "function": "x0 + x2", "value": 6, "largest": True}]
    assert page["trace_page"] == {"total": 8, "offset": 5, "limit": 1, "next_offset": 6}
    votes = post("/decode", **choice, method="reed")["trace"]
    assert [(step["monomial"], step["votes"]) for step in votes[:2]] == [
        ("x0", "1110"),
        ("x1", "0001"),
    ]
    tied = post("/decode", **choice | {"word": "c0"}, method="reed")
    assert [step["coefficient"] for step in tied["trace"]] == [0, None]
    assert "votes on the coefficient of x1 split evenly" in tied["reason"]
    huge = post("/decode", soft=[1.7e308] * 8, trace=True)
    assert (huge["codeword"], huge["trace"][0]["value"], huge["trace"][1]["value"]) == (
        "00",
        None,
        0,
    )


def test_erasures_in_an_answer(post):
    answer = post("/decode", word="?0110011001010??", ordering="cyclic", erasures=[1])
    assert (answer["codeword"], answer["error_positions"]) == ("bb28", [4])
    assert (answer["erasures"], answer["within_guarantee"]) == ([0, 1, 14, 15], True)
    assert "8 erasures are too many" in post("/decode", word="????????00101000")["reason"]
    beyond = post("/decode", word="0" * 30 + "11", m=5, erasures=list(range(10)))
    assert (beyond["errors"], beyond["within_guarantee"]) == (2, False)
    assert (
        "2 codewords share"
        in post("/decode", soft=[1, 1, 1, 1, 0, 0, 0, 0], convention="sage")["reason"]
    )


def test_words_are_written_as_asked(post, get):
    assert post("/encode", message="10110", write_as="bits")["codeword"] == "1011101100101000"
    assert (
        post("/decode", word=13160, m=4, read_as="decimal", write_as="decimal")["codeword"]
        == "47912"
    )
    assert post("/encode", message=22, m=4, read_as="decimal")["codeword"] == "bb28"
    assert get("/matrix", m=3, convention="textbook", write_as="bits")["rows"][1] == "00001111"


def test_a_batch_of_messages_keeps_every_line(server):
    text = "# week 1\n10110\n1011\n=1+1\n00000\n"
    answer = server.post("/encode/batch", content=text).json()
    assert [(each["line"], each["codeword"]) for each in answer["results"]] == [
        (2, "bb28"),
        (3, None),
        (4, None),
        (5, "0000"),
    ]
    assert answer["summary"] == {"encoded": 2, "invalid": 2}
    rows = list(
        csv.DictReader(io.StringIO(server.post("/encode/batch?format=csv", content=text).text))
    )
    assert (rows[0]["encoding"], rows[2]["message"]) == ("systematic", "'=1+1")


def test_a_simulation_says_which_decisions_it_made(post):
    for options, expected in [
        ({}, ("hadamard", "soft", False)),
        ({"decisions": "hard"}, ("algorithm2", "hard", False)),
        ({"method": "reed"}, ("reed", "hard", False)),
        ({"method": "reed", "decisions": "soft"}, ("reed", "hard", True)),
        ({"rho": 2}, ("algorithm2", "hard", False)),
    ]:
        answer = post("/simulate", m=4, ebn0_db=[2], words=10, **options)
        assert (answer["method"], answer["decisions"], "notes" in answer) == expected


@pytest.mark.parametrize("choice", [{}, {"m": 3}, {"m": 12}, {"m": 4, "rho": 2}], ids=str)
def test_transmit_counts_what_it_delivers(post, choice, rng):
    data = rng.bytes(4001)
    sent = {"data": base64.b64encode(data).decode(), "seed": 1, **choice}
    clean = post("/transmit", **sent, probability=0)
    assert clean["decoded"] == clean["uncoded"] == sent["data"]
    answer = post("/transmit", **sent, probability=0.03)
    assert answer == post("/transmit", **sent, probability=0.03)
    for field, count in (("decoded", "bit_errors"), ("uncoded", "uncoded_bit_errors")):
        difference = int.from_bytes(base64.b64decode(answer[field])) ^ int.from_bytes(data)
        assert difference.bit_count() == answer[count]
    code = answer["code"]
    assert answer["words"] == -(-8 * 4001 // code["dimension"])
    assert answer["channel_errors"] == pytest.approx(
        0.03 * answer["words"] * code["length"], rel=0.1
    )
    assert answer["bit_errors"] < answer["uncoded_bit_errors"] == pytest.approx(960, rel=0.15)


def test_transmit_text_and_gaussian_noise(post):
    text = "Señal desde Marte ✓ " * 400
    answer = post("/transmit", text=text, ebn0_db=7, seed=1)
    assert (answer["decoded"], answer["code"]["m"], answer["method"]) == (text, 5, "hadamard")
    assert answer["uncoded_bit_errors"] == pytest.approx(0.000773 * answer["bits"], rel=0.4)


@pytest.mark.parametrize(
    ("path", "body", "status", "expected"),
    [
        ("/decode", {"word": "5a", "convention": "sage", "ordering": "cyclic"}, 422, "convention"),
        (
            "/decode",
            {"word": "5a", "generator": "ff,55,33,0f", "convention": "sage"},
            422,
            "generator",
        ),
        ("/decode", {"word": "5a", "generator": "ff,55,33,0f", "m": 4}, 422, "which has m = 3"),
        (
            "/decode",
            {"word": "5a", "generator": "ff,55,33,0f", "rho": 2},
            422,
            "R(2,3) needs 7 of 8",
        ),
        (
            "/decode",
            {"word": "5a", "generator": model.truth_table_rows(3).T.tolist()},
            422,
            "transposed",
        ),
        (
            "/decode",
            {"word": "5a", "convention": "sage", "designed_distance": 3},
            422,
            "ordering = lexicographic",
        ),
        ("/decode", {"word": "5a", "polynomial": "x^3+1"}, 422, "not primitive"),
        ("/decode", {"word": "5a", "soft": [1] * 8}, 422, "in place of word"),
        ("/decode", {"word": [0.9, -1.2] * 4}, 422, "read_as = soft"),
        ("/decode", {"soft": "1 1 1 nan 1 1 1 1"}, 422, "finite"),
        ("/decode", {"soft": [1] * 8, "read_as": "hex"}, 422, "does not go with soft"),
        ("/decode", {"word": "5a", "method": "reed", "designed_distance": 3}, 422, "method = reed"),
        ("/decode", {"word": "5a", "method": "reed", "pdset": "complete"}, 422, "algorithm1"),
        ("/decode/batch", {"words": ["5a"], "erasures": [8]}, 422, "0 to 7"),
        ("/decode/batch", {"words": [0] * 5000, "m": 16, "read_as": "decimal"}, 413, "4096"),
        ("/encode/batch", {"messages": ["1" * 17] * 5000}, 413, "4096"),
        ("/encode/batch", {"messages": ["1011"] * 100_001}, 413, "100000"),
        ("/encode/batch", {"messages": ["101"]}, 422, "4 to 17 bits"),
        ("/encode", {"message": "1011", "read_as": "soft"}, 422, "read_as = soft"),
        ("/channel", {"word": "0101101?", "errors": 1}, 422, "holds ?"),
        ("/simulate", {"m": 4, "errors": [1], "decisions": "soft"}, 422, "needs ebn0_db"),
        ("/transmit", {"text": "a"}, 422, "probability and ebn0_db"),
        ("/transmit", {"probability": 0}, 422, "text and data"),
        ("/transmit", {"data": "a,b", "probability": 0}, 422, "base64"),
        ("/transmit", {"text": "a" * 10_000, "m": 16, "probability": 0}, 413, "4096"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_refusals(server, path, body, status, expected):
    response = server.post(path, json=body)
    assert (response.status_code, expected in response.text) == (status, True), response.text[:300]
