import csv
import io
from math import comb

import numpy as np
import pytest

from tests.support import model

CODE = {
    "m": 4,
    "r1": 5,
    "r2": 3,
    "length": 16,
    "dimension": 5,
    "t": 3,
    "s": 5,
    "guarantee": 3,
    "polynomial": "x^4 + x + 1",
    "ordering": "cyclic",
    "encoding": "systematic",
}


def test_the_contracts_examples(post, get):
    assert post("/decode", word="3368", ordering="cyclic") == {
        "code": CODE,
        "method": "algorithm2",
        "status": "decoded",
        "codeword": "bb28",
        "message": "10110",
        "errors": 3,
        "error_positions": [0, 4, 9],
        "within_guarantee": True,
        "sigma": 0,
        "shift": 2,
        "trials": 18,
    }
    assert post("/encode", message="10110") == {"code": CODE, "codeword": "bb28"}
    infoset = get("/infoset", m=8, r1=17)
    assert infoset["positions"] == [0, 1, 76, 91, 106, 121, 211, 226, 241]
    assert sorted(infoset["gamma"]) == [[i, 0] for i in range(8)]
    first = {"r1": 3, "r2": 5, "a": 2, "s": 4, "guarantee": 3}
    assert get("/code", m=4)["decompositions"][0] == first


@pytest.mark.parametrize("content_type", [None, "text/plain", "application/x-www-form-urlencoded"])
@pytest.mark.parametrize(
    "body",
    [
        b'{"word": "3368"}',
        b'{"codeword": "33\n68"}',
        '{"word": "3368"}'.encode("utf-16"),
        b"3368\r\n",
        b'"3368"',
        str(model.from_hex("3368").tolist()).encode(),
    ],
)
def test_a_word_arrives_in_any_wrapping(server, body, content_type):
    headers = {"Content-Type": content_type} if content_type else {}
    assert server.post("/decode", content=body, headers=headers).json()["codeword"] == "bb28"


def test_the_vectors_with_their_traces(post):
    for each in model.vectors("algorithm2"):
        weights = each["first_syndrome_weights"]
        choice = {"m": each["m"], "r1": each["r1"]}
        answer = post("/decode", word=each["word"], **choice, trace=True, trace_limit=len(weights))
        (in_batch,) = post("/decode/batch", words=[each["word"]], **choice)["results"]
        for name in ("codeword", "message", "error_positions", "sigma", "shift", "trials"):
            assert answer[name] == in_batch[name] == each[name]
        assert [step["syndrome_weight"] for step in answer["trace"]] == weights
        assert ("syndrome" in answer["trace"][0]) == (each["m"] <= 8)


@pytest.mark.parametrize("ordering", ["cyclic", "lexicographic"])
def test_a_trace_can_be_checked_from_the_other_routes(post, get, ordering):
    choice = {"m": 4, "ordering": ordering}
    rows = get("/matrix", kind="parity_check", **choice)["rows"]
    parity_check = np.array([model.from_hex(row) for row in rows])
    shifts = get("/pdset", permutation=True, **choice)["elements"]
    sigmas = get("/pdset", kind="translations", permutation=True, **choice)["elements"]
    positions = get("/infoset", **choice)["positions"]
    trace = post("/decode", word="c400", trace=True, **choice)["trace"]
    assert [step["accepted"] for step in trace] == [False] * (len(trace) - 1) + [True]
    for step in trace:
        sigma = sigmas[0 if step["sigma"] is None else step["sigma"] + 1]["permutation"]
        word = model.from_hex(step["word"])
        assert model.as_hex(word[shifts[step["shift"]]["permutation"]][sigma]) == "c400"
        assert step["syndrome"] == "".join(map(str, parity_check @ word % 2))
        assert step["information_bits"] == "".join(map(str, word[positions]))


def test_a_long_trace_is_paged_to_its_far_end(post, rng):
    word, total = model.as_hex(rng.integers(0, 2, 2**16)), 2**16 * (2**16 - 1)
    first = post("/decode", word=word, trace=True)
    assert first["trace_page"] == {"total": total, "offset": 0, "limit": 128, "next_offset": 128}
    last = post("/decode", word=word, trace=True, trace_offset=total - 1)
    assert [(step["sigma"], step["shift"]) for step in last["trace"]] == [(65534, 65534)]
    assert last["trace_page"]["next_offset"] is None


