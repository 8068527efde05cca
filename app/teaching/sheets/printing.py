"""Sheets as HTML that needs no other file, and prints on two sides of A4 or Letter."""

from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any

from ..questions.by_hand import CODE, GENERATOR, INFORMATION_SET
from ..questions.question import Blank, Question
from ..typesetting import typeset
from .dealing import Sheet

_STYLE = Path(__file__).with_name("sheet.css")


def document(sheets: Sequence[Sheet]) -> str:
    title = sheets[0].student.name if len(sheets) == 1 else f"{len(sheets)} sheets"
    return f"""<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Permutation decoding: {escape(title)}</title>
<style>
{_STYLE.read_text(encoding="utf-8")}</style>
<main>
{"".join(map(_sheet, sheets))}</main>
</html>
"""


def _sheet(sheet: Sheet) -> str:
    name, identifier = map(escape, sheet.student)
    beside = identifier and f" · <bdi>{identifier}</bdi>"
    owner = f'<bdi class="name">{name}</bdi>{beside} · sheet {sheet.number}'
    questions = [_question(*each) for each in enumerate(sheet.questions, 1)]
    rows = {f"row {number}": row for number, row in enumerate(GENERATOR, 1)}
    return f"""<article>
<header><h1>Permutation decoding</h1><p>{owner}</p></header>
<p>Questions 1 to 4 use the Reed-Muller code R(1,4), whose words have 16 bits, at positions 0 to 15.
This is its generator matrix G. The shaded columns are the information set.</p>
{_grid(rows)}
{"".join(questions[:3])}<p class="overleaf">{owner}</p>
<p>Here is G again.</p>
{_grid(rows)}
{"".join(questions[3:])}</article>
"""


def _question(number: int, question: Question) -> str:
    rows = dict(question.words)
    # Empty rows are room to work in, with the columns lined up.
    rows |= {" " * (line + 1): " " * CODE.length for line in range(question.working_rows)}
    return f"""<section>
<h2>{number}. {question.title}</h2>
<p>{typeset(question.task)}</p>
<p class="method">{typeset(question.method)}</p>
{_grid(rows) if rows else ""}
<div class="blanks">{"".join(map(_blank, question.blanks))}</div>
</section>
"""


def _blank(blank: Blank[Any]) -> str:
    boxes = blank.form.bits
    space = '<span class="box"></span>' * boxes if boxes else '<span class="line"></span>'
    return f"<div>{escape(blank.label)} <span>{space}</span></div>"


def _grid(rows: Mapping[str, str]) -> str:
    def cells(tag: str, values: Sequence[object]) -> str:
        marks = (' class="set"' * (position in INFORMATION_SET) for position in range(CODE.length))
        return "".join(f"<{tag}{m}>{value}</{tag}>" for m, value in zip(marks, values, strict=True))

    def heading(label: str) -> str:
        return f'<th scope="row">{label}</th>' if label.strip() else "<td></td>"

    body = "".join(
        f"<tr>{heading(label)}{cells('td', bits)}</tr>\n" for label, bits in rows.items()
    )
    return f"<table>\n<tr><th>position</th>{cells('th', range(CODE.length))}</tr>\n{body}</table>"
