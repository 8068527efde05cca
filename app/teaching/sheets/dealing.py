"""A different sheet of questions for each student, and the key to them all."""

import hashlib
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from ...formats.tabular import to_csv
from ..class_list.students import Student
from ..questions.dice import Dice
from ..questions.kinds import KINDS, ask
from ..questions.question import Question

KEY_FILE = "key.csv"
SHEET_FILES = "sheet*.html"

_SEEDS = 10**9  # short enough to type, and for a spreadsheet to keep
_NAME_BYTES = 80


class Sheet(NamedTuple):
    number: int
    student: Student
    seed: int
    questions: list[Question]
    file: str


def deal(students: Sequence[Student], class_seed: int) -> list[Sheet]:
    """A sheet depends on its student, not on the row, so a late addition changes no other."""
    sheets, taken, streams = [], set(), dict[Student, Iterator[int]]()
    for number, student in enumerate(students, 1):
        for seed in streams.setdefault(student, _seeds(student, class_seed)):
            questions = [ask(kind, seed) for kind in KINDS]
            content = tuple((each.task, *each.words.values()) for each in questions)
            if content not in taken:
                break
        taken.add(content)
        file = f"sheet-{number:0{len(str(len(students)))}}-{_for_a_file_name(student.name)}"
        sheets.append(Sheet(number, student, seed, questions, f"{file.rstrip('-')}.html"))
    return sheets


def _seeds(student: Student, class_seed: int) -> Iterator[int]:
    digest = hashlib.sha256(f"{student.name}\n{student.id}".encode()).digest()
    dice = Dice(class_seed ^ int.from_bytes(digest[:8]), stream=0)
    return (dice.below(_SEEDS) for _ in count())


def _for_a_file_name(name: str) -> str:
    """Letters, their accents and digits, in any script: nothing that a shell or a path heeds."""
    kept = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in name)
    encoding = sys.getfilesystemencoding()
    return (
        "-".join(kept.split()).encode(encoding, "ignore")[:_NAME_BYTES].decode(encoding, "ignore")
    )


def key(sheets: Sequence[Sheet]) -> str:
    """A row for each student. The byte-order mark tells Excel that the names are UTF-8."""
    rows = [
        {"sheet": sheet.number, "name": sheet.student.name, "id": sheet.student.id}
        | {"file": sheet.file, "seed": sheet.seed}
        | {
            f"q{number}_{blank.name}": blank.form.write(blank.solution)
            for number, question in enumerate(sheet.questions, 1)
            for blank in question.blanks
        }
        for sheet in sheets
    ]
    return "\ufeff" + to_csv(list(rows[0]), rows)
