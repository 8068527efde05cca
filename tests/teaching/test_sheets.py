import csv
import html
import re

import pytest

from app.cli import main
from app.teaching.questions.kinds import KINDS, ask

ODD = ["<script>alert(1)</script>", "=1+1", "../../up", "学生一", "Étudiant, Un", "?", "é" * 200]


@pytest.fixture
def run(tmp_path):
    def exercises(names, *flags, folder="out", seed="7"):
        with (tmp_path / "class.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([name] for name in ["Name", *names])
        paths = ["--students", str(tmp_path / "class.csv"), "-o", str(tmp_path / folder)]
        return main(["exercises", *paths, "--seed", seed, *flags])

    return exercises


def key_in(folder):
    return list(csv.DictReader((folder / "key.csv").read_text("utf-8-sig").splitlines()))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_each_student_gets_a_different_sheet_and_the_key_solves_it(run, tmp_path, capsys):
    assert run([f"Student {number}" for number in (*range(1, 40), 1)]) == 0
    assert "'Student 1' is listed 2 times" in capsys.readouterr().err
    rows = key_in(tmp_path / "out")
    assert {*contents(tmp_path / "out")} == {"key.csv", *(row["file"] for row in rows)}
    assert len({tuple(row.values())[5:] for row in rows}) == 40
    for row in rows:
        sheet = (tmp_path / "out" / row["file"]).read_text("utf-8")
        words = re.sub("<.*?>", "", sheet)
        assert row["name"] in words
        for number, kind in enumerate(KINDS, 1):
            question = ask(kind, int(row["seed"]))
            assert question.task[:40] in words
            assert all(label + bits in words for label, bits in question.words.items())
            for blank in question.blanks:
                assert blank.mark(row[f"q{number}_{blank.name}"]).status == "right"
        assert row["q4_codeword"].replace(" ", "") not in words.partition("4. Decode")[2]


def test_names_stay_text(run, tmp_path):
    assert run(ODD) == 0
    rows = key_in(tmp_path / "out")
    assert [row["name"] for row in rows] == [ODD[0], "'=1+1", *ODD[2:]]
    assert {path.name for path in tmp_path.iterdir()} == {"class.csv", "out"}
    for name, row in zip(ODD, rows, strict=True):
        assert re.fullmatch(r"sheet-[\w-]{1,90}\.html", row["file"])
        sheet = (tmp_path / "out" / row["file"]).read_text("utf-8")
        assert f">{html.escape(name)}</bdi>" in sheet
        assert "<script" not in sheet


def test_a_spreadsheet_cannot_take_bits_for_a_number(run, tmp_path):
    run(["Student 1"])
    (row,) = key_in(tmp_path / "out")
    assert not any(re.fullmatch(r"0\d+|\d{12,}", cell) for cell in row.values())


def test_a_sheet_follows_its_student_and_the_seed(run, tmp_path):
    run(["Student 1", "Student 3"], folder="first")
    run(["Student 3", "Student 2", "Student 1"], folder="late")
    run(["Student 1", "Student 3"], folder="other", seed="8")
    first, late, other = (
        {row["name"]: row["seed"] for row in key_in(tmp_path / name)}
        for name in ("first", "late", "other")
    )
    assert first == {
        "Student 1": "801602991",
        "Student 3": "647540799",
    }  # printed sheets are stored
    assert first.items() <= late.items()
    assert not set(first.values()) & set(other.values())


def test_an_earlier_run_is_never_overwritten_or_mixed_in(run, tmp_path, capsys):
    run(["Student 1", "Student 2"])
    before = contents(tmp_path / "out")
    assert run(["Student 1", "Student 2"]) == 0
    assert run(["Student 1", "Student 2"], seed="8") == 2
    assert contents(tmp_path / "out") == before
    (tmp_path / "out" / "key.csv").unlink()
    assert run(["Student 1"]) == 2
    assert "sheet-2-Student-2.html' is already there" in capsys.readouterr().err
    assert not (tmp_path / "out" / "key.csv").exists()


def test_one_file_holds_every_sheet(run, tmp_path):
    run(["Student 1", "Student 2"], "--one-file")
    files = contents(tmp_path / "out")
    assert files.keys() == {"sheets.html", "key.csv"}
    assert files["sheets.html"].count(b"<article>") == 2
