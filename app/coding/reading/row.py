"""What the stages hand on."""

from typing import Literal, NamedTuple

from ..algebra.bits import Reals
from ..errors import InputError
from .shape import ReadAs

Form = Literal["bits", "hex", "decimal", "bytes", "soft", "polynomial"]


class Reading(NamedTuple):
    """One way in which a row is bits: a number whose top bit is position 0.

    A decimal number and a polynomial show no `length`. A reading in `doubt` looks more like
    something else, and so cannot settle a length. `hint` is what to try if it does not fit.
    """

    form: Form
    length: int
    number: int
    erased: int = 0
    soft: Reals | None = None
    doubt: InputError | None = None
    hint: ReadAs | None = None

    @property
    def bits_needed(self) -> int:
        """To hold the number, as it is or in two's complement."""
        return self.number.bit_length() if self.number >= 0 else (~self.number).bit_length() + 1


class Row(NamedTuple):
    """A piece of the input, as it was given and as tokens. A JSON value is its own tokens.

    It is `sealed` if a table or an array says that it is one row. It ends with its `readings`,
    the likeliest first, or with the `fault` that leaves it none.
    """

    line: int
    value: object
    tokens: object
    sealed: bool = False
    fault: InputError | None = None
    readings: tuple[Reading, ...] = ()
