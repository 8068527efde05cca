"""Each question is solved from what the API shows of it, by a model that shares no code."""

import hashlib
import json
import re
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.operations.practice import CheckAnswers, CheckRequest, PracticeQuery, SetQuestion
from app.settings import Settings
from app.teaching.questions.kinds import KINDS, ask
from tests.support import model

LIMITS = Settings()
SEEDS = range(120)
POSITIONS = [0, 1, 4, 7, 13]
H = model.dense_parity_check(4, [0, 1, 2, 4, 8, 3, 6, 12, 9, 5, 10], "cyclic", POSITIONS)
SHIFTS = list(islice(model.algorithm_ii_permutations(4, "cyclic"), 15))
WORDS = model.every_word(16)
CODEWORDS = WORDS[~(WORDS @ H.T % 2).any(axis=1)]


def text(bits):
    return "".join(map(str, bits))


def codeword_of(message):
    (found,) = (word for word in CODEWORDS if text(word[POSITIONS]) == message)
    return text(found)


def shown(kind, seed):
    return SetQuestion(PracticeQuery(kind=kind, seed=seed), LIMITS).run()


def check(kind, seed, **answers):
    return CheckAnswers(CheckRequest(kind=kind, seed=seed, answers=answers), LIMITS).run()


def mark(kind, seed, **answer):
    (found,) = (each for each in check(kind, seed, **answer)["marks"] if each["name"] in answer)
    return found