def test_failures_say_why(post):
    wrong_order = post("/decode", word="00ff")
    assert (wrong_order["status"], wrong_order["codeword"]) == ("failed", None)
    assert "ordering = lexicographic" in wrong_order["reason"]
    assert "ordering = cyclic" in post("/decode", word="bb28", ordering="lexicographic")["reason"]
    for word, count in (("f000", 4), ("111e", 16)):
        tie = post("/decode", word=word, method="hadamard", ordering="lexicographic")
        assert f"tie: {count} codewords" in tie["reason"]
    ran_out = post("/decode", word="4210", method="algorithm1", pdset="minimal")
    assert "PD-set minimal ran out" in ran_out["reason"]
    assert [ran_out["code"][name] for name in ("r1", "s", "guarantee")] == [15, 2, 2]


@pytest.mark.parametrize(
    "choice",
    [
        {"m": 16},
        {"m": 9, "infoset": "searched", "ordering": "lexicographic"},
        {"m": 7, "rho": 1, "r2": 1},
        {"m": 6, "rho": 2},
        {"m": 8, "designed_distance": 9},
        {"m": 4, "designed_distance": 11},
        {"m": 4, "defining_set": [0, 1, 2, 4, 8]},
    ],
    ids=str,
)
def test_every_route_serves_every_kind_of_code(post, get, choice, rng):
    code = get("/code", **choice)["code"]
    assert choice.items() <= code.items()
    message = "".join(map(str, rng.integers(0, 2, code["dimension"])))
    codeword = post("/encode", message=message, **choice)["codeword"]
    positions = get("/infoset", **choice)["positions"]
    assert "".join(map(str, model.from_hex(codeword)[positions])) == message
    for row in get("/matrix", kind="parity_check", limit=5, **choice)["rows"]:
        assert (model.from_hex(row) & model.from_hex(codeword)).sum() % 2 == 0
    assert get("/pdset", limit=1, **choice)["size"] == code["length"] - 1
    noisy = post("/channel", word=codeword, errors=code["guarantee"], **choice)
    assert noisy == post(
        "/channel", word=codeword, errors=code["guarantee"], seed=noisy["seed"], **choice
    )
    answer = post("/decode", word=noisy["word"], **choice)
    assert (answer["message"], answer["error_positions"]) == (message, noisy["error_positions"])
    (point,) = post("/simulate", errors=[code["guarantee"]], words=20, seed=1, **choice)["points"]
    assert point["corrected"] == 20


def test_the_options_of_algorithm_i_round_trip_a_message(post):
    codeword = post("/encode", message="10110", method="algorithm1")["codeword"]
    assert post("/decode", word=codeword, method="algorithm1")["message"] == "10110"


def test_the_polynomial_encoding_round_trips(post):
    options = {"ordering": "lexicographic", "encoding": "polynomial"}
    assert post("/encode", message="1010", **options)["codeword"] == "cc"
    assert post("/decode", word="cd", **options)["message"] == "1010"


def test_matrix_pages_join_up_in_json_and_csv(server, get):
    query = {"m": 6, "kind": "parity_check"}
    whole, rows, offset = get("/matrix", **query), [], 0
    while offset is not None:
        page = get("/matrix", **query, offset=offset, limit=20)
        rows, offset = rows + page["rows"], page["next_offset"]
    assert (rows, whole["total"]) == (whole["rows"], 57)
    assert get("/matrix", **query, offset=99)["rows"] == []
    page = server.get("/matrix", params={**query, "format": "csv", "limit": 20})
    bits = np.loadtxt(io.StringIO(page.text), delimiter=",", dtype=np.uint8)
    assert [model.as_hex(row) for row in bits] == rows[:20]
    assert page.headers["X-Total-Count"] == "57"
    assert "offset=20" in page.links["next"]["url"]


def test_a_batch_keeps_order_lines_and_text(server):
    text = "Lab 2\nname;word\na;3368\n\nb;=1+1\nc;00ff\n"
    answer = server.post("/decode/batch", content=text).json()
    outcomes = [(result["line"], result["status"]) for result in answer["results"]]
    assert outcomes == [(3, "decoded"), (5, "invalid"), (6, "failed")]
    assert answer["results"][1]["reason"].startswith("line 5: ")
    assert [skipped["reason"] for skipped in answer["skipped"]] == ["title", "header", "blank"]
    assert answer["summary"] == {"decoded": 1, "failed": 1, "invalid": 1}
    response = server.post("/decode/batch?format=csv", content=text)
    rows = list(csv.DictReader(io.StringIO(response.text)))
    assert [row["word"] for row in rows] == ["3368", "'=1+1", "00ff"]
    assert (rows[0]["error_positions"], response.headers["X-Skipped-Lines"]) == ("0 4 9", "3")


