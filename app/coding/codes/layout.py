"""A course's way of writing a code: which element each position is, and what a message means.

The code, its information set and its PD-sets are about field elements, and are the same under
every layout.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal, TypeVar, get_args

import numpy as np
from numpy.typing import NDArray

from ..algebra.bits import Bits, Indices
from ..algebra.field import Field
from ..errors import InputError, one_of

Ordering = Literal["cyclic", "lexicographic", "ascending", "descending"]
Encoding = Literal["systematic", "polynomial"]
Convention = Literal["textbook", "sage", "komm"]
ORDERINGS: tuple[Ordering, ...] = get_args(Ordering)

Rows = TypeVar("Rows", bound=NDArray[Any])


@dataclass(frozen=True, eq=False)
class Layout:
    """`elements` has the element at each position, and `position_of` the position of each element.

    With a `basis`, bit i of a message selects the function whose coefficients of 1, x_0, x_1, …
    are row i. `ordering` and `encoding` are only names then, and are "generator" for a user's own.
    """

    field: Field
    ordering: str
    elements: Indices
    position_of: Indices
    encoding: str = "systematic"
    basis: Bits | None = None

    def carry(self, words: Rows, to: "Layout") -> Rows:
        """The same words with their symbols in another layout's positions."""
        if to is self or to.ordering == self.ordering != "generator":
            return words
        # In lexicographic order a position is its element, which spares a look-up.
        sources = (
            self.position_of if to.ordering == "lexicographic" else self.position_of[to.elements]
        )
        return words.take(sources, axis=-1)  # type: ignore[return-value]


def named_layout(
    field: Field,
    ordering: Ordering | None = None,
    encoding: Encoding | None = None,
    convention: Convention | None = None,
) -> Layout:
    if convention is None:
        layout = _ordered(field, "cyclic" if ordering is None else ordering)
        if encoding is None:
            return layout
        one_of("encoding", encoding, get_args(Encoding))
        return replace(layout, encoding=encoding)
    one_of("convention", convention, get_args(Convention))
    refuse_beside("convention", ordering=ordering, encoding=encoding)
    variables = list(range(1, field.m + 1))
    rows = {"textbook": [0, *variables[::-1]], "sage": [0, *variables], "komm": [*variables, 0]}
    basis = np.eye(field.m + 1, dtype=np.uint8)[rows[convention]]
    return replace(_ordered(field, "lexicographic"), encoding=convention, basis=basis)


def refuse_beside(option: str, **others: object) -> None:
    for name, value in others.items():
        if value is not None:
            raise InputError(
                f"{option} fixes both the positions and the messages, so {name} = {value} does "
                "not go with it; give one or the other"
            )


def _ordered(field: Field, ordering: Ordering) -> Layout:
    if ordering == "cyclic":
        return Layout(field, ordering, field.cyclic, field.cyclic_position)
    one_of("ordering", ordering, ORDERINGS)
    return _reordered(field, ordering)


@lru_cache(maxsize=16)
def _reordered(field: Field, ordering: Ordering) -> Layout:
    if ordering == "lexicographic":
        return layout_of_elements(field, ordering, np.arange(field.n + 1, dtype=np.intp))
    powers = field.powers if ordering == "ascending" else field.powers[::-1]
    return layout_of_elements(field, ordering, np.append(powers, 0))


def layout_of_elements(field: Field, ordering: str, elements: Indices) -> Layout:
    position_of = np.empty_like(elements)
    position_of[elements] = np.arange(len(elements))
    elements.flags.writeable = position_of.flags.writeable = False
    return Layout(field, ordering, elements, position_of)
