"""A question, its blanks, and the marking of what was typed into them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from ...coding import InputError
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


@dataclass(frozen=True)
class Question:
    """`task` and `words` vary with the seed. `method` tells how to do any question of the kind.

    The blanks are in the order of the work. `lab_link` opens the same data in the lab page.
    """

    title: str
    task: str
    method: str
    blanks: tuple[Blank[Any], ...]
    lab_link: str
    words: Mapping[str, str] = field(default_factory=dict)
    needs_generator: bool = False
    working_rows: int = 0
