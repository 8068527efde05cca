import csv
import io
import json
import os
import sys

import pytest

from app.cli import main


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(line, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        return main(line.split()), *capsys.readouterr()

    return run


def test_json_is_what_the_service_answers(run, server):
    for line, path, body in [
        ("decode 3368 --trace", "/decode", {"word": "3368", "trace": True}),
        ("decode 3368 --rho 2", "/decode", {"word": "3368", "rho": 2}),
        ("encode 10110 --r1 3", "/encode", {"message": "10110", "r1": 3}),
        ("corrupt bb28 --positions 0,4", "/channel", {"word": "bb28", "positions": [0, 4]}),
        ("simulate -m 4 --errors 3,5 --seed 1", "/simulate", {"m": 4, "errors": [3, 5], "seed": 1}),
        ("verify -m 3 --exponents 0,1,2", "/pdset/verify", {"m": 3, "exponents": [0, 1, 2]}),
    ]:
        assert json.loads(run(f"{line} --json")[1]) == server.post(path, json=body).json()
    for line, url in [("infoset --m 8", "/infoset?m=8"), ("table", "/tables/corrected-errors")]:
        assert json.loads(run(f"{line} --json")[1]) == server.get(url).json()


@pytest.mark.parametrize(
    ("line", "stdin", "status", "expected"),
    [
        ("decode 3368", b"", 0, "errors at  0 4 9"),
        ("decode 00ff", b"", 1, "ordering = lexicographic"),
        ("decode 368", b"", 2, "leading zeros"),
        ("decode missing.txt", b"", 2, "cannot read 'missing.txt'"),
        ("decode", "word\n3368\n".encode("utf-16"), 0, "line 2: codeword bb28"),
        ("decode -", b"3368\n00ff\n", 1, "1 decoded, 1 failed, 0 invalid"),
        ("decode", b"# lab\n3368\nzz\n", 2, "line 1 skipped: comment"),
        ("decode --trace", b"3368\n", 0, "syndrome_weight"),
        ("decode 3368 --csv", b"", 0, "1,3368,decoded,bb28"),
        ("decode", b'{"words": ["3368"], "r1": 3}', 0, "r1 = 3"),
        ("decode --trace", b'{"words": ["3368"], "r1": 3}', 0, "r1 = 3"),
        ("decode words.dat", b"", 2, "cannot read"),
        ("encode", b"1011\n0110\n", 0, "b4\n65\n"),
        ("corrupt --positions 0", b"bb28\nbb28\n", 0, "3b28\n3b28\n"),
        ("encode", b"10110\n", 0, "bb28\n"),
        ("corrupt --errors 3 --seed 1", b"bb28\n", 0, "bb89\n"),
        ("infoset -m 8 --r1 16", b"", 2, "does not divide 255"),
        ("table decompositions --format csv", b"", 0, "8,255,17,15,8,44,44,true"),
        ("verify -m 4 --exponents 0,3,6,12 --s 5", b"", 0, "confirmed"),
        ("verify -m 4 --exponents 0,3,6,12 --s 6", b"", 1, "refuted"),
        ("verify -m 4 --exponents 0,1,2,4", b"", 1, "alpha^0 + alpha^1 + alpha^4 = 0"),
        ("verify -m 7 --exponents 26,39,46,62,65,93,119 --s 20 --effort 1", b"", 3, "undecided"),
        ("search -m 6 --seconds 0.2 --seed 1", b"", 0, "paper_s     13"),
        ("simulate -m 4 --errors 1 -o nowhere/out.csv", b"", 2, "cannot write"),
    ],
)
def test_output_and_exit_codes(run, line, stdin, status, expected):
    code, out, err = run(line, stdin)
    assert (code, expected in out + err) == (status, True), out + err


def test_a_word_that_is_also_a_file_is_not_guessed(run, tmp_path):
    (tmp_path / "feed").write_text("3368\n")
    assert "both a word and a file" in run("decode feed")[2]
    assert "bb28" in run("decode ./feed")[1]
    assert run("decode " + "f" * 16384)[0] == 0  # too long for a file's name


def test_simulate_replaces_its_file(run, tmp_path):
    (tmp_path / "out.csv").write_text("older results\n" * 100)
    assert run("simulate -m 5 --probabilities 0,0.1 --words 50 --seed 4 -o out.csv")[0] == 0
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text().splitlines()))
    assert [(row["probability"], row["seed"]) for row in rows] == [("0.0", "4"), ("0.1", "4")]
    assert run(f"simulate -m 4 --errors 1 -o {os.devnull}")[0] == 0


def test_a_bad_setting_stops_the_server_with_its_name(run, monkeypatch):
    monkeypatch.setenv("PERMDEC_QUEUE_SIZE", "many")
    status, _, message = run("serve")
    assert (status, message.split(": ")[1]) == (2, "PERMDEC_QUEUE_SIZE")
