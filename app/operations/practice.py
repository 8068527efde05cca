"""Setting a practice question, and checking an answer to it."""

from typing import Annotated, Any

from pydantic import WithJsonSchema
from typing_extensions import TypedDict

from ..coding.channels.draws import MAX_SEED, checked_seed
from ..coding.errors import InputError, listed, quoted
from ..teaching.questions.by_hand import GENERATOR, INFORMATION_SET
from ..teaching.questions.kinds import Kind, ask
from ..teaching.questions.question import Status
from .shared.model import Request, Whole, bounded, doc
from .shared.operation import Operation

Seed = Annotated[Whole, bounded(0, MAX_SEED)]
_TYPED = {"type": "object", "additionalProperties": {"type": ["string", "integer", "boolean"]}}
_LONGEST_ANSWER = 200


class PracticeQuery(Request):
    """Which question to set."""

    kind: Kind = "encode"
    """encode a message, judge a trial, find the first shift, decode a word, or read off s."""
    seed: Seed | None = None
    """Fixes the question. The default is drawn, and returned."""


class CheckRequest(Request):
    """A question, and what was written in its blanks."""

    kind: Kind
    """The question's kind: encode, trial, shift, decode or s."""
    seed: Seed
    """The question's seed."""
    answers: Annotated[Any, WithJsonSchema(_TYPED)]
    """An object with each blank's name and answer, as in {"codeword": "bb28"}."""


class PracticeWord(TypedDict):
    """A word that a question shows."""

    label: Annotated[str, doc("What the word is.")]
    bits: Annotated[str, doc("Its bits, from position 0.")]


class PracticeBlank(TypedDict):
    """One thing to find."""

    name: Annotated[str, doc("Its name in the answers to /practice/check.")]
    label: Annotated[str, doc("What to find.")]
    hint: Annotated[str, doc("How to write it.")]
    bits: Annotated[int | None, doc("How many bits it has; null if it is not a row of bits.")]


class PracticeQuestion(TypedDict):
    """A question that can be done by hand. It does not hold the solution."""

    kind: Annotated[Kind, doc("The kind of question.")]
    seed: Annotated[int, doc("With kind, it gives this question in every release.")]
    title: Annotated[str, doc("The kind, in words.")]
    task: Annotated[str, doc("The question.")]
    method: Annotated[str, doc("How to do any question of this kind.")]
    words: Annotated[list[PracticeWord], doc("The words of R(1,4) that the task speaks of.")]
    generator: Annotated[list[str], doc("The rows of G for R(1,4), if the task needs them.")]
    information_set: Annotated[list[int], doc("Its positions, if there are words or rows.")]
    blanks: Annotated[list[PracticeBlank], doc("What to find, in the order of the work.")]


class PracticeMark(TypedDict):
    """The mark for one blank."""

    name: Annotated[str, doc("The blank's name.")]
    status: Annotated[Status, doc("How it was judged.")]
    comment: Annotated[str, doc("Where it went wrong, or how to write it.")]


class PracticeVerdict(TypedDict):
    """What is right and wrong in an answer."""

    correct: Annotated[bool, doc("Whether every blank is right.")]
    marks: Annotated[list[PracticeMark], doc("A mark for each blank, in the order of the work.")]
    lab_link: Annotated[str, doc("After the service's address, this shows the problem solved.")]


class SetQuestion(Operation[PracticeQuery, PracticeQuestion]):
    request_type = PracticeQuery

    def answer(self) -> PracticeQuestion:
        query = self.request
        seed = checked_seed(query.seed)
        question = ask(query.kind, seed)
        return {
            "kind": query.kind,
            "seed": seed,
            "title": question.title,
            "task": question.task,
            "method": question.method,
            "words": [{"label": label, "bits": bits} for label, bits in question.words.items()],
            "generator": GENERATOR if question.needs_generator else [],
            "information_set": INFORMATION_SET
            if question.needs_generator or question.words
            else [],
            "blanks": [
                {
                    "name": blank.name,
                    "label": blank.label,
                    "hint": blank.form.hint,
                    "bits": blank.form.bits,
                }
                for blank in question.blanks
            ],
        }


class CheckAnswers(Operation[CheckRequest, PracticeVerdict]):
    request_type = CheckRequest

    def answer(self) -> PracticeVerdict:
        request = self.request
        question = ask(request.kind, checked_seed(request.seed))
        typed = _typed(request.answers, [blank.name for blank in question.blanks])
        marks = {blank.name: blank.mark(typed.get(blank.name, "")) for blank in question.blanks}
        return {
            "correct": all(mark.status == "right" for mark in marks.values()),
            "marks": [
                {"name": name, "status": mark.status, "comment": mark.comment}
                for name, mark in marks.items()
            ],
            "lab_link": question.lab_link,
        }


def _typed(answers: object, names: list[str]) -> dict[str, str]:
    """Numbers, lists and true or false are read as a student would have typed them."""
    if not isinstance(answers, dict):
        raise InputError(
            f'answers is {quoted(answers)}; give an object, as in {{"{names[0]}": "…"}}'
        )
    typed = {name: "" if value is None else str(value) for name, value in answers.items()}
    for name, text in typed.items():
        if name not in names:
            raise InputError(
                f"answers has {quoted(name)}, but this question asks for {listed(names, 'and')}"
            )
        if len(text) > _LONGEST_ANSWER:
            raise InputError(f"answers has {len(text)} characters for {name}; give only the result")
    return typed