def solve(question):
    """The answers, and the size of the work."""
    kind, numbers = question["kind"], re.findall(r"\d+", question["task"])
    if kind == "encode":
        return {"codeword": codeword_of(numbers[0])}, numbers[0].count("1")
    if kind == "s":
        _, m, t, n, _, _, r1, r2, a, b = map(int, numbers)
        assert (n, n, m, t) == (2**m - 1, r1 * r2, a * b, 2 ** (m - 2) - 1)
        assert a == next(i for i in range(1, m + 1) if pow(2, i, r1) == 1)
        first, second = -(r2 * (-r1 // a) // b), -(r1 * (-r2 // b) // a)
        s = max(first, second) - 1
        return {"A": first, "B": second, "s": s, "guarantee": min(s, t)}, m
    word = model.from_binary(question["words"][0]["bits"])
    if kind == "shift":
        errors = [int(number) for number in numbers]
        assert errors == word.nonzero()[0].tolist()
        j = next(j for (_, j), to in SHIFTS if not set(to[errors]) & set(POSITIONS))
        return {"shift": j, "positions": SHIFTS[j][1][errors].tolist()}, j
    label, codeword, weights = model.literal_loop(H, POSITIONS, 3, SHIFTS, word)
    if kind == "trial":
        symbols = text(word[POSITIONS])
        answers = {"information": symbols, "reencoded": codeword_of(symbols), "weight": weights[0]}
        return answers | {"accepted": weights[0] <= 3}, symbols.count("1")
    assert (weights[-1], word[0]) == (3, codeword[0])  # as the task promises
    answers = {"shift": label[1], "codeword": text(codeword), "message": text(codeword[POSITIONS])}
    return answers, len(weights)


@pytest.mark.parametrize(
    ("kind", "sizes", "variety"),
    [
        ("encode", {3, 4}, 15),
        ("trial", {3}, 100),
        ("shift", {2, 3, 4}, 60),
        ("decode", {3, 4}, 100),
        ("s", {8, 9, 10, 11, 12}, 25),
    ],
)
def test_questions_vary_are_of_like_size_and_accept_the_models_answer(kind, sizes, variety):
    questions = [shown(kind, seed) for seed in SEEDS]
    solved = [solve(question) for question in questions]
    for seed, (answers, _) in zip(SEEDS, solved, strict=True):
        assert check(kind, seed, **answers)["correct"], seed
    assert {size for _, size in solved} == sizes
    assert len({json.dumps([each["task"], each["words"]]) for each in questions}) >= variety


def test_the_matrix_shown_is_the_codes():
    units = ["10000", "01000", "00100", "00010", "00001"]
    for kind in ("encode", "trial", "decode"):
        assert shown(kind, 1)["generator"] == [codeword_of(unit) for unit in units]


def test_about_half_of_the_trials_are_accepted():
    assert 45 <= sum(solve(shown("trial", seed))[0]["accepted"] for seed in SEEDS) <= 75


def test_a_seed_keeps_its_question():
    """Links and sheets are stored. The wording may change, but not the data."""
    assert shown("decode", 1)["words"][0]["bits"] == "0101111100000111"
    data = [
        [question["words"], solve(question)[0]]
        for kind in KINDS
        for seed in (*range(30), 2**64 - 1)
        for question in [shown(kind, seed)]
    ]
    assert hashlib.sha256(json.dumps(data).encode()).hexdigest()[:16] == "1def1381b1c8b5b7"


@pytest.mark.parametrize("kind", KINDS)
def test_all_but_the_given_data_is_the_same_for_every_seed(kind):
    """So no hint, label or order of blanks can give a solution away."""
    rest = [shown(kind, seed) | {"seed": 0, "task": "", "words": []} for seed in range(20)]
    assert all(each == rest[0] for each in rest)


@pytest.mark.parametrize("kind", KINDS)
def test_the_smallest_change_to_an_answer_is_marked_wrong(kind):
    for seed in range(5):
        answers, _ = solve(shown(kind, seed))
        for name, value in answers.items():
            if isinstance(value, str):
                other = value[:-1] + "10"[int(value[-1])]
            elif isinstance(value, list):
                other = [value[0] % 15 + 1, *value[1:]]
            else:
                other = not value if isinstance(value, bool) else value + 1
            verdict = check(kind, seed, **answers | {name: other})
            assert not verdict["correct"]
            faults = [(m["name"], m["status"]) for m in verdict["marks"] if m["status"] != "right"]
            assert faults == [(name, "wrong")]


# With seed 1: encode 01111; judge 0100010110010111; clear 3, 7 and 11; decode 0101111100000111;
# and a grid of 89 × 23 with boxes of 11 × 1.
@pytest.mark.parametrize(
    ("kind", "name", "typed", "says"),
    [
        ("encode", "codeword", "0110 1011 1100 0110", "One bit is wrong, at position 14"),
        ("encode", "codeword", "0111 1111 1111 1111", "1 + 1 = 0"),
        ("encode", "codeword", "bb28", "codeword of 10110, which takes rows 1, 3 and 4"),
        ("encode", "codeword", "0110", "this has 4"),
        ("encode", "codeword", "0122 1211 3322 2122", "1 + 1 = 0"),
        ("trial", "information", "01000", "first five bits"),
        ("trial", "information", "01010", "position 13"),
        ("trial", "weight", "10", "agree"),
        ("trial", "weight", "8", "how many ones"),
        ("trial", "weight", "5", "too few"),
        ("trial", "accepted", "yes", "at most t = 3"),
        ("shift", "shift", "1", "from position 3 is at position 4"),
        ("shift", "shift", "7", "an earlier shift"),
        ("shift", "shift", "15", "at most 14"),
        ("shift", "positions", "4 8 15", "to the left"),
        ("shift", "positions", "10 17 18", "After position 15"),
        ("shift", "positions", "4 8 12", "T^1 takes them"),
        ("shift", "positions", "6 11 14", "position 7 again"),
        ("shift", "positions", "2 3", "give 3 positions"),
        ("decode", "shift", "0", "symbols are 01111"),
        ("decode", "codeword", "0101 0111 1000 1001", "Undo the shift"),
        ("decode", "codeword", "0011 0101 1110 0010", "right again"),
        ("decode", "codeword", "0101 1111 0000 0111", "the received word, with"),
        ("decode", "codeword", "0x0000", "in 9 positions"),
        ("decode", "message", "01111", "You read the received word"),
        ("decode", "message", "01010", "accepted trial's symbols"),
        ("s", "A", "184", "rounded down"),
        ("s", "A", "187", "Round 89/11 up first"),
        ("s", "B", "2047", "divide by 11"),
        ("s", "s", "207", "one less"),
        ("s", "s", "186", "larger"),
        ("s", "guarantee", "511", "only sure to clear s"),
    ],
)
def test_a_slip_is_named(kind, name, typed, says):
    found = mark(kind, 1, **{name: typed})
    assert found["status"] != "right"
    assert says in found["comment"]


@pytest.mark.parametrize(
    ("kind", "name", "spellings"),
    [
        ("encode", "codeword", ["6BC4", " 0x6b c4 ", "c = 0b0110101111000100", "'6bc4'."]),
        ("trial", "information", ["[0, 1, 0, 1, 1]", "\uff10\uff11 011", [0, 1, 0, 1, 1]]),
        ("trial", "accepted", ["No.", "n", "REJECTED", False]),
        ("shift", "shift", ["3", "j = 3", "T^3", "T³", "shift 3", 3, 3.0]),
        ("shift", "positions", ["10, 6 and 14", "{6;10;14}", "6 10 14"]),
    ],
)
def test_answers_are_read_generously(kind, name, spellings):
    assert {mark(kind, 1, **{name: each})["status"] for each in spellings} == {"right"}


@pytest.mark.parametrize("typed", ["-4", "4.5", "4 or 5", "0.4", "four"])
def test_a_doubtful_number_is_not_guessed(typed):
    assert mark("shift", 1, shift=typed)["status"] == "unreadable"


@given(st.sampled_from(list(KINDS)), st.text(max_size=20) | st.text("01 ,5", max_size=18))
def test_any_text_gets_a_comment(kind, typed):
    assert all(blank.mark(typed).comment for blank in ask(kind, 1).blanks)


def test_the_routes(server):
    question = server.get("/practice?kind=decode").json()
    assert server.get(f"/practice?kind=decode&seed={question['seed']}").json() == question
    body = {"kind": "decode", "seed": question["seed"], "answers": solve(question)[0]}
    assert server.post("/practice/check", json=body).json()["correct"]
    for answers, cause in (("bb28", "give an object"), ({"word": "1"}, "asks for shift, codeword")):
        refusal = server.post("/practice/check", json=body | {"answers": answers})
        assert refusal.status_code == 422
        assert cause in refusal.json()["detail"]
