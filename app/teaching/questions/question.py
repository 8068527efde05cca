"""A question, its blanks and its working, and the marking of what was typed."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from ...coding import InputError
from .by_hand import HandCode
from .forms import Form

T = TypeVar("T")

Status = Literal["right", "wrong", "unreadable", "empty"]


class Mark(NamedTuple):
    status: Status
    comment: str


@dataclass(frozen=True)
class Blank(Generic[T]):
    """One thing to find. `diagnose` says where a wrong value went wrong."""

    name: str
    label: str
    form: Form[T]
    solution: T
    diagnose: Callable[[T], str]

    @property
    def answer(self) -> str:
        """The solution, as a student would write it."""
        return self.form.write(self.solution)

    def mark(self, typed: str) -> Mark:
        if not typed.strip():
            return Mark("empty", "Not answered yet.")
        try:
            value = self.form.read(typed)
        except InputError as error:
            return Mark("unreadable", str(error))
        if value == self.solution:
            return Mark("right", "Right.")
        return Mark("wrong", self.diagnose(value))


class Row(NamedTuple):
    """A word in a calculation. A sum has a line above it, as on paper."""

    label: str
    bits: str
    is_sum: bool = False


class Step(NamedTuple):
    title: str
    text: str
    rows: Sequence[Row] = ()


@dataclass(frozen=True)
class Question:
    """`task` and `words` vary with the seed. `method` tells how to do any question of the kind.

    The blanks and the steps are in the order of the work. `lab_link` opens the same data in the
    lab page. `code` is the code of the words, and `spare_rows` is the room for them on a sheet.
    """

    title: str
    task: str
    method: str
    blanks: Sequence[Blank[Any]]
    steps: Sequence[Step]
    lab_link: str
    code: HandCode | None = None
    words: Mapping[str, str] = field(default_factory=dict)
    labels: Sequence[str] = ()
    needs_generator: bool = False
    spare_rows: int = 0