def test_a_streamed_batch_of_every_word_at_m_4(server):
    text = "\n".join(f"{number:04x}" for number in range(2**16))
    results = server.post("/decode/batch", content=text).json()["results"]
    decoded = [(number, r) for number, r in enumerate(results) if r["status"] == "decoded"]
    assert len(decoded) == 32 * sum(comb(16, errors) for errors in range(4))
    for number, result in decoded:
        flips = sum(0x8000 >> position for position in result["error_positions"])
        assert int(result["codeword"], 16) ^ flips == number == result["line"] - 1


def test_table_ii(get, server):
    rows = {row["m"]: row for row in get("/tables/corrected-errors")["rows"]}
    assert list(rows) == list(range(3, 17))
    papers = [row["s"] for row in rows.values() if row["in_paper"]]
    assert papers == [5, 13, 44, 62, 185, 266, 629, 1523, 2386, 4334]
    assert [rows[6][name] for name in ("t", "A", "B1", "B2")] == [15, 9, 7, 8]
    assert rows[6]["printed"] == {"t": 32, "A": 5, "B1": 3}
    assert (rows[16]["best_decomposition"], rows[16]["searched"]) == (6553, 7709)
    for form, row in [
        ("csv", "8,17,15,256,63,28,15,27,44,44,50,59,true,"),
        ("markdown", "| 8 | 17 | 15 | 256 | 63 | 28 | 15 | 27 | 44 | 44 | 50 | 59 |"),
        ("latex", r"8 & 17 & 15 & 256 & 63 & 28 & 15 & 27 & 44 & 44 & 50 & 59 & 63 & 512 \\"),
    ]:
        text = server.get("/tables/corrected-errors", params={"format": form}).text
        assert row in text
        assert "not the paper's" in text


def test_table_i(get):
    rows, names = get("/tables/decompositions")["rows"], ("m", "r1", "r2", "a", "s", "default")
    expected = model.vectors("information_sets")
    assert [[row[n] for n in names] for row in rows] == [[e[n] for n in names] for e in expected]
    assert [(row["m"], row["printed"]) for row in rows if row["printed"]] == [(4, {"n": 5})]


@pytest.mark.parametrize("m", [4, 5])
def test_success_on_a_binary_symmetric_channel_is_binomial(post, m):
    length, t, words = 2**m, 2 ** (m - 2) - 1, 20_000
    points = post("/simulate", m=m, probabilities=[0.05, 0.15, 0.3], words=words, seed=1)["points"]
    for point in points:
        p = point["probability"]
        theory = sum(comb(length, w) * p**w * (1 - p) ** (length - w) for w in range(t + 1))
        assert abs(point["success_rate"] - theory) < 4 * (theory * (1 - theory) / words) ** 0.5
        assert point["confidence_low"] < point["success_rate"] <= point["confidence_high"]
        assert point["corrected"] + point["failed"] + point["miscorrected"] == words


def test_a_simulation_is_fixed_by_its_seed_point_by_point(post):
    both = post("/simulate", m=4, errors=[1, 5], seed=1)["points"]
    assert both[1:] == post("/simulate", m=4, errors=[5], seed=1)["points"]
    assert (both[1]["failed"], both[1]["miscorrected"], both[1]["max_trials"]) == (603, 397, 240)
    assert both[0]["sigma_share"] == pytest.approx(1 / 16, abs=0.025)


def test_claims_are_confirmed_refuted_or_left_open(post):
    paper = {"m": 4, "exponents": [0, 3, 6, 12]}
    assert post("/pdset/verify", **paper, s=5)["claim"] == "confirmed"
    refuted = post("/pdset/verify", **paper, s=6)
    assert (refuted["claim"], refuted["s"], refuted["exact"]) == ("refuted", 5, True)
    assert model.blocks_every_shift(4, [0, 3, 6, 12], [p - 1 for p in refuted["counterexample"]])
    dependent = post("/pdset/verify", m=4, exponents=[0, 1, 2, 4])
    assert (dependent["is_information_set"], dependent["dependency"]) == (False, [0, 1, 4])
    hard = post("/pdset/verify", m=7, exponents=[26, 39, 46, 62, 65, 93, 119], s=20)
    assert (hard["claim"], hard["exact"], hard["lower_bound"]) == ("undecided", False, 19)
    assert len(hard["counterexample"]) == hard["upper_bound"] + 1
